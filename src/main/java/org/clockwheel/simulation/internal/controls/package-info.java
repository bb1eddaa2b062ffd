/** Internal: what the window may do with a live run. It is not offered to other programs, and may change. */
package org.clockwheel.simulation.internal.controls;
