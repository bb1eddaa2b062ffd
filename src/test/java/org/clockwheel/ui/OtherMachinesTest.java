package org.clockwheel.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.geometry.Rectangle2D;
import org.clockwheel.ui.core.Preferences;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Screens, systems and processors that the tests do not run on. */
class OtherMachinesTest {
    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource({
        "Windows 11, amd64, win",
        "Mac OS X, aarch64, mac-aarch64",
        "Mac OS X, x86_64, mac",
        "Linux, aarch64, linux-aarch64",
        "Linux, amd64, linux",
        "Windows 10, x86,",
        "FreeBSD, amd64,"
    })
    void eachSystemGetsItsOwnLibrariesOrNone(String system, String processor, String platform) {
        assertThat(NativeLibraries.platform(system, processor)).isEqualTo(Optional.ofNullable(platform));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            /c/libglassgtk3.so: /lib/libc.so.6: version `GLIBC_2.38' not found (required by /c/libglassgtk3.so) | 2.38 on ARM | GTK
            /c/libglassgtk3.so: libgtk-3.so.0: cannot open shared object file: No such file or directory | libgtk-3-0 | glibc
            /c/libglassgtk3.so: libXtst.so.6: cannot open shared object file: No such file or directory | needs libXtst.so.6 | GTK
            /c/libprism_sw.so: failed to map segment from shared object | failed to map segment | GTK
            """)
    void aLibraryThatDoesNotLoadIsBlamedOnItsRealCause(String linkerSays, String cause, String innocent) {
        assertThat(Launcher.explain(new RuntimeException(new UnsatisfiedLinkError(linkerSays))))
                .contains(cause)
                .doesNotContain(innocent);
    }

    @Test
    void librariesAreKeptOutOfFoldersThatTheCodePageCannotName() {
        Charset western = Charset.forName("windows-1252");
        Map<String, String> windows = Map.of("SystemRoot", "\\Windows", "ProgramData", "\\ProgramData");
        assertThat(NativeLibraries.temporaryFolders("\\Users\\Дом\\Temp", windows, western))
                .containsExactly("\\Windows\\Temp", "\\ProgramData");
        assertThat(NativeLibraries.temporaryFolders("\\Users\\Élève\\Temp", windows, western))
                .startsWith("\\Users\\Élève\\Temp");
        assertThat(NativeLibraries.canLoadFrom("a" + File.pathSeparator + "b", western))
                .isFalse();
    }

    @Test
    void theWindowReturnsToItsScreenIfThatIsStillThere() {
        Rectangle2D laptop = new Rectangle2D(0, 0, 1366, 728);
        Rectangle2D projector = new Rectangle2D(-1280, 0, 1280, 720);
        Preferences preferences = new Preferences(folder.resolve("preferences"));
        preferences.put(Map.of("middle-x", "-640", "middle-y", "360"));
        assertThat(WindowFrame.lastScreen(preferences, List.of(laptop, projector)))
                .hasValue(projector);
        assertThat(WindowFrame.lastScreen(preferences, List.of(laptop))).isEmpty();
    }

    @Test
    void twoWindowsKeepEachOthersPreferences() {
        Path file = folder.resolve("preferences");
        Preferences one = new Preferences(file);
        Preferences other = new Preferences(file);
        one.put("theme", "light");
        one.addRecent("recent-", Path.of("a"));
        other.put("text-size", "1.2");
        other.addRecent("recent-", Path.of("b"));
        Preferences next = new Preferences(file);
        assertThat(List.of(next.text("theme"), next.text("text-size")))
                .containsExactly(Optional.of("light"), Optional.of("1.2"));
        assertThat(next.recent("recent-")).containsExactly(Path.of("b"), Path.of("a"));
    }
}
