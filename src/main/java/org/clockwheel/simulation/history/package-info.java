/** Measuring a run, and going back in it. It is offered to other programs. */
package org.clockwheel.simulation.history;
