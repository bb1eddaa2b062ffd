/** Internal: text that several front ends write alike. It is not offered to other programs, and may change. */
package org.clockwheel.text.internal;
