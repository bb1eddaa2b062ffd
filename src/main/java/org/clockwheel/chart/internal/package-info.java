/** Internal: drawing that the window and the exports share. It is not offered to other programs, and may change. */
package org.clockwheel.chart.internal;
