package org.clockwheel.protocol;

import java.util.List;
import java.util.stream.Stream;

/** Joins the descriptions of composed protocols. */
public final class Lists {
    private Lists() {}

    public static <T> List<T> join(List<? extends T> first, List<? extends T> second) {
        return Stream.<T>concat(first.stream(), second.stream()).toList();
    }
}
