/** The command line. It is offered to other programs. */
package org.clockwheel.cli;
