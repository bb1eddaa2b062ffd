/** Internal: the engine that normally runs, which plays a composed protocol level by level. It is not offered to other programs, and may change. */
package org.clockwheel.simulation.internal.fast;
