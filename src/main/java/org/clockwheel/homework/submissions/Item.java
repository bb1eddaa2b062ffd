package org.clockwheel.homework.submissions;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.clockwheel.rulefile.RuleFile;
import org.clockwheel.text.BadInputException;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;

/**
 * A file or a folder in a download. A zip counts as a folder.
 *
 * @param text a file's contents, if it may be needed
 * @param isRule whether it looks like one
 * @param problem why it could not be read, or nothing
 */
record Item(List<String> path, boolean isFolder, Optional<String> text, boolean isRule, String problem) {
    /** Where Gradescope keeps the students' names. */
    static final String ROSTER = "submission_metadata.yml";

    private static final Pattern PART_OF_A_RULE =
            Pattern.compile("(?m)^\\h*(?:(?:goal|registers)\\h*[=:]|def\\h+(?:update|display|output)\\b)");
    private static final Set<String> PAPERWORK =
            Set.of("", "txt", "md", "json", "csv", "xlsx", "ods", "html", "toml", "yml", "yaml", "cfg", "log");
    private static final Set<String> NEVER_HOMEWORK = Set.of(
            "venv",
            "env",
            "site-packages",
            "node_modules",
            "__pycache__",
            "__macosx",
            "tests",
            "test",
            "__init__.py",
            "thumbs.db",
            "desktop.ini");

    static Item folder(List<String> path) {
        return new Item(path, true, Optional.empty(), false, "");
    }

    static Item unread(List<String> path) {
        return new Item(path, false, Optional.empty(), false, "");
    }

    static Item unreadable(List<String> path, String problem) {
        return new Item(path, false, Optional.empty(), false, problem);
    }

    /** Only what may be a rule is kept. */
    static Item of(List<String> path, byte[] bytes) {
        Item plain = unread(path);
        if (plain.name().equals(ROSTER)) {
            return new Item(path, false, Optional.of(new String(bytes, StandardCharsets.UTF_8)), false, "");
        }
        byte[] source = plain.isTyped() ? typedIn(bytes) : bytes;
        // Without its zero bytes, UTF-16 reads like any other encoding.
        boolean isRule = PART_OF_A_RULE
                        .matcher(new String(source, StandardCharsets.ISO_8859_1).replace("\0", ""))
                        .results()
                        .limit(2)
                        .count()
                >= (plain.isPython() ? 1 : 2);
        try {
            return isRule || plain.isPython()
                    ? new Item(path, false, Optional.of(RuleFile.textOf(plain.name(), source)), isRule, "")
                    : plain;
        } catch (BadInputException noText) {
            return new Item(path, false, Optional.empty(), isRule, noText.problem());
        }
    }

    /** What a student typed into a web page's editor, with its lines and their indentation. */
    private static byte[] typedIn(byte[] html) {
        Element body = Jsoup.parse(new String(html, StandardCharsets.UTF_8)).body();
        body.select("p, div, pre, li").forEach(block -> block.appendText("\n"));
        return body.wholeText().replace('\u00a0', ' ').getBytes(StandardCharsets.UTF_8);
    }

    boolean isTyped() {
        return name().matches("(?s)(.*_)?(online)?text\\.html");
    }

    boolean isPython() {
        return !isFolder && name().matches("(?is).*\\.py(\\.txt)?\\s*");
    }

    /** Such as a list of the class, or a test. */
    boolean isPaperwork() {
        if (isFolder || isRule || (!problem.isEmpty() && !isPython())) {
            return false;
        }
        return isPython()
                ? name().matches("(?i)(test_.*|.*_test|conftest|setup)\\.py")
                : PAPERWORK.contains(extensionOf(name()));
    }

    /** The name that the student gave it, without what course software puts in front. */
    String ownName() {
        return Platform.read(name())
                .map(Platform.Entry::file)
                .filter(file -> !file.isEmpty())
                .orElse(name());
    }

    static boolean isNeverHomework(String name) {
        return name.startsWith(".") || NEVER_HOMEWORK.contains(name.toLowerCase(Locale.ROOT));
    }

    /** In lower case, and empty if there is none. */
    static String extensionOf(String name) {
        return name.contains(".")
                ? name.substring(name.lastIndexOf('.') + 1).strip().toLowerCase(Locale.ROOT)
                : "";
    }

    /** Editors add .txt unasked, and some students add nothing. */
    static boolean mayBeRule(String name) {
        return Set.of("py", "pyw", "txt", "").contains(extensionOf(name))
                || name.equals(ROSTER)
                || unread(List.of(name)).isTyped();
    }

    String name() {
        return path.get(path.size() - 1);
    }

    String spelled() {
        return String.join("/", path).replaceAll("\\p{Cc}", " ")
                + (isFolder && !extensionOf(name()).equals("zip") ? "/" : "");
    }
}
