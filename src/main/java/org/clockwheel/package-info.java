/** The program's entry point. It is offered to other programs. */
package org.clockwheel;
