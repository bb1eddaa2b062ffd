package org.clockwheel.chart.internal.picture;

import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.clockwheel.chart.internal.Plotted;
import org.clockwheel.simulation.insight.ClockFace;
import org.clockwheel.simulation.internal.measure.Camps;
import org.clockwheel.simulation.live.Portrait;
import org.clockwheel.simulation.live.Snapshot;
import org.clockwheel.text.Names;
import org.clockwheel.words.Labels;

/** Takes down the numbers of the pictures that show one round. The charts take down their own. */
final class PictureNumbers {
    private PictureNumbers() {}

    static void note(Picture picture, Snapshot snapshot, Plotted numbers) {
        switch (picture) {
            case WHEEL, CHAIN -> camps(snapshot, "", numbers);
            case FIELD -> agents(snapshot, numbers);
            case LANES, LANE_AGENTS ->
                IntStream.range(0, snapshot.lanes().size())
                        .forEach(
                                lane -> camps(snapshot.lanes().get(lane), Labels.lane(snapshot, lane) + ": ", numbers));
            case EXCHANGE ->
                snapshot.encounter().ifPresent(turn -> {
                    numbers.add("shown", 0, (double) turn.shown());
                    IntStream.range(0, turn.pulls().size())
                            .forEach(pull -> numbers.add("pulled", pull, (double)
                                    turn.pulls().get(pull).message()));
                    snapshot.protocol().registers().forEach(register -> {
                        numbers.add(register.name(), (double) turn.round(), (double) turn.before(register));
                        numbers.add(register.name(), turn.round() + 1.0, (double) turn.after(register));
                    });
                });
            default -> {}
        }
    }

    /** Each camp's value and share. */
    private static void camps(Snapshot snapshot, String lane, Plotted numbers) {
        ClockFace face = snapshot.tableau().face();
        BiConsumer<String, Camps> ring = (name, camps) ->
                camps.largest().forEach(camp -> numbers.add(lane + name, (double) camp.value(), camps.shareOf(camp)));
        IntStream.range(0, face.digits().size())
                .forEach(layer -> ring.accept(
                        snapshot.protocol().layers().get(layer).register().symbol(),
                        face.digits().get(layer).camps()));
        face.times().ifPresent(times -> ring.accept("time", times));
        numbers.add(
                lane + "output",
                (double) snapshot.reading().output().value(),
                snapshot.reading().output().share());
    }

    /** Each agent is a point of the series that its colour stands for. */
    private static void agents(Snapshot snapshot, Plotted numbers) {
        Portrait portrait = snapshot.tableau().portrait();
        for (int agent = 0; agent < portrait.size(); agent++) {
            numbers.add(
                    portrait.bands().exist()
                            ? "output " + portrait.bands().name(portrait.band(agent))
                            : Names.of(portrait.shade(agent)),
                    agent,
                    1);
        }
    }
}
