package org.clockwheel.homework.submissions;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clockwheel.rulefile.RuleFile;

/** Picks from a student's files those that are marked, or says why there is none. */
final class RulePicker {
    private static final int MOST_NAMED = 4;
    private static final Pattern STARTERS_NAME = Pattern.compile("(?i).*(start|template|skeleton|stub).*");

    private final Optional<String> wanted;

    /** The texts that the teacher gave out, without their spaces. */
    private final Set<String> starters = new HashSet<>();

    RulePicker(List<Owners.Owner> everyone, DownloadHints hints) {
        wanted = hints.file();
        hints.starter().map(RulePicker::squeezed).ifPresent(starters::add);
        if (wanted.isEmpty()) {
            starterAmong(everyone).ifPresent(starters::add);
        }
    }

    private static String squeezed(String text) {
        return text.replaceAll("\\s+", "");
    }

    /**
     * Right answers may be alike too. So a starter is a file that nearly all have by name, that several have unchanged, and
     * beside which most of those have a rule of their own.
     */
    private static Optional<String> starterAmong(List<Owners.Owner> everyone) {
        Map<String, Integer> holders = new HashMap<>();
        Map<List<String>, List<Boolean>> copies = new HashMap<>();
        for (Owners.Owner owner : everyone) {
            List<Item> rules = owner.items().stream()
                    .filter(item ->
                            item.isRule() && !item.isTyped() && item.text().isPresent())
                    .toList();
            rules.stream().map(Item::ownName).distinct().forEach(name -> holders.merge(name, 1, Integer::sum));
            rules.forEach(rule -> copies.computeIfAbsent(
                            List.of(rule.ownName(), squeezed(rule.text().orElseThrow())), any -> new ArrayList<>())
                    .add(rules.size() > 1));
        }
        copies.values()
                .removeIf(beside -> beside.size() < 2 || 2 * Collections.frequency(beside, true) <= beside.size());
        List<List<String>> telling = copies.keySet().stream()
                .filter(copy -> STARTERS_NAME.matcher(copy.get(0)).matches())
                .toList();
        List<List<String>> likely = (telling.isEmpty()
                        ? copies.keySet().stream()
                                .filter(copy -> holders.getOrDefault(copy.get(0), 0) >= 0.9 * everyone.size())
                        : telling.stream())
                .toList();
        ToIntFunction<List<String>> count =
                copy -> copies.getOrDefault(copy, List.of()).size();
        return likely.stream()
                .filter(copy -> likely.stream()
                        .allMatch(other -> other.equals(copy) || count.applyAsInt(other) < count.applyAsInt(copy)))
                .map(copy -> copy.get(1))
                .findFirst();
    }

    List<Submission> rowsOf(Owners.Owner owner) {
        List<Item> own = owner.items();
        // One that is uploaded on its own is the student's answer, however little it does.
        boolean uploaded = owner.students().get(0).platform() != Platform.NONE
                && own.stream().filter(Item::isRule).count() == 1;
        List<Item> unchanged = own.stream()
                .filter(item -> !uploaded
                        && item.text()
                                .map(RulePicker::squeezed)
                                .filter(starters::contains)
                                .isPresent())
                .toList();
        List<Item> work = own.stream()
                .filter(item -> !unchanged.contains(item) && isWanted(item))
                .toList();
        boolean hasFile = work.stream().anyMatch(item -> item.isRule() && !item.isTyped());
        List<Item> rules = work.stream()
                .filter(item -> item.isRule() && !(hasFile && item.isTyped()))
                .toList();
        List<Item> doubtful = work.stream()
                .filter(item -> !item.isRule()
                        && !item.isPaperwork()
                        && (!item.problem().isEmpty() || item.isPython()))
                .toList();
        if (rules.isEmpty()) {
            return doubtful.isEmpty()
                    ? List.of(Submission.missing(own.get(0).spelled(), whyNone(own, unchanged)))
                    : doubtful.stream().map(item -> rowOf(item, "")).toList();
        }
        String remark = (doubtful.isEmpty() ? "" : "Not marked, as it is no rule: " + namesOf(doubtful) + ". ")
                + (unchanged.isEmpty() ? "" : "Not marked, as it is the starter: " + namesOf(unchanged) + ".");
        return rules.stream().map(item -> rowOf(item, remark.strip())).toList();
    }

    /** Canvas numbers a file that is handed in again, and editors add .txt. A zip that cannot be read may hold the file. */
    private boolean isWanted(Item item) {
        return wanted.isEmpty()
                || item.isTyped()
                || (!item.problem().isEmpty() && !item.isPython())
                || Stream.of(item.ownName(), item.name())
                        .map(RulePicker::stemOf)
                        .anyMatch(stem -> stem.matches(Pattern.quote(stemOf(wanted.get())) + "(-\\d+| ?\\(\\d+\\))?"));
    }

    private static String stemOf(String name) {
        return name.strip().toLowerCase(Locale.ROOT).replaceFirst("(\\.py|\\.txt)+$", "");
    }

    private static Submission rowOf(Item item, String remark) {
        return item.text().isPresent()
                ? new Submission(item.spelled(), item.text(), remark, false)
                : Submission.unreadable(item.spelled(), item.problem());
    }

    private String whyNone(List<Item> own, List<Item> unchanged) {
        List<Item> files = own.stream().filter(item -> !item.isFolder()).toList();
        if (files.isEmpty()) {
            return "It is empty, apart from any tests, venv or hidden files.";
        }
        if (unchanged.stream().anyMatch(this::isWanted)) {
            return "It has only the starter, unchanged: " + namesOf(unchanged) + ".";
        }
        if (files.stream().anyMatch(item -> Item.extensionOf(item.name()).equals("ipynb"))) {
            return "A notebook is not read. Ask for its code as a .py file.";
        }
        return own.size() == 1 && wanted.isEmpty()
                ? "It is no rule file, and no zip."
                : "It has no " + wanted.orElse("rule file") + ", only " + namesOf(files) + ".";
    }

    private static String namesOf(List<Item> files) {
        return files.stream()
                        .limit(MOST_NAMED)
                        .map(item -> RuleFile.nameIn(item.ownName()))
                        .collect(Collectors.joining(", "))
                + (files.size() > MOST_NAMED ? " and " + (files.size() - MOST_NAMED) + " more" : "");
    }
}
