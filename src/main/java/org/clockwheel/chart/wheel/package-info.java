/** Drawing the wheel of counters. It is offered to other programs. */
package org.clockwheel.chart.wheel;
