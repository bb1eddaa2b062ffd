package org.clockwheel.text.internal;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** The names that settings have in JSON and CSV. */
public final class OutputNames {
    private OutputNames() {}

    /**
     * A rule file may give its own setting the name of a key that the program writes. Both are then kept: the program's
     * key stays as it is, and the file's gets {@code setting_} in front.
     *
     * @param others the names of all that is written beside the settings
     */
    public static List<String> of(List<String> keys, Predicate<String> isOwn, Collection<String> others) {
        Set<String> taken = new HashSet<>(others);
        keys.stream().filter(isOwn.negate()).map(OutputNames::plain).forEach(taken::add);
        return keys.stream()
                .map(key -> {
                    String name = plain(key);
                    while (isOwn.test(key) && (taken.contains(name) || (!name.equals(key) && keys.contains(name)))) {
                        name = "setting_" + name;
                    }
                    return name;
                })
                .toList();
    }

    private static String plain(String key) {
        return key.replace('-', '_');
    }
}
