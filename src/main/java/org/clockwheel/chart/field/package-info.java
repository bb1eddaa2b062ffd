/** Drawing the agents. It is offered to other programs. */
package org.clockwheel.chart.field;
