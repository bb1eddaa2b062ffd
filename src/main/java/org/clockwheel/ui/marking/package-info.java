/** Internal: marking a class in the window. It is not offered to other programs, and may change. */
package org.clockwheel.ui.marking;
