package org.clockwheel.homework.submissions;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clockwheel.protocol.Lists;

/** Tells whose each file in a download is, through any folders that wrap the class or divide it into sections. */
final class Owners {
    /** Folders that one student makes, and that are therefore nobody's name. */
    private static final Pattern PART_OF_A_PROJECT = Pattern.compile(
            "(?i)(src|source|code|lib|docs?|reports?|fig(ure)?s?|im(age|g)s?|plots?|data|build|out(put)?|results?|rules?|old|new|final|drafts?|backup|solutions?|notes|(v|version|try|part|task|ex|hw|q)[ _-]?\\d*)");

    private static final Pattern SECTION =
            Pattern.compile("(?i)(sec(tion)?|tutorial|class|cohort)([ _-]?\\d+|[ _-]\\w+)");
    private static final Pattern EXTENSION =
            Pattern.compile("(?i)(\\.(pyw?|txt|zip|pdf|ipynb|docx?|odt|md|html|png|jpe?g|mp4|7z|rar))+$");
    private static final String CLASSROOM = "-submissions";

    /** @param items every file and folder of theirs, their own top one first */
    record Owner(List<Student> students, List<Item> items) {}

    /** A file, or a folder with all that is in it. */
    private record Node(Item item, List<Item> all, List<Node> children) {
        Stream<Node> folders() {
            return children.stream().filter(child -> child.item().isFolder());
        }

        /** The folders in it that could be students, if it has no code of its own. */
        List<String> namesInside() {
            return children.stream().anyMatch(child -> child.item().isRule())
                    ? List.of()
                    : folders()
                            .map(child -> child.item().name())
                            .filter(name -> !PART_OF_A_PROJECT.matcher(name).matches())
                            .toList();
        }
    }

    private final OptionalInt depth;
    private final Map<List<Object>, Owner> owners = new LinkedHashMap<>();
    private final List<Item> nobodys = new ArrayList<>();

    /** The items are sorted, each folder before what is in it. */
    Owners(List<Item> items, OptionalInt depth) {
        this.depth = depth;
        divide(nodesOf(items, 0), "");
    }

    List<Owner> all() {
        return List.copyOf(owners.values());
    }

    List<Item> nobodys() {
        return nobodys;
    }

    private static List<Node> nodesOf(List<Item> items, int level) {
        return items.stream()
                .filter(item -> item.path().size() > level)
                .collect(Collectors.groupingBy(item -> item.path().get(level), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(own -> new Node(own.get(0), own, nodesOf(own, level + 1)))
                .toList();
    }

    private void divide(List<Node> level, String parent) {
        Map<String, List<Student>> roster = level.stream()
                .map(Node::item)
                .filter(item -> item.name().equals(Item.ROSTER))
                .findFirst()
                .flatMap(Item::text)
                .map(GradescopeRoster::read)
                .orElse(Map.of());
        boolean byPlatform = isNamedByPlatform(level);
        Predicate<Node> holdsStudents = holdingStudents(level);
        for (Node node : level) {
            Item item = node.item();
            Optional<Student> named =
                    Platform.read(item.name()).filter(any -> byPlatform).map(Platform.Entry::student);
            if (named.isPresent()) {
                Student student = named.get();
                add(
                        List.of(student.platform(), student.name(), student.id()),
                        roster.getOrDefault(item.name(), List.of(student)),
                        node);
            } else if (item.isFolder() && holdsStudents.test(node)) {
                divide(node.children(), item.name());
            } else if (item.isPaperwork() || (byPlatform && !item.isFolder() && !item.isRule())) {
                if (!item.name().equals(Item.ROSTER)) {
                    nobodys.add(item);
                }
            } else {
                String name = nameOf(item, parent);
                add(
                        List.of(item.path().subList(0, item.path().size() - 1), name),
                        List.of(new Student(name, "", false, Platform.NONE)),
                        node);
            }
        }
        roster.forEach((folder, students) -> owners.putIfAbsent(
                List.of(Platform.GRADESCOPE, folder, ""), new Owner(students, List.of(Item.folder(List.of(folder))))));
    }

    /** GitHub Classroom names a repository after the assignment and the account. */
    private static String nameOf(Item item, String parent) {
        String name = EXTENSION.matcher(item.name()).replaceFirst("");
        String assignment =
                parent.endsWith(CLASSROOM) ? parent.substring(0, parent.length() - CLASSROOM.length()) + "-" : "";
        return name.startsWith(assignment) ? name.substring(assignment.length()) : name;
    }

    /** Work is late if any of its files is. */
    private void add(List<Object> key, List<Student> students, Node node) {
        owners.merge(
                key,
                new Owner(students, node.all()),
                (first, more) -> new Owner(
                        more.students().get(0).late() ? more.students() : first.students(),
                        Lists.join(first.items(), more.items())));
    }

    /** A student's own rule_1_2_final.py looks as if Canvas had named it, so most names must look so. */
    private static boolean isNamedByPlatform(List<Node> level) {
        List<Platform> named = level.stream()
                .flatMap(node -> Platform.read(node.item().name()).stream())
                .map(entry -> entry.student().platform())
                .toList();
        return named.stream().anyMatch(platform -> platform != Platform.CANVAS)
                || 2L * named.size()
                        > level.stream()
                                .filter(node -> !node.item().isPaperwork())
                                .count();
    }

    private Predicate<Node> holdingStudents(List<Node> level) {
        if (depth.isPresent()) {
            return node -> node.item().path().size() <= depth.getAsInt();
        }
        List<Node> work =
                level.stream().filter(node -> !node.item().isPaperwork()).toList();
        List<Node> folders =
                work.stream().filter(node -> node.item().isFolder()).toList();
        List<String> inside =
                folders.stream().flatMap(node -> node.namesInside().stream()).toList();
        // Students have names of their own, where the folders of their projects recur.
        boolean sections = 2 * new HashSet<>(inside).size() > inside.size() + 1
                && 2
                                * folders.stream()
                                        .filter(node -> node.namesInside().size() > 1)
                                        .count()
                        >= folders.size()
                && 2
                                * folders.stream()
                                        .filter(node -> !node.namesInside().isEmpty())
                                        .count()
                        > folders.size();
        return node -> (sections && !node.namesInside().isEmpty())
                || (SECTION.matcher(node.item().name()).matches()
                        && !node.children().isEmpty())
                || (isNamedByPlatform(node.children())
                        && (work.size() == 1
                                || node.children().size() > 1
                                || !node.children().get(0).item().isRule()))
                || (work.size() == 1 && wrapsAClass(node));
    }

    /** Several folders may be one student's, but a row too many is better than a student without one. */
    private static boolean wrapsAClass(Node node) {
        List<Node> work = node.children().stream()
                .filter(child -> !child.item().isPaperwork())
                .toList();
        return isNamedByPlatform(node.children())
                || (work.size() == 1 && wrapsAClass(work.get(0)))
                || node.folders().count() > 1
                || work.stream()
                                .filter(child -> child.all().stream().anyMatch(Item::isRule))
                                .count()
                        > 1;
    }
}
