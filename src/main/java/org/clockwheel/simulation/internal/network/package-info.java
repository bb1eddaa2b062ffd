/** Internal: the pull: who hears whom in a round, and what arrives. It is not offered to other programs, and may change. */
package org.clockwheel.simulation.internal.network;
