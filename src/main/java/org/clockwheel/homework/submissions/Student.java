package org.clockwheel.homework.submissions;

/**
 * Whom some work belongs to, as far as the download tells.
 *
 * @param id the platform's, or nothing
 */
public record Student(String name, String id, boolean late, Platform platform) {}
