/** Internal: planning a sweep, and seeing its results. It is not offered to other programs, and may change. */
package org.clockwheel.ui.experiments;
