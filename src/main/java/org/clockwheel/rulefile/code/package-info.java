/** Internal: compiling that tree into code that can only compute, and always ends. It is not offered to other programs, and may change. */
package org.clockwheel.rulefile.code;
