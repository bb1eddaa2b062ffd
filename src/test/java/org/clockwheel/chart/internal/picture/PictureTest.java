package org.clockwheel.chart.internal.picture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.clockwheel.Runs;
import org.clockwheel.chart.Look;
import org.clockwheel.chart.Palette;
import org.clockwheel.chart.internal.page.Viewing;
import org.clockwheel.chart.plot.TimeScale;
import org.clockwheel.protocol.rules.Catalogue;
import org.clockwheel.protocol.rules.Lineage;
import org.clockwheel.simulation.Run;
import org.clockwheel.simulation.insight.Focus;
import org.clockwheel.simulation.insight.Race;
import org.clockwheel.simulation.live.Lens;
import org.clockwheel.simulation.live.Snapshot;
import org.clockwheel.story.Proofs;
import org.clockwheel.words.Headline;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every picture of every protocol can be drawn, stays in its frame, and says what is so. */
class PictureTest {
    private static final Look PROJECTOR = new Look(new Palette("projector"), 16, false);
    private static final Viewing STILL = Viewing.still(TimeScale.AUTO);

    /** The room that the window has for its pictures at 1280×720, with a caption below them. */
    private static final Rectangle2D STAGE = new Rectangle2D.Double(40, 40, 1248, 340);

    private static Snapshot at(String words, long round, int level) {
        Race race = new Race(Run.of(Runs.setup(words)), List.of());
        race.first().seek(round);
        return Snapshot.of(race, Lens.AUTO, new Focus(1, level));
    }

    @ParameterizedTest
    @MethodSource("org.clockwheel.Runs#protocolNames")
    void nothingIsClippedOnAProjector(String name) {
        for (Snapshot snapshot : List.of(
                at(name + " agents=60", 0, 0),
                at(name + " agents=60 start=synchronized", 2100, 1),
                at(name + " agents=2 byzantine=2 emul=1", 3, 2))) {
            Set<View.Place> places = new HashSet<>();
            for (View view : View.values()) {
                Stream.of(Picture.SPEAKERS, Picture.BITS, Picture.FILING, Picture.MAJORITY)
                        .forEach(proof -> places.addAll(view.places(snapshot, STILL, proof)));
            }
            for (View.Place place : places) {
                Rectangle2D frame = place.in(STAGE, View.GAP * PROJECTOR.em());
                Rectangle ink = inkOf(place.picture(), frame, snapshot);
                ink.grow(-2, -2);
                assertThat(frame.contains(ink))
                        .as("%s of %s: %s in %s", place.picture(), snapshot.setup(), ink, frame)
                        .isTrue();
                assertThat(place.picture().sentence(snapshot, STILL)).hasSizeBetween(10, 110);
            }
        }
    }

    private static Rectangle inkOf(Picture picture, Rectangle2D frame, Snapshot snapshot) {
        BufferedImage image = new BufferedImage(1330, 420, BufferedImage.TYPE_INT_ARGB);
        Graphics2D graphics = image.createGraphics();
        // As in the window and the exports. Otherwise letters are drawn wider than they are measured.
        graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        picture.paint(graphics, frame, PROJECTOR, snapshot, STILL);
        int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
        Rectangle ink = new Rectangle(0, 0, -1, -1);
        for (int index = 0; index < pixels.length; index++) {
            if (pixels[index] != 0) {
                ink.add(index % image.getWidth(), index / image.getWidth());
            }
        }
        return ink;
    }

    @Test
    void wrongLooksWrongEvenWhenTheClocksNearlyAgree() {
        Snapshot snapshot = at("syn-phase-spread seed=3", 20_000, 0);
        assertThat(Headline.of(snapshot).verdict()).isEqualTo("1\u00a0% right");
        assertThat(snapshot.tableau().portrait().lens()).isEqualTo(Lens.OUTPUT);
        assertThat(Picture.WHEEL.sentence(snapshot, STILL)).contains("Q", "Outputs need one clock");
    }

    @Test
    void theRunsStepsLieOnTheMajorityMap() {
        List<Double> shares =
                Proofs.majoritySteps(at("maj-consensus agents=100000 start=synchronized corrupt=0.9", 12, 0));
        assertThat(shares).hasSizeGreaterThan(6);
        for (int round = 1; round < shares.size(); round++) {
            assertThat(shares.get(round))
                    .isCloseTo(
                            3 * Math.pow(shares.get(round - 1), 2) - 2 * Math.pow(shares.get(round - 1), 3),
                            within(0.007));
        }
    }

    @Test
    void theMapHasEveryProtocolOnce() {
        assertThat(Lineage.all().stream().flatMap(row -> row.entries().stream()))
                .containsExactlyInAnyOrderElementsOf(Catalogue.entries());
    }
}
