/** Internal: the list of keys, and the program's own card. It is not offered to other programs, and may change. */
package org.clockwheel.ui.help;
