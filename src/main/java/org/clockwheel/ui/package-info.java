/** Internal: the window, put together from the features in the packages below. It is not offered to other programs, and may change. */
package org.clockwheel.ui;
