/**
 * Internal: the list of pictures, and the views, figures and slides that arrange them.
 * It is not offered to other programs, and may change.
 */
package org.clockwheel.chart.internal.picture;
