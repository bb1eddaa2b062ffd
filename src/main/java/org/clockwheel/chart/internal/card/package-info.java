/** The card of the agent that is followed. It is not offered to other programs. */
package org.clockwheel.chart.internal.card;
