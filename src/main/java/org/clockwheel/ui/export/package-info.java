/** Internal: the sheets that export figures, tables and animations. It is not offered to other programs, and may change. */
package org.clockwheel.ui.export;
