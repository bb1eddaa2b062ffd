package org.clockwheel.simulation;

/** The value that most honest agents hold, and how many do. Of equally common values, the lowest agent's wins. */
public record Commonest(long value, int count) {}
