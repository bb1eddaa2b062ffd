/** Internal: the measurements behind the explanations and proofs, and races. It is not offered to other programs, and may change. */
package org.clockwheel.simulation.insight;
