/** Writing figures, animations and tables to files. It is offered to other programs. */
package org.clockwheel.chart.export;
