package org.clockwheel.ui;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import javafx.application.Application;
import org.clockwheel.files.SafeFile;
import org.clockwheel.files.Version;
import org.clockwheel.files.WriteFailedException;
import org.clockwheel.text.BadInputException;

/** The jar holds JavaFX's native libraries for several systems. This unpacks the right ones, where JavaFX will look. */
final class NativeLibraries {
    private static final String FOLDER = "natives/";

    private NativeLibraries() {}

    /** JavaFX's name for a system, if the jar has libraries for it. */
    static Optional<String> platform(String system, String processor) {
        boolean intel = Set.of("amd64", "x86_64").contains(processor);
        boolean arm = Set.of("aarch64", "arm64").contains(processor);
        if (system.startsWith("Windows")) {
            return intel ? Optional.of("win") : Optional.empty();
        }
        String family = system.startsWith("Mac") ? "mac" : system.startsWith("Linux") ? "linux" : "";
        return family.isEmpty() || !(intel || arm) ? Optional.empty() : Optional.of(family + (arm ? "-aarch64" : ""));
    }

    /** Gives the reason if the window cannot have its libraries. */
    static Optional<String> install() {
        // Outside the jar, Maven or the JDK has supplied a JavaFX for this very system.
        URL bundle = NativeLibraries.class.getResource("/" + FOLDER);
        if (bundle == null
                || !bundle.getProtocol().equals("jar")
                || Application.class.getModule().isNamed()) {
            return Optional.empty();
        }
        String system = System.getProperty("os.name", "");
        String processor = System.getProperty("os.arch", "");
        Optional<String> platform = platform(system, processor);
        if (platform.isEmpty()) {
            return Optional.of(
                    "this jar has no window for " + system + " on " + processor
                            + "; it needs 64-bit Java on Windows (x86-64), macOS or Linux (x86-64 or ARM). The commands in --help still work");
        }
        try {
            Path folder = unpackSomewhere(((JarURLConnection) bundle.openConnection()).getJarFile(), platform.get());
            // JavaFX would report a library that does not load with a stack trace. On Windows, it must load others
            // first.
            if (!platform.get().equals("win")) {
                System.load(folder.toAbsolutePath()
                        .resolve(System.mapLibraryName("prism_sw"))
                        .toString());
            }
            System.setProperty(
                    "java.library.path", folder + File.pathSeparator + System.getProperty("java.library.path", ""));
            return Optional.empty();
        } catch (UnsatisfiedLinkError e) {
            return Optional.of(LinkFailure.explain(e));
        } catch (IOException e) {
            return Optional.of("the window's libraries cannot be unpacked (" + WriteFailedException.reason(e)
                    + "); give Java a folder with free space and a plain name, with -Djavafx.cachedir=FOLDER");
        }
    }

    /** JavaFX says only that it found no library. Loading GTK's again brings out the system's own reason. */
    static UnsatisfiedLinkError behind(UnsatisfiedLinkError failure) {
        String first = System.getProperty("java.library.path", "").split(File.pathSeparator, -1)[0];
        File gtk = new File(first, System.mapLibraryName("glassgtk3"));
        try {
            if (gtk.exists()) {
                System.load(gtk.getAbsolutePath());
            }
            return failure;
        } catch (UnsatisfiedLinkError reason) {
            return reason;
        }
    }

    /** Java names a library in the system's code page, and JavaFX splits its search path at the separator. */
    static boolean canLoadFrom(String folder, Charset codePage) {
        return codePage.newEncoder().canEncode(folder) && !folder.contains(File.pathSeparator);
    }

    /** On Windows the usual temporary folder is inside the home, and so shares its letters. */
    static List<String> temporaryFolders(String usual, Map<String, String> environment, Charset codePage) {
        return Stream.of(
                        Stream.of(usual),
                        Stream.ofNullable(environment.get("SystemRoot")).map(windows -> windows + "\\Temp"),
                        Stream.ofNullable(environment.get("ProgramData")))
                .flatMap(Function.identity())
                .filter(folder -> canLoadFrom(folder, codePage))
                .toList();
    }

    private static Path unpackSomewhere(JarFile jar, String platform) throws IOException {
        Charset codePage = Charset.forName(System.getProperty("sun.jnu.encoding", "UTF-8"));
        String cache = System.getProperty("javafx.cachedir", System.getProperty("user.home") + "/.openjfx/cache");
        Exception failure = new IOException("this system cannot load them from " + cache);
        if (canLoadFrom(cache, codePage)) {
            try {
                return unpack(jar, platform, Path.of(cache, "clockwheel-" + Version.NUMBER + "-" + platform));
            } catch (IOException | BadInputException | WriteFailedException readOnlyHome) {
                failure = readOnlyHome;
            }
        }
        for (String parent : temporaryFolders(System.getProperty("java.io.tmpdir"), System.getenv(), codePage)) {
            try {
                return unpackUntilExit(jar, platform, Path.of(parent));
            } catch (IOException | BadInputException | WriteFailedException full) {
                failure = full;
            }
        }
        throw failure instanceof IOException known ? known : new IOException(failure.getMessage(), failure);
    }

    private static Path unpackUntilExit(JarFile jar, String platform, Path parent) throws IOException {
        Path temporary = Files.createTempDirectory(parent, "clockwheel");
        temporary.toFile().deleteOnExit();
        try (Stream<Path> files = Files.list(unpack(jar, platform, temporary))) {
            files.forEach(file -> file.toFile().deleteOnExit());
        }
        return temporary;
    }

    private static Path unpack(JarFile jar, String platform, Path folder) throws IOException {
        Files.createDirectories(folder);
        String prefix = FOLDER + platform + "/";
        for (JarEntry entry : jar.stream()
                .filter(each -> each.getName().startsWith(prefix) && !each.isDirectory())
                .toList()) {
            Path file = folder.resolve(entry.getName().substring(prefix.length()));
            // Another window may have the file loaded, so one that is right is left alone.
            if (!Files.exists(file) || checksumOf(file) != entry.getCrc()) {
                try (InputStream in = jar.getInputStream(entry)) {
                    byte[] bytes = in.readAllBytes();
                    SafeFile.write(file, out -> out.write(bytes));
                }
            }
        }
        return folder;
    }

    private static long checksumOf(Path file) throws IOException {
        CRC32 checksum = new CRC32();
        checksum.update(Files.readAllBytes(file));
        return checksum.getValue();
    }
}
