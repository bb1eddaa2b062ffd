/** Internal: care for the files that users typed. It is not offered to other programs, and may change. */
package org.clockwheel.scenario.internal;
