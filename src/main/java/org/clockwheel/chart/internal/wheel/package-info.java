/**
 * Internal: the wheel's layout, its motion and its drawing.
 * It is not offered to other programs, and may change.
 */
package org.clockwheel.chart.internal.wheel;
