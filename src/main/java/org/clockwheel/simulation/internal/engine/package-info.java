/** Internal: what an engine is, and the plain one that every other must match. It is not offered to other programs, and may change. */
package org.clockwheel.simulation.internal.engine;
