package org.clockwheel.scenario;

import java.util.List;
import java.util.Optional;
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
 */
public record Caption(
        long round,
        String text,
        boolean pause,
        Optional<Pace> pace,
        String answer,
        Optional<Scene> scene,
        Direction direction) {
    private static final int LONGEST_TEXT = 1000;

    /** @deprecated give the answer, the scene and the direction too */
    @Deprecated
    @SuppressWarnings("InlineMeSuggester")
    public Caption(long round, String text, boolean pause, Optional<Pace> pace) {
        this(round, text, pause, pace, "", Optional.empty(), Direction.NONE);
    }

    /** Refuses a title, a text or an answer that a file could not hold. */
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
        return answer.isEmpty() && scene.isEmpty() && direction.equals(Direction.NONE);
    }

    public Caption with(Optional<Scene> newScene, Direction newDirection) {
        return new Caption(round, text, pause, pace, answer, newScene, newDirection);
    }
}
