/**
 * Internal: the lanes of a race.
 * It is not offered to other programs, and may change.
 */
package org.clockwheel.chart.internal.race;
