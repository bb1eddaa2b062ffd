/**
 * Internal: the words of the pictures, made from typed facts and never read back.
 * It is not offered to other programs, and may change.
 */
package org.clockwheel.words;
