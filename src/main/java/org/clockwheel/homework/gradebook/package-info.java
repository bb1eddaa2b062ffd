/** Internal: a class's grades as a table, and in a teacher's own sheet. It is not offered to other programs, and may change. */
package org.clockwheel.homework.gradebook;
