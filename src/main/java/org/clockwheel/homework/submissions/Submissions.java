package org.clockwheel.homework.submissions;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.clockwheel.rulefile.RuleFile;
import org.clockwheel.text.BadInputException;

/**
 * What a class has handed in. Every student is there once, with a row at least.
 *
 * @param passedOver files that are nobody's homework, such as a list of the class
 * @param namesGuessed whether a zip has names that could not be decoded
 */
public record Submissions(List<Handin> handins, List<String> passedOver, boolean namesGuessed) {
    public static boolean isDownload(Path path) {
        return Files.isDirectory(path)
                || Item.extensionOf(String.valueOf(path.getFileName())).equals("zip");
    }

    public static Submissions in(Path folderOrZip) {
        return in(folderOrZip, DownloadHints.USUAL);
    }

    public static Submissions in(Path folderOrZip, DownloadHints hints) {
        ZipNames names = new ZipNames(hints.names());
        List<Item> items = Download.itemsIn(folderOrZip, names).stream()
                .distinct()
                .sorted(Comparator.comparing(Item::spelled))
                .toList();
        Owners owners = new Owners(items, hints.depth());
        if (owners.all().isEmpty()) {
            throw new BadInputException(
                    folderOrZip + " has no rule files that can be read; their names end in " + RuleFile.EXTENSION);
        }
        RulePicker picker = new RulePicker(owners.all(), hints);
        Map<Student, Long> namesakes = owners.all().stream()
                .flatMap(owner -> owner.students().stream())
                .collect(Collectors.groupingBy(Function.identity(), Collectors.counting()));
        return new Submissions(
                owners.all().stream()
                        .map(owner -> new Handin(
                                owner.students().stream()
                                        .map(student -> namesakes.getOrDefault(student, 0L) > 1
                                                        && student.platform() == Platform.NONE
                                                ? new Student(
                                                        String.join(
                                                                "/",
                                                                owner.items()
                                                                        .get(0)
                                                                        .path()),
                                                        "",
                                                        false,
                                                        Platform.NONE)
                                                : student)
                                        .toList(),
                                picker.rowsOf(owner)))
                        .toList(),
                owners.nobodys().stream().map(Item::spelled).toList(),
                names.guessed());
    }

    public List<Submission> rows() {
        return handins.stream().flatMap(handin -> handin.rows().stream()).toList();
    }

    public int students() {
        return handins.stream().mapToInt(handin -> handin.students().size()).sum();
    }
}
