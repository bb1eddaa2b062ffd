/** The colours, type and pen that every drawing shares. It is offered to other programs. */
package org.clockwheel.chart;
