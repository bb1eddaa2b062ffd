/** Internal: "Was that luck?", the futures of the run on screen. It is not offered to other programs, and may change. */
package org.clockwheel.ui.futures;
