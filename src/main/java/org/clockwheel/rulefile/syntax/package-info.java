/** Internal: reading a rule file's text into a tree, or saying what is wrong with it. It is not offered to other programs, and may change. */
package org.clockwheel.rulefile.syntax;
