/** Internal: playing, stepping and seeking. It is not offered to other programs, and may change. */
package org.clockwheel.ui.transport;
