/** The thread that plays a run for a window, and its snapshots. It is offered to other programs. */
package org.clockwheel.simulation.live;
