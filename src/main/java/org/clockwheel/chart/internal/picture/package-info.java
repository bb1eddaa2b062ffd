/** Internal: the pictures of a run, which the window and the exports both draw. It is not offered to other programs, and may change. */
package org.clockwheel.chart.internal.picture;
