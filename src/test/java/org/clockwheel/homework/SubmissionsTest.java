package org.clockwheel.homework;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.clockwheel.homework.submissions.DownloadHints;
import org.clockwheel.homework.submissions.Submission;
import org.clockwheel.homework.submissions.Submissions;
import org.clockwheel.rulefile.RuleLibrary;
import org.clockwheel.rulefile.RuleTexts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whatever course software and students do, every student gets a row. */
class SubmissionsTest {
    private static final byte[] RULE = RuleLibrary.template().getBytes(StandardCharsets.UTF_8);
    private static final byte[] OTHER = "print('hello')".getBytes(StandardCharsets.UTF_8);

    @TempDir
    private Path folder;

    /** A name that ends in a slash is an empty folder. */
    private static byte[] zip(Map<String, byte[]> files, Charset names) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes, names)) {
            for (Map.Entry<String, byte[]> file : new TreeMap<>(files).entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue());
            }
        }
        return bytes.toByteArray();
    }

    private static byte[] zip(Map<String, byte[]> files) throws IOException {
        return zip(files, StandardCharsets.UTF_8);
    }

    private List<Submission> rowsOfZip(byte[] zip) throws IOException {
        return Submissions.in(Files.write(folder.resolve("class.zip"), zip)).rows();
    }

    /** They must be the same, zipped or not. */
    private List<String> rowsOf(Map<String, byte[]> files) throws IOException {
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            Path path = folder.resolve("class").resolve(file.getKey());
            Files.createDirectories(file.getKey().endsWith("/") ? path : path.getParent());
            if (!file.getKey().endsWith("/")) {
                Files.write(path, file.getValue());
            }
        }
        List<Submission> rows = Submissions.in(folder.resolve("class")).rows();
        assertThat(rowsOfZip(zip(files))).isEqualTo(rows);
        return rows.stream().map(SubmissionsTest::told).toList();
    }

    private static String told(Submission row) {
        return (row.name() + (row.text().isPresent() ? " is marked. " : ": ") + row.remark()).strip();
    }

    @Test
    void oddFilesAreMarkedOrSayWhyNot() throws IOException {
        assertThat(rowsOf(Map.of(
                        "a/mine.py.txt",
                        RULE,
                        "b/mine",
                        RULE,
                        "c/work.zip",
                        zip(Map.of("x/mine.py", RULE, "__MACOSX/._mine.py", OTHER)),
                        "d/mine.ipynb",
                        OTHER,
                        "e/1/2/3/4/5/6/mine.py",
                        RULE,
                        "f/",
                        new byte[0],
                        "g/essay.pdf",
                        OTHER,
                        "h/work.zip",
                        OTHER,
                        "i/mine.py",
                        RuleLibrary.template().getBytes(StandardCharsets.UTF_16),
                        "README.md",
                        OTHER)))
                .containsExactly(
                        "a/mine.py.txt is marked.",
                        "b/mine is marked.",
                        "c/work.zip/x/mine.py is marked.",
                        "d/: A notebook is not read. Ask for its code as a .py file.",
                        "e/1/2/3/4/5/6/mine.py is marked.",
                        "f/: It is empty, apart from any tests, venv or hidden files.",
                        "g/: It has no rule file, only essay.pdf.",
                        "h/work.zip: It is damaged, or locked with a password.",
                        "i/mine.py is marked.");
    }

    @Test
    void inRepositoriesOnlyTheRuleIsHomework() throws IOException {
        assertThat(rowsOf(Map.of(
                        "hw/s1/mine.py",
                        RULE,
                        "hw/s1/venv/lib/a.py",
                        RULE,
                        "hw/s1/tests/b.py",
                        RULE,
                        "hw/s1/__init__.py",
                        OTHER,
                        "hw/s1/test_mine.py",
                        OTHER,
                        "hw/s2/mine.py",
                        RULE,
                        "hw/s2/plot.py",
                        OTHER,
                        "hw/s3/.git/HEAD",
                        OTHER,
                        "hw/s3/README.md",
                        OTHER)))
                .containsExactly(
                        "hw/s1/mine.py is marked.",
                        "hw/s2/mine.py is marked. Not marked, as it is no rule: plot.py.",
                        "hw/s3/: It has no rule file, only README.md.");
    }

    @Test
    void aWrappedClassInWhichHardlyAnyoneHasARuleStillGivesEachARow() throws IOException {
        assertThat(rowsOf(Map.of("hw/s1/mine.py", RULE, "hw/s2/README.md", OTHER, "hw/s3/mine.ipynb", OTHER)))
                .containsExactly(
                        "hw/s1/mine.py is marked.",
                        "hw/s2/: It has no rule file, only README.md.",
                        "hw/s3/: A notebook is not read. Ask for its code as a .py file.");
    }

    @Test
    void moodleAndCanvasNamesKeepAStudentsFilesTogether() throws IOException {
        assertThat(rowsOf(Map.of(
                        "S One_11_assignsubmission_file_/r.py",
                        RULE,
                        "S One_11_assignsubmission_onlinetext_/onlinetext.html",
                        OTHER,
                        "S Two_12_assignsubmission_onlinetext_/onlinetext.html",
                        OTHER,
                        "sthree_LATE_13_901_r-1.py",
                        RULE,
                        "sthree_13_902_notes.txt",
                        OTHER,
                        "sfour_14_903_notes.txt",
                        OTHER)))
                .extracting(row -> row.substring(0, 6))
                .containsExactly("S One_", "S Two_", "sfour_", "sthree");
    }

    @Test
    void aZipThatIsCutOffAnywhereIsCalledDamagedAndNotEmpty() throws IOException {
        byte[] whole = zip(Map.of("notes.pdf", OTHER));
        for (int length = 0; length < whole.length - 22; length++) {
            assertThat(rowsOfZip(zip(Map.of("ann/work.zip", Arrays.copyOf(whole, length)))))
                    .as("%d bytes", length)
                    .singleElement()
                    .asString()
                    .contains("It is damaged");
        }
    }

    @Test
    void aHostileZipCostsOnlyItsOwnRowAndWritesNothing() throws IOException {
        byte[] nested = zip(Map.of("r.py", RULE));
        for (int depth = 0; depth < 4; depth++) {
            nested = zip(Map.of("z.zip", nested));
        }
        ByteArrayOutputStream bomb = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bomb)) {
            zip.setLevel(1);
            zip.putNextEntry(new ZipEntry("zeros.bin"));
            for (int megabyte = 0; megabyte < 210; megabyte++) {
                zip.write(new byte[1 << 20]);
            }
        }
        List<Submission> rows = rowsOfZip(zip(
                Map.of("../../a.py", RULE, "b.zip", bomb.toByteArray(), "c.zip", nested, "d.py", new byte[1 << 20])));

        assertThat(rows)
                .map(SubmissionsTest::told)
                .satisfiesExactly(
                        row -> assertThat(row).isEqualTo("a.py is marked."),
                                row -> assertThat(row).contains("no rule file, only zeros.bin"),
                        row -> assertThat(row).contains("more than 3 deep"),
                                row -> assertThat(row).contains("at most 100,000 characters"));
        assertThat(folder.toFile().list()).containsExactly("class.zip");
    }

    @Test
    void namesFromAnOldZipProgramAreRead() throws IOException {
        Charset old = Charset.forName("IBM437");

        assertThat(rowsOfZip(zip(Map.of("é.py", RULE, "ü.zip", zip(Map.of("ö.py", RULE), old)), old)))
                .map(Submission::name)
                .containsExactly("é.py", "ü.zip/ö.py");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aLinkToAnothersWorkIsNotFollowed() throws IOException {
        Path rule = Files.write(Files.createDirectory(folder.resolve("a")).resolve("r.py"), RULE);
        Files.createSymbolicLink(Files.createDirectory(folder.resolve("b")).resolve("r.py"), rule);

        assertThat(Submissions.in(folder).rows())
                .map(row -> row.text().isPresent())
                .containsExactly(true, false);
    }

    private List<String> studentsOf(DownloadHints hints, String... names) throws IOException {
        Map<String, byte[]> files = new HashMap<>();
        for (String name : names) {
            files.put(
                    name,
                    name.endsWith("starter.py")
                            ? RuleTexts.updating("pass").getBytes(StandardCharsets.UTF_8)
                            : name.endsWith(".py") ? RULE : OTHER);
        }
        return studentsIn(zip(files), hints);
    }

    private List<String> studentsIn(byte[] zip, DownloadHints hints) throws IOException {
        return Submissions.in(Files.write(folder.resolve("class.zip"), zip), hints).handins().stream()
                .map(handin -> handin.names() + (handin.students().get(0).late() ? " late" : "") + "="
                        + handin.rows().stream()
                                .filter(row -> row.text().isPresent())
                                .count())
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            s1/ana/m.py s1/bo/x.pdf s2/cy/m.py s2/di/x.pdf # ana=1 bo=0 cy=1 di=0
            all/mon/ana/m.py all/mon/bo/m.py all/tue/cy/m.py # ana=1 bo=1 cy=1
            mon/ana/m.py mon/bo/m.py tue/ana/m.py tue/di/m.py # mon/ana=1 bo=1 tue/ana=1 di=1
            sec1/ana.py sec1/bo.pdf sec2/cy.py # ana=1 bo=0 cy=1
            ana/src/m.py ana/docs/r.pdf bo/src/m.py bo/docs/r.pdf # ana=1 bo=1
            ana/work/m.py ana/essay/r.pdf bo/work/m.py bo/essay/r.pdf # ana=1 bo=1
            ana/mine/m.py bo/hw/m.py # ana=1 bo=1
            ana.py ana.pdf j.doe.py j.fox.py # ana=1 j.doe=1 j.fox=1
            ana/r_1_2_final.py bo/m.py # ana=1 bo=1
            anon_Ab_1_r.py anon_Ab_2_n.pdf LATE_anon_Kp_3_r.py anon_Zz_text.html # anon_Kp late=1 anon_Ab=1 anon_Zz=0
            mon/a_1_2_r.py mon/b_3_4_r.py tue/c_LATE_5_6_r.py tue/c_5_7_n.pdf # a=1 b=1 c late=1
            G_assignsubmission_file/r.py G_assignsubmission_onlinetext/onlinetext.html # G=1
            A_1_assignsubmission_file_r.py A_2_assignsubmission_file_r.py other.pdf # A=1 A=1
            h-submissions/h-a/starter.py h-submissions/h-a/m.py h-submissions/h-b/starter.py h-submissions/h-b/m.py h-submissions/h-c/starter.py # a=1 b=1 c=0
            a/m.py a/copy.py b/m.py c/m.py # a=2 b=1 c=1
            """)
    void everyStudentIsThereOnce(String names, String students) throws IOException {
        assertThat(String.join(" ", studentsOf(DownloadHints.USUAL, names.split(" "))))
                .isEqualTo(students);
    }

    @Test
    void theTeacherMayNameTheFileAndTheDepth() throws IOException {
        assertThat(studentsOf(
                        new DownloadHints(
                                Optional.of("mine.py"), Optional.empty(), Optional.empty(), OptionalInt.of(1)),
                        "x/a/Mine.py",
                        "x/a/old.py",
                        "y/b/other.py"))
                .containsExactly("a=1", "b=0");
    }

    @Test
    void namesThatCannotBeDecodedStayApartUntilTheirEncodingIsNamed() throws IOException {
        Charset japanese = Charset.forName("Shift_JIS");
        byte[] zip = zip(Map.of("能登/a.py", RULE, "能勢/a.py", RULE, "表.py", RULE), japanese);
        assertThat(studentsIn(zip, DownloadHints.USUAL)).hasSize(3).doesNotHaveDuplicates();
        assertThat(studentsIn(
                        zip,
                        new DownloadHints(
                                Optional.empty(), Optional.empty(), Optional.of(japanese), OptionalInt.empty())))
                .containsExactlyInAnyOrder("能登=1", "能勢=1", "表=1");
    }

    @Test
    void aMethodThatIsNotKnownCostsOnlyItsOwnFile() throws IOException {
        byte[] zip = zip(Map.of("a/m.py", RULE, "a/video.mp4", OTHER, "b/m.py", RULE));
        // The method in the list's entry for the video: 9 is Deflate64.
        zip[new String(zip, StandardCharsets.ISO_8859_1).lastIndexOf("a/video.mp4") - 36] = 9;
        assertThat(studentsIn(zip, DownloadHints.USUAL)).containsExactly("a=1", "b=1");
    }

    @Test
    void typedWorkIsReadAndGradescopeGivesTheNames() throws IOException {
        String typed = RuleLibrary.template()
                .lines()
                .map(line -> "<p>" + line.replace(" ", "&nbsp;").replace("\"", "&quot;") + "</p>")
                .collect(Collectors.joining());
        assertThat(rowsOfZip(zip(Map.of(
                                "A_1_assignsubmission_onlinetext/onlinetext.html",
                                typed.getBytes(StandardCharsets.UTF_8))))
                        .get(0)
                        .text())
                .contains(RuleLibrary.template());
        byte[] roster =
                "submission_1:\n  :submitters:\n  - :name: A\n  - :name: B\n  :at: !ruby/object:Time {}\nsubmission_2:\n  :submitters:\n  - :name: C\n"
                        .getBytes(StandardCharsets.UTF_8);
        assertThat(studentsIn(
                        zip(Map.of("e/submission_1/r.py", RULE, "e/submission_metadata.yml", roster)),
                        DownloadHints.USUAL))
                .containsExactly("A, B=1", "C=0");
    }
}
