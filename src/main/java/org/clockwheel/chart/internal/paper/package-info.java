/** Internal: pages of a given size, the files that they are written to, and reading them for faults. It is not offered to other programs, and may change. */
package org.clockwheel.chart.internal.paper;
