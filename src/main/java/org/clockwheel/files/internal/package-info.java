/** Internal: file handling that the two front ends share. It is not offered to other programs, and may change. */
package org.clockwheel.files.internal;
