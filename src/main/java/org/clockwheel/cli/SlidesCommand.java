package org.clockwheel.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clockwheel.chart.Palette;
import org.clockwheel.lesson.Deck;
import org.clockwheel.lesson.recording.LessonRecording;
import org.clockwheel.protocol.Lists;
import org.clockwheel.scenario.Lessons;
import org.clockwheel.scenario.Scenario;
import org.clockwheel.scenario.ScenarioFile;
import org.clockwheel.text.BadInputException;
import org.clockwheel.text.Names;
import org.clockwheel.text.Words;
import picocli.CommandLine.Model.CommandSpec;

/** Turns a lesson into slides. */
final class SlidesCommand implements Command {
    private static final String COURSE = "course";
    private static final List<String> THEMES = List.of("projector", "light", "dark");

    @Override
    public String name() {
        return "slides";
    }

    @Override
    public CommandSpec specification() {
        return new Flags("Write a lesson as a PDF, with a 16:9 page for each caption, as Present mode shows it.")
                .file(
                        "LESSON",
                        "A lesson's file, or one that ships with Clockwheel: " + String.join(", ", shipped()) + ".")
                .value(
                        "out",
                        "FILE",
                        "The .pdf to write, or - for standard output. An .html file turns the slides in a browser.")
                .toggle("questions", "Give each question a page of its own, before its answer.")
                .toggle("notes", "Make a handout, with the speaker's notes below each slide.")
                .value("theme", "NAME", "One of " + String.join(", ", THEMES) + ". The first is the default.")
                .done();
    }

    private static List<String> shipped() {
        return Lists.join(
                List.of(COURSE),
                Lessons.names().stream().map(name -> name.replace(".json", "")).toList());
    }

    @Override
    public void execute(Arguments arguments, Terminal terminal) {
        List<Scenario> lessons = lessons(arguments
                .positional()
                .orElseThrow(
                        () -> new BadInputException("name a lesson; try: clockwheel slides course --out course.pdf")));
        String out = arguments.text("out").orElseThrow(() -> new BadInputException("out", "name the PDF to write"));
        String theme = BadInputException.about(
                "theme",
                () -> Names.choose(
                        "theme", arguments.text("theme").orElse(THEMES.get(0)), THEMES, Function.identity()));
        Terminal.checkOutputs(arguments, "out");
        Deck deck = new Deck(lessons);
        deck.warning().ifPresent(terminal::note);
        if (out.toLowerCase(Locale.ROOT).matches(".*\\.html?")) {
            Stream.of("questions", "notes", "theme")
                    .filter(arguments::has)
                    .findFirst()
                    .ifPresent(key -> {
                        throw new BadInputException(key, "that is for a PDF; a web page hides each answer anyway");
                    });
            terminal.write(
                    out,
                    stream -> new LessonRecording(lessons)
                            .write(
                                    stream,
                                    done -> terminal.progress(() -> "Writing " + out + ": " + Words.percent(done))));
            return;
        }
        terminal.write(
                out,
                stream -> deck.write(
                        new Palette(theme),
                        Stream.of(Deck.Extra.values())
                                .filter(extra -> arguments.has(Names.of(extra)))
                                .collect(Collectors.toSet()),
                        stream,
                        done -> terminal.progress(() -> "Writing " + out + ": " + Words.percent(done))));
    }

    /** A file goes before a shipped lesson of the same name. */
    private static List<Scenario> lessons(String name) {
        Path file = Terminal.path(name);
        if (Files.isRegularFile(file) || !name.matches("[a-zA-Z_-]+")) {
            return List.of(ScenarioFile.read(file));
        }
        String chosen = Names.choose("lesson", name, shipped(), Function.identity());
        return (chosen.equals(COURSE) ? Lessons.names() : List.of(chosen + ".json"))
                .stream().map(Lessons::named).toList();
    }
}
