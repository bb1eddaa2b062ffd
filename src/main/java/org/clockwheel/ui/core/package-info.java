/** Internal: what every feature of the window works with. It is not offered to other programs, and may change. */
package org.clockwheel.ui.core;
