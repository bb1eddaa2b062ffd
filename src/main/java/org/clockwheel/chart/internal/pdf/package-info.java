/** Internal: drawing onto the pages of a PDF. It is not offered to other programs, and may change. */
package org.clockwheel.chart.internal.pdf;
