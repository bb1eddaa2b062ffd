package org.clockwheel.homework.submissions;

import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How course software names a student's file or folder in a download. */
public enum Platform {
    MOODLE("(?<name>.+?)(?:_(?<id>\\d+))?_assignsubmission_[a-z]+_?(?<file>.*)(?<late>)"),
    CANVAS_ANONYMOUS("(?<late>(?:LATE_)?)(?<name>anon_(?<id>[^_]+))_(?:\\d+_|(?=(?:text|link)[_.]))(?<file>.*)"),
    CANVAS("(?<name>.*?)_(?<late>(?:LATE_|late_)?)(?<id>\\d+)_(?:\\d+_|(?=(?:text|link)[_.]))(?<file>.*)"),
    GRADESCOPE("(?<name>submission_\\d+)(?<id>)(?<late>)(?<file>)"),
    /** A file or a folder that bears the student's own name. */
    NONE("(?!)");

    /** @param file the name that the student gave the file, if the entry is one */
    record Entry(Student student, String file) {}

    private final Pattern pattern;

    Platform(String pattern) {
        this.pattern = Pattern.compile(pattern, Pattern.DOTALL);
    }

    static Optional<Entry> read(String name) {
        for (Platform platform : values()) {
            Matcher parts = platform.pattern.matcher(name);
            if (parts.matches()) {
                return Optional.of(new Entry(
                        new Student(
                                parts.group("name"),
                                Objects.toString(parts.group("id"), ""),
                                !parts.group("late").isEmpty(),
                                platform),
                        parts.group("file")));
            }
        }
        return Optional.empty();
    }
}
