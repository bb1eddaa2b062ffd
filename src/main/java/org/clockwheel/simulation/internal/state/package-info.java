/** Internal: where the agents' registers are stored, and how a rule reaches them. It is not offered to other programs, and may change. */
package org.clockwheel.simulation.internal.state;
