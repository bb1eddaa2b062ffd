/** Internal: choosing a protocol, its settings or a race. It is not offered to other programs, and may change. */
package org.clockwheel.ui.setup;
