/** Internal: laying out the pictures of the chosen view. It is not offered to other programs, and may change. */
package org.clockwheel.ui.stage;
