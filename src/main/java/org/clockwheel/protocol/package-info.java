/** How a rule for one agent is written, described and composed. It is offered to other programs. */
package org.clockwheel.protocol;
