/**
 * Internal: the wheel, the agents and the chain.
 * It is not offered to other programs, and may change.
 */
package org.clockwheel.chart.internal.overview;
