package org.clockwheel.protocol;

/**
 * A protocol in a few lines, for a student.
 *
 * @param place where it is in the paper, or where else it comes from
 */
public record Card(String title, String summary, String rule, String bound, String place) {}
