/** Internal: axes, lines and their labels. It is not offered to other programs, and may change. */
package org.clockwheel.chart.internal.plot;
