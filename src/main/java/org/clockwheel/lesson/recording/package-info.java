/** Internal: a run or a lesson as one HTML file. It is not offered to other programs, and may change. */
package org.clockwheel.lesson.recording;
