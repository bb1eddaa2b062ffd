/** The charts of a run and of a sweep. It is offered to other programs. */
package org.clockwheel.chart.plot;
