package org.clockwheel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.clockwheel.rulefile.RuleTexts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** From a download and an exported sheet to the sheet that is uploaded. */
class GradebookTest {
    private static final String RIGHT = RuleTexts.textOf("maj-consensus");
    private static final String WRONG = RuleTexts.updating("me.x = 0");
    private static final String MOODLE = """
            Identifier,Full name,Status,Group,Grade,Maximum Grade,Last modified (grade),Feedback comments
            Participant 101,Zoë One,Submitted,Red,,"100.00",-,
            Participant 102,B Two,Submitted,Red,,100.00,-,
            Participant 103,C Three,No submission,Blue,7,100.00,-,"kept, as is"
            """;
    private static final String CANVAS = """
            Student,ID,SIS Login ID,Section,Quiz (7),Agree (8),Current Score
            ,,,,,Manual Posting,
                Points Possible,,,,5,20.00,(read only)
            "One, Zoë",101,zoe,A,3,,60
            "Two, B",102,bee,A,4,,80
            "Three, C",103,cee,A,5,,100
            """;

    @TempDir
    private Path folder;

    private Shell fill(byte[] sheet, String title, String right, String wrong) throws IOException {
        for (Map.Entry<String, String> work : Map.of(right, RIGHT, wrong, WRONG).entrySet()) {
            Path file = folder.resolve("class").resolve(work.getKey());
            Files.createDirectories(file.getParent());
            Files.writeString(file, work.getValue());
        }
        Path assignment = Files.writeString(
                folder.resolve("a.json"),
                "{\"assignment\": \"" + title
                        + "\", \"goal\": \"consensus\", \"bits\": 1, \"prove\": [3], \"points\": {\"bits\": 1, \"prove\": 7}}");
        return Shell.call(
                "check",
                folder.resolve("class"),
                "--assignment",
                assignment,
                "--gradebook",
                Files.write(folder.resolve("sheet.csv"), sheet),
                "--grades",
                folder.resolve("grades.csv"));
    }

    private Shell fill(String sheet, String right, String wrong) throws IOException {
        return fill(sheet.getBytes(StandardCharsets.UTF_8), "Agree", right, wrong);
    }

    private List<List<String>> rowsOf(String name, char separator) throws IOException {
        return CsvReader.builder()
                .fieldSeparator(separator)
                .ofCsvRecord(Files.readString(folder.resolve(name)))
                .stream()
                .map(CsvRecord::getFields)
                .toList();
    }

    private List<String> column(int index) throws IOException {
        return rowsOf("sheet-filled.csv", ',').stream()
                .skip(1)
                .map(row -> row.get(index))
                .toList();
    }

    @Test
    void aWorksheetGetsScaledPointsAndTheFailingStoryAndKeepsEveryOtherCell() throws IOException {
        Shell shell = fill(MOODLE, "Zoë One_101_assignsubmission_file/r.py", "B Two_102_assignsubmission_file_r.py");
        assertThat(shell.err())
                .contains(
                        "1 of 2 passed.",
                        "scaled to the sheet's 100",
                        "Only in the sheet, and left as they were: C Three");
        assertThat(column(4)).containsExactly("100", "12.5", "7");
        assertThat(column(7).get(1)).contains("Not met: Proved among", "<br>Round 0. Agent 0: x=1");
        assertThat(rowsOf("sheet-filled.csv", ',').get(3))
                .isEqualTo(rowsOf("sheet.csv", ',').get(3));
        assertThat(rowsOf("grades.csv", ','))
                .map(row -> String.join("|", row.subList(0, 6)))
                .containsExactly(
                        "name|id|late|points|out_of|outcome", "B Two|102|no|1|8|failed", "Zoë One|101|no|8|8|passed");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "windows-1252"})
    void aTranslatedWorksheetIsToldByItsShape(String encoding) throws IOException {
        String sheet =
                "Mein Kurs\r\n\r\nID;Vollständiger Name;Status;Bewertung;Bestwertung;Zuletzt geändert (Bewertung);Feedback als Kommentar\r\n"
                        + "Teilnehmer/in101;Zoë One;Abgegeben;;100,00;-;\r\n;;;;;;\r\nTeilnehmer/in102;B Two;Abgegeben;;100,00;-;\r\n";
        fill(
                sheet.getBytes(Charset.forName(encoding)),
                "Agree",
                "Teilnehmer_in_101_assignsubmission_file/r.py",
                "B Two_102_assignsubmission_file/r.py");
        List<List<String>> rows = rowsOf("sheet-filled.csv", ';');
        assertThat(rows).map(row -> row.get(3)).containsExactly("Bewertung", "100", "12,5");
        assertThat(rows.get(1).get(6)).startsWith("It passes");
    }

    @Test
    void aGroupsGradeGoesToItsMembersAndNotToWhoeverHasItsNumber() throws IOException {
        Shell shell = fill(MOODLE, "Red_103_assignsubmission_file/r.py", "Green_101_assignsubmission_file/r.py");
        assertThat(column(4)).containsExactly("100", "100", "7");
        assertThat(shell.err()).contains("Only in the download, so enter these by hand: Green (101)");
    }

    @ParameterizedTest
    @CsvSource({"onezoe_LATE_101_9_r.py, twob_102_8_r.py", "zoe/r.py, B Two.py"})
    void canvasGetsTheColumnOfTheAssignment(String right, String wrong) throws IOException {
        fill(CANVAS, right, wrong);
        assertThat(column(5)).containsExactly("Manual Posting", "20.00", "20", "2.5", "");
        assertThat(column(4)).containsExactly("", "5", "3", "4", "5");
    }

    @Test
    void anUnknownTitleGetsANewColumnAndAWarning() throws IOException {
        Shell shell = fill(CANVAS.getBytes(StandardCharsets.UTF_8), "=New", "a_101_9_r.py", "b_102_8_r.py");
        assertThat(rowsOf("sheet-filled.csv", ','))
                .map(row -> row.get(7))
                .containsExactly("'=New", "", "8", "8", "1", "");
        assertThat(shell.err()).contains("make a new assignment");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            First name,Last name,Email|A,B,c@example.org # grading worksheet
            Student,ID,Section|A,999,x # lists nobody
            Identifier,Full name,Grade,Scale|Participant 1,A,,Bad or good # not on a scale
            """)
    void aWrongSheetIsRefusedBeforeAnyoneIsMarked(String sheet, String cause) throws IOException {
        Shell shell = fill(sheet.replace('|', '\n'), "a_101_9_r.py", "b_102_8_r.py");
        assertThat(shell.status()).isEqualTo(2);
        assertThat(shell.err()).contains(cause);
        assertThat(shell.out()).isEmpty();
    }

    @Test
    void aRulesOwnSettingKeepsItsValueBesideABuiltInOneOfThatName() throws IOException {
        Path rule = Files.writeString(folder.resolve("own.py"), RIGHT + "one_bit = setting(3, \"mine\")\n");
        Shell run = Shell.call("run --set one_bit=5 --one-bit yes --json --protocol", rule);
        assertThat(List.of(run.json("one_bit"), run.json("setting_one_bit"))).containsExactly("yes", "5");
        assertThat(Shell.call("sweep --set one_bit=5 --one-bit yes --trials 1 --csv - --protocol", rule)
                        .rows()
                        .get(0))
                .containsEntry("one_bit", "yes")
                .containsEntry("setting_one_bit", "5");
    }
}
