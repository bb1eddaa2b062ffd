/** Internal: runs that only count how many agents are in each state. It is not offered to other programs, and may change. */
package org.clockwheel.simulation.internal.census;
