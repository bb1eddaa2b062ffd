/**
 * Internal: the map of the paper.
 * It is not offered to other programs, and may change.
 */
package org.clockwheel.chart.internal.map;
