/**
 * Internal: what every picture is drawn with: boxes, type, and how the user is looking.
 * It is not offered to other programs, and may change.
 */
package org.clockwheel.chart.internal.page;
