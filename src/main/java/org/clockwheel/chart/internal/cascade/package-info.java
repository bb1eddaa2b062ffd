/**
 * Internal: the cascade, with a row for each thing that the next one needs, over the rounds.
 * It is not offered to other programs, and may change.
 */
package org.clockwheel.chart.internal.cascade;
