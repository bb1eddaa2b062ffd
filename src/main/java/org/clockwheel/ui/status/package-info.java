/** Internal: the goal and the verdict above the pictures. It is not offered to other programs, and may change. */
package org.clockwheel.ui.status;
