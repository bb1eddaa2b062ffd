/** Internal: figures, tables and films of whatever the window shows. It is not offered to other programs, and may change. */
package org.clockwheel.chart.export.internal;
