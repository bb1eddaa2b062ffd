/** The built-in rules, and their catalogue. It is offered to other programs. */
package org.clockwheel.protocol.rules;
