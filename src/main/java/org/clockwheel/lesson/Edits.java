package org.clockwheel.lesson;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.clockwheel.chart.internal.picture.Picture;
import org.clockwheel.scenario.Caption;
import org.clockwheel.scenario.Direction;
import org.clockwheel.scenario.Scenario;
import org.clockwheel.scenario.Scene;
import org.clockwheel.text.BadInputException;
import org.clockwheel.text.Names;

/** The changes that can be made to a lesson. Each gives a new one, which makes undo a matter of keeping the old. */
public final class Edits {
    private Edits() {}

    /** The caption must name its scene. */
    public static Scenario inserted(Scenario lesson, int index, Caption caption) {
        return changed(lesson, captions -> captions.add(index, caption));
    }

    /** The caption must name its scene. */
    public static Scenario replaced(Scenario lesson, int index, Caption caption) {
        return changed(lesson, captions -> captions.set(index, caption));
    }

    public static Scenario removed(Scenario lesson, int index) {
        return changed(lesson, captions -> captions.remove(index));
    }

    public static Scenario moved(Scenario lesson, int from, int to) {
        return changed(lesson, captions -> captions.add(to, captions.remove(from)));
    }

    public static Scenario titled(Scenario lesson, String title) {
        return new Scenario(title, lesson.run(), lesson.openAt(), lesson.captions(), lesson.race());
    }

    /** The captions, counted from 0, that would look at something else if one scene became another. */
    public static List<Integer> affected(Scenario lesson, Scene before, Scene after) {
        return IntStream.range(0, lesson.captions().size())
                .filter(index -> lesson.sceneOf(lesson.captions().get(index)).equals(before)
                        && !before.matchesUntil(lesson.captions().get(index).round(), after))
                .boxed()
                .toList();
    }

    /** Makes one scene another. With {@code evenIfAffected} all its captions follow. Otherwise only those do that cannot tell
     * the difference, and do not lead on to one that stays behind, so that playing still goes from each to the next.
     */
    public static Scenario revised(Scenario lesson, Scene before, Scene after, boolean evenIfAffected) {
        return changed(lesson, captions -> {
            boolean nextStays = false;
            for (int index = captions.size() - 1; index >= 0; index--) {
                Caption caption = captions.get(index);
                boolean concerned = caption.scene().equals(Optional.of(before));
                boolean follows =
                        concerned && (evenIfAffected || (!nextStays && before.matchesUntil(caption.round(), after)));
                if (follows) {
                    captions.set(
                            index, caption.with(Optional.of(after), carriedOver(caption.direction(), before, after)));
                }
                nextStays = concerned && !follows;
            }
        });
    }

    /** Keeps those directions that still have a meaning. */
    private static Direction carriedOver(Direction direction, Scene before, Scene after) {
        Map<String, String> values = direction.values(before.run().setup().protocol());
        while (true) {
            try {
                return Direction.parse(values, after).with(direction.experiment());
            } catch (BadInputException noMeaning) {
                Objects.requireNonNull(values.remove(noMeaning.key()));
            }
        }
    }

    /** Such as "captions 2, 3 and 5". */
    public static String named(List<Integer> captions) {
        List<String> numbers =
                captions.stream().map(index -> Integer.toString(index + 1)).toList();
        int last = numbers.size() - 1;
        return last == 0
                ? "caption " + numbers.get(0)
                : "captions " + String.join(", ", numbers.subList(0, last)) + " and " + numbers.get(last);
    }

    private static Scenario changed(Scenario lesson, Consumer<List<Caption>> change) {
        List<Caption> captions = lesson.captions().stream()
                .map(caption -> caption.with(Optional.of(lesson.sceneOf(caption)), caption.direction()))
                .collect(Collectors.toCollection(ArrayList::new));
        change.accept(captions);
        Scene first = captions.stream().findFirst().flatMap(Caption::scene).orElse(lesson.scene());
        Scenario result = new Scenario(lesson.title(), first.run(), lesson.openAt(), captions, first.race());
        if (result.captions().stream()
                .map(Caption::round)
                .toList()
                .equals(captions.stream().map(Caption::round).toList())) {
            return result;
        }
        // Plain captions have been sorted by round. One direction makes them keep the order that was asked for.
        Caption opening = captions.get(0);
        captions.set(
                0,
                opening.with(
                        opening.scene(),
                        Direction.parse(
                                Map.of(
                                        Direction.SHOW,
                                        Names.of(first.race().isEmpty() ? Picture.FIELD : Picture.LANES)),
                                first)));
        return new Scenario(lesson.title(), first.run(), lesson.openAt(), captions, first.race());
    }
}
