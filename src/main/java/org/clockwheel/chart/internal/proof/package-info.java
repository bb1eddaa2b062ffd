/**
 * Internal: the pictures of the proofs.
 * It is not offered to other programs, and may change.
 */
package org.clockwheel.chart.internal.proof;
