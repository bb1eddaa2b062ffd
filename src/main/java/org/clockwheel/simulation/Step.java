package org.clockwheel.simulation;

/** What a rule's round takes in, when that is the same for every agent: the time before and after, and two messages. */
record Step(long time, long newTime, long first, long second) {}
