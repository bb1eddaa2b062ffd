/** Setups, faults and runs. It is the front of the internal packages that play them. It is offered to other programs. */
package org.clockwheel.simulation;
