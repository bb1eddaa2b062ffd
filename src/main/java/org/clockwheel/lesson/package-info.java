/** Internal: editing lessons and turning them into slides. It is not offered to other programs, and may change. */
package org.clockwheel.lesson;
