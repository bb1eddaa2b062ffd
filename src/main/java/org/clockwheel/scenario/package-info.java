/** The saved files: runs, lessons and sweeps. It is offered to other programs. */
package org.clockwheel.scenario;
