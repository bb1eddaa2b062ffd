/** Internal: the agents on screen, and the brush. It is not offered to other programs, and may change. */
package org.clockwheel.ui.field;
