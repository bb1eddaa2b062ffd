/** Internal: the attacks, and the sheets that make them. It is not offered to other programs, and may change. */
package org.clockwheel.ui.adversary;
