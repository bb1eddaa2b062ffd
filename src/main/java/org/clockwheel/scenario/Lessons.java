package org.clockwheel.scenario;

import java.util.List;
import org.clockwheel.files.Resources;

/** The course that ships with the program. Each lesson is an ordinary scenario file. */
public final class Lessons {
    private Lessons() {}

    /** The lessons' file names, in the order of the course. */
    public static List<String> names() {
        return Resources.text("lessons/course.txt")
                .lines()
                .filter(line -> !line.isBlank())
                .toList();
    }

    public static Scenario named(String name) {
        return ScenarioFile.parse(name, Resources.bytes("lessons/" + name));
    }
}
