/** Internal: finding out whether a rule stabilizes from every start. It is not offered to other programs, and may change. */
package org.clockwheel.check;
