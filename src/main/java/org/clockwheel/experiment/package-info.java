/** Many trials, and their statistics. It is offered to other programs. */
package org.clockwheel.experiment;
