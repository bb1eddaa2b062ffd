package org.clockwheel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.clockwheel.rulefile.RuleLibrary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** In the C locale, Java cannot spell a name with accents. The shell makes those names, whatever the tests' locale. */
@EnabledOnOs(OS.LINUX)
class LocaleTest {
    @TempDir
    private Path folder;

    private String outputOf(String place, String words, int status) throws Exception {
        Files.writeString(folder.resolve("rule.py"), RuleLibrary.template());
        String script =
                "z=$(printf 'Zo\\303\\253') && mkdir $z && mv rule.py $z && cd " + place + " && exec \"$@\" " + words;
        ProcessBuilder builder = new ProcessBuilder(
                        "sh",
                        "-c",
                        "(" + script + "); status=$?; rm -r Zo*; exit $status",
                        "sh",
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        Clockwheel.class.getName())
                .directory(folder.toFile())
                .redirectErrorStream(true);
        builder.environment().put("LC_ALL", "C");
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isEqualTo(status);
        return output;
    }

    @Test
    void aStudentsFolderWithAnAccentIsChecked() throws Exception {
        assumeTrue(folder.toString().matches("\\p{ASCII}*"));
        assertThat(outputOf(".", "check . -n 3", 0)).contains("/rule.py", "stabilizes");
    }

    @Test
    void workingInSuchAFolderNamesTheCause() throws Exception {
        assertThat(outputOf("$z", "check rule.py -n 3", 2)).hasLineCount(1).contains("UTF-8 locale");
    }
}
