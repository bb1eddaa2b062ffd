package org.clockwheel;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clockwheel.files.Resources;
import org.junit.jupiter.api.Test;

/** A program that was written against a release must still compile and link. */
class ReleasedApiTest {
    private static final Pattern TYPE = Pattern.compile("org\\.clockwheel[\\w.$]*");

    @Test
    void everyReleasedSignatureIsStillThere() {
        List<String> released = Resources.text("released-api.txt").lines().toList();
        Stream<String> types =
                released.stream().filter(line -> !line.contains(":")).map(name -> "org.clockwheel." + name);
        StringWriter listing = new StringWriter();
        ToolProvider.findFirst("javap")
                .orElseThrow()
                .run(
                        new PrintWriter(listing),
                        new PrintWriter(listing),
                        Stream.concat(Stream.of("-protected", "-cp", System.getProperty("java.class.path")), types)
                                .toArray(String[]::new));
        Set<String> present = signatures(listing.toString());

        assertThat(released)
                .hasSizeGreaterThan(1000)
                .filteredOn(signature -> !present.contains(signature))
                .isEmpty();
    }

    /** A line for each public type, and one for each of its members, without the modifiers that may change. */
    private static Set<String> signatures(String listing) {
        Set<String> signatures = new HashSet<>();
        String type = "";
        for (String line : listing.lines().toList()) {
            if (line.endsWith("{")) {
                type = line.startsWith("public")
                        ? TYPE.matcher(line).results().findFirst().orElseThrow().group()
                        : "";
                signatures.add(type);
            } else if (line.startsWith("  ")) {
                signatures.add(type + ": "
                        + line.replaceAll(" (final|abstract|default|synchronized)", "")
                                .strip());
            }
        }
        return signatures.stream()
                .map(line -> line.replaceAll("java\\.(lang|util)\\.|org\\.clockwheel\\.", ""))
                .collect(Collectors.toSet());
    }
}
