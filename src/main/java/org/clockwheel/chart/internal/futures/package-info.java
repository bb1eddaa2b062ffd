/**
 * Internal: the picture of a run's futures, as curves above a histogram.
 * It is not offered to other programs, and may change.
 */
package org.clockwheel.chart.internal.futures;
