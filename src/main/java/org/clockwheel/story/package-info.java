/**
 * Internal: typed facts about the run on screen, from which its pictures and words are made.
 * It is not offered to other programs, and may change.
 */
package org.clockwheel.story;
