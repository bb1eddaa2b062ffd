/**
 * Internal: the other futures of a run, which share its past and its faults and differ in their pulls.
 * It is not offered to other programs, and may change.
 */
package org.clockwheel.simulation.internal.futures;
