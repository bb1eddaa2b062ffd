/** Internal: random numbers that are pure functions of a key. It is not offered to other programs, and may change. */
package org.clockwheel.simulation.internal.random;
