/** Internal: the engine that normally runs, with one stage for each part of a composed protocol. It is not offered to other programs, and may change. */
package org.clockwheel.simulation.internal.fast;
