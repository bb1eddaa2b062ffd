/**
 * Internal: how one agent is marked, wherever it is drawn, and where a brush finds it.
 * It is not offered to other programs, and may change.
 */
package org.clockwheel.chart.internal.agents;
