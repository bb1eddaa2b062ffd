/** Internal: the mouse on the wheel. It is not offered to other programs, and may change. */
package org.clockwheel.ui.wheel;
