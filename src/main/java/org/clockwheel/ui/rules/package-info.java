/** Internal: writing a rule, running it, and trying to break it. It is not offered to other programs, and may change. */
package org.clockwheel.ui.rules;
