/** Internal: counting the agents by their values, and judging whether they agree. It is not offered to other programs, and may change. */
package org.clockwheel.simulation.internal.measure;
