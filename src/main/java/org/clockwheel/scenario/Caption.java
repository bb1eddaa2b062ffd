package org.clockwheel.scenario;

import java.util.List;
import java.util.Optional;
import org.clockwheel.chart.internal.picture.SlideKind;
import org.clockwheel.simulation.live.Pace;
import org.clockwheel.text.BadInputException;
import org.clockwheel.text.Names;
import org.clockwheel.text.Numbers;
import org.clockwheel.text.Words;

/**
 * Words that appear when a run reaches a round, and what is shown with them.
 *
 * @param pause whether playing stops there
 * @param pace the pace from there on, if it changes
 * @param answer words that the next press reveals, or an empty string
 * @param scene what it looks at, if that is not the scenario's own run
 * @param kind whether it has pictures, or is words alone; internal
 * @param headline its point in a line, or an empty string
 * @param notes what the speaker says, which the class does not see
 */
public record Caption(
        long round,
        String text,
        boolean pause,
        Optional<Pace> pace,
        String answer,
        Optional<Scene> scene,
        Direction direction,
        SlideKind kind,
        String headline,
        String notes) {
    private static final int LONGEST_TEXT = 1000;

    /** With pictures, and no headline or notes. */
    public Caption(
            long round,
            String text,
            boolean pause,
            Optional<Pace> pace,
            String answer,
            Optional<Scene> scene,
            Direction direction) {
        this(round, text, pause, pace, answer, scene, direction, SlideKind.PICTURES, "", "");
    }

    /** @deprecated give the answer, the scene and the direction too */
    @Deprecated
    @SuppressWarnings("InlineMeSuggester")
    public Caption(long round, String text, boolean pause, Optional<Pace> pace) {
        this(round, text, pause, pace, "", Optional.empty(), Direction.NONE);
    }

    /** Refuses any of its words, or a title, that a file could not hold. */
    public static String checked(String text) {
        if (text.length() > LONGEST_TEXT) {
            throw new BadInputException("this is longer than " + Words.count(LONGEST_TEXT, "character") + "; split it");
        }
        return text;
    }

    /** Reads a pace as it is typed. */
    public static Pace paceNamed(String text) {
        if (text.strip().matches("\\p{L}.*")) {
            return Names.choose("pace", text, List.of(Pace.AUTO, Pace.FLAT_OUT), Caption::nameOf);
        }
        return Pace.of((double) Numbers.whole(text, 1, 1_000_000));
    }

    public static String nameOf(Pace pace) {
        if (pace.auto()) {
            return "auto";
        }
        return pace.equals(Pace.FLAT_OUT) ? "flat-out" : Long.toString(Math.max(1, Math.round(pace.roundsPerSecond())));
    }

    /** Whether it is only words at a round of the scenario's own run. */
    boolean isPlain() {
        return kind == SlideKind.PICTURES && answer.isEmpty() && scene.isEmpty() && direction.equals(Direction.NONE);
    }

    public Caption with(Optional<Scene> newScene, Direction newDirection) {
        return new Caption(round, text, pause, pace, answer, newScene, newDirection, kind, headline, notes);
    }

    /** Whether the pictures of the run make way, for its words or for the run's futures. */
    public boolean isWordsAlone() {
        return kind != SlideKind.PICTURES;
    }

    /** Whether a file needs format 4 for it. */
    boolean isForLectures() {
        return isWordsAlone() || !headline.isEmpty() || !notes.isEmpty();
    }
}
