/** Internal: what theory knows of a cut. It is not offered to other programs, and may change. */
package org.clockwheel.experiment.internal;
