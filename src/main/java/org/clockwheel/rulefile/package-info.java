/** Internal: turning a rule file into a protocol, and the rule files that ship with the program. It is not offered to other programs, and may change. */
package org.clockwheel.rulefile;
