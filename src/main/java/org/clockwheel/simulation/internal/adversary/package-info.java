/** Internal: starts, corrupted states and lies. It is not offered to other programs, and may change. */
package org.clockwheel.simulation.internal.adversary;
