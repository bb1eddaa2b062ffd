package org.clockwheel.bench;

import java.awt.AWTException;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.Toolkit;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clockwheel.chart.Palette;

/** The time from starting a process until its picture is on the screen, beside that of a bare JavaFX window. */
final class StartUp {
    private static final int RUNS = 11;
    private static final int MILLIS_PER_LOOK = 10;
    private static final long PATIENCE = TimeUnit.MINUTES.toNanos(1);
    private static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();
    private static final String CLASS_PATH = System.getProperty("java.class.path");
    private static final String BARE = "a bare JavaFX window";

    /** The wheel's rings have this colour, so the controls alone do not count as a picture. */
    private static final Color RING = new Palette("dark").get("track");

    private static final int LEAST_PIXELS = 100;

    private StartUp() {}

    /** The other parts keep AWT headless, so this one looks at the screen from a process of its own. */
    static void run() {
        try {
            Process watcher = new ProcessBuilder(JAVA, "-cp", CLASS_PATH, StartUp.class.getName())
                    .inheritIO()
                    .start();
            if (watcher.onExit().join().exitValue() != 0) {
                throw new IllegalStateException("the start could not be timed");
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Any arguments are more jars to compare. */
    public static void main(String[] jars) throws AWTException, IOException, InterruptedException {
        Map<String, List<String>> commands = commands(jars);
        Map<String, List<Double>> times = new LinkedHashMap<>();
        Robot robot = new Robot();
        Path settings = Files.createDirectories(Path.of("target", "start-up-settings"));
        // They take turns, so that a busy moment slows all alike. The first turn only fills the caches.
        for (int run = 0; run <= RUNS; run++) {
            for (Map.Entry<String, List<String>> each : commands.entrySet()) {
                double seconds = secondsToPicture(each.getValue(), settings, robot);
                if (run > 0) {
                    times.computeIfAbsent(each.getKey(), name -> new ArrayList<>())
                            .add(seconds);
                }
            }
        }
        times.values().forEach(seconds -> seconds.sort(null));
        double bare = times.get(BARE).get(RUNS / 2);
        Measures.table("Start of", "Seconds to the first picture", "Fastest and slowest", "Bare windows");
        times.forEach((name, seconds) -> Measures.row(
                "%s | %.2f | %.2f, %.2f | %.2f",
                name, seconds.get(RUNS / 2), seconds.get(0), seconds.get(RUNS - 1), seconds.get(RUNS / 2) / bare));
    }

    private static Map<String, List<String>> commands(String[] jars) {
        String javaFxAlone = Stream.of(CLASS_PATH.split(File.pathSeparator))
                .filter(entry -> entry.matches(".*(test-classes|javafx-(base|graphics|controls)-[^/\\\\]*)"))
                .collect(Collectors.joining(File.pathSeparator));
        Map<String, List<String>> commands = new LinkedHashMap<>();
        String colour = String.format("#%06x", RING.getRGB() & 0xffffff);
        commands.put(BARE, List.of(JAVA, "-cp", javaFxAlone, BareWindow.class.getName(), colour));
        for (String program : Stream.concat(Stream.of("/usr/bin/clockwheel", "target/clockwheel.jar"), Stream.of(jars))
                .toList()) {
            if (Files.exists(Path.of(program))) {
                commands.put(program, program.endsWith(".jar") ? List.of(JAVA, "-jar", program) : List.of(program));
            } else {
                System.out.println("There is no " + program + " to time.");
            }
        }
        return commands;
    }

    private static double secondsToPicture(List<String> command, Path settings, Robot robot)
            throws IOException, InterruptedException {
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectOutput(Redirect.DISCARD).redirectError(Redirect.DISCARD);
        builder.environment().put("XDG_CONFIG_HOME", settings.toAbsolutePath().toString());
        awaitPicture(false, robot);
        long start = System.nanoTime();
        Process process = builder.start();
        try {
            awaitPicture(true, robot);
            return (System.nanoTime() - start) / 1e9;
        } finally {
            process.descendants().forEach(ProcessHandle::destroy);
            process.destroy();
            process.waitFor();
        }
    }

    private static void awaitPicture(boolean wanted, Robot robot) {
        Dimension screen = Toolkit.getDefaultToolkit().getScreenSize();
        Rectangle line = new Rectangle(0, screen.height / 2, screen.width, 1);
        long start = System.nanoTime();
        while (showsPicture(robot, line) != wanted) {
            if (System.nanoTime() - start > PATIENCE) {
                throw new IllegalStateException(wanted ? "no picture appeared" : "another window shows the picture");
            }
            robot.delay(MILLIS_PER_LOOK);
        }
    }

    private static boolean showsPicture(Robot robot, Rectangle line) {
        int[] pixels = robot.createScreenCapture(line).getRGB(0, 0, line.width, 1, null, 0, line.width);
        return IntStream.of(pixels).filter(pixel -> pixel == RING.getRGB()).count() >= LEAST_PIXELS;
    }
}
