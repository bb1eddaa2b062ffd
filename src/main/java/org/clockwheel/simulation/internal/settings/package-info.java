/** Internal: what is known of each setting that every protocol has. It is not offered to other programs, and may change. */
package org.clockwheel.simulation.internal.settings;
