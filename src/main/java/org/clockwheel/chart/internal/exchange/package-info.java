/**
 * Internal: one agent's round.
 * It is not offered to other programs, and may change.
 */
package org.clockwheel.chart.internal.exchange;
