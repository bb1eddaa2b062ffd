package org.clockwheel;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.clockwheel.chart.LayerWords;
import org.clockwheel.chart.Look;
import org.clockwheel.chart.export.Animation;
import org.clockwheel.chart.export.Figure;
import org.clockwheel.chart.export.PageSize;
import org.clockwheel.chart.export.RunFigure;
import org.clockwheel.chart.field.ClassPainter;
import org.clockwheel.chart.field.FieldLayout;
import org.clockwheel.chart.field.FieldPainter;
import org.clockwheel.chart.plot.RunChart;
import org.clockwheel.chart.plot.RunData;
import org.clockwheel.chart.plot.TimeScale;
import org.clockwheel.protocol.Protocol;
import org.clockwheel.protocol.Sources;
import org.clockwheel.scenario.Caption;
import org.clockwheel.scenario.Direction;
import org.clockwheel.simulation.Inspection;
import org.clockwheel.simulation.Interference;
import org.clockwheel.simulation.Run;
import org.clockwheel.simulation.Simulation;
import org.clockwheel.simulation.Stability;
import org.clockwheel.simulation.insight.Focus;
import org.clockwheel.simulation.insight.Race;
import org.clockwheel.simulation.live.Lens;
import org.clockwheel.simulation.live.Snapshot;
import org.clockwheel.simulation.live.Verdict;
import org.jfree.chart.JFreeChart;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What was released must keep working, although the program no longer calls it. */
@SuppressWarnings("deprecation")
class DeprecatedApiTest {
    private static Snapshot afterTwentyRounds(String words) {
        Race race = new Race(Run.of(Runs.setup(words)), List.of());
        IntStream.range(0, 20).forEach(round -> race.step());
        return Snapshot.of(race, Lens.OUTPUT, new Focus(0, 0));
    }

    @ParameterizedTest
    @CsvSource({
        "AGREEMENT, Agreement on each counter",
        "OPINIONS, Agreement on the time",
        "WHEEL, The wheel at round 20",
        "FIELD, The agents at round 20"
    })
    void aRunFigureIsTitledAndDrawn(RunFigure kind, String subject) {
        Snapshot shown = afterTwentyRounds("syn-clock agents=30");
        Figure figure = kind.of(RunData.of(shown), shown.tableau(), TimeScale.LINEAR, "");
        assertThat(figure.title()).contains("n = 30. " + subject);
        assertThat(figure.notes()).singleElement().asString().endsWith("--rounds 20");
        PageSize size = new PageSize(480, 270, 96);
        Figure blank = new Figure(figure.title(), figure.notes(), (graphics, area, look) -> {});
        assertThat(pixels(figure.render(size))).isNotEqualTo(pixels(blank.render(size)));
    }

    private static int[] pixels(BufferedImage image) {
        return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    }

    @Test
    void aRunChartFindsTheLineUnderAPoint() {
        RunData agreed = RunData.of(afterTwentyRounds("syn-clock agents=30 start=synchronized"));
        JFreeChart chart = RunChart.AGREEMENT.build(agreed, TimeScale.LINEAR, Look.forPrint(12), 400, -1);
        Rectangle2D area = new Rectangle2D.Double(0, 0, 400, 200);
        assertThat(RunChart.trackNear(chart, area, new Point2D.Double(1, 0), 20))
                .isPresent();
        assertThat(RunChart.trackNear(chart, area, new Point2D.Double(1, 100), 20))
                .isEmpty();
    }

    @Test
    void layerWordsStarTheBitsThatTheOutputIgnores() {
        Protocol clock = Runs.setup("syn-phase-spread").protocol();
        assertThat(clock.layers().stream().map(LayerWords::label))
                .containsExactly("C₅", "C₄", "C₃", "C₂", "C₁", "C*", "Q");
        assertThat(LayerWords.footnote(clock))
                .hasValue("* Once the faster counters agree, the output ignores counter C.");
        assertThat(LayerWords.footnote(Runs.setup("syn-simple").protocol())).isEmpty();
    }

    @Test
    void anInspectionReplaysTheRoundThatWasPlayed() {
        Simulation simulation = Runs.start("syn-simple agents=30");
        Simulation.Saved saved = simulation.save();
        long before = Inspection.of(simulation, 3).output();
        List<Inspection.Pull> pulls = simulation.nextExchange().pullsOf(3);
        simulation.step();
        Inspection now = Inspection.of(simulation, 3, Optional.of(saved));
        Inspection.LastRound last = now.lastRound().orElseThrow();
        assertThat(last.pulls()).isEqualTo(pulls);
        assertThat(last.votes()).extracting(Inspection.Vote::own).containsExactly(before);
        assertThat(last.changes()).extracting(Inspection.Change::after).containsExactly(now.output());
        assertThat(last.overwritten()).isFalse();
    }

    @Test
    void anOldConstructorLeavesTheNewPartsEmpty() {
        OptionalLong one = OptionalLong.of(1);
        OptionalLong two = OptionalLong.of(2);
        OptionalLong none = OptionalLong.empty();
        assertThat(new Stability(one, two, none)).isEqualTo(new Stability(one, two, none, 0, none));
        assertThat(new Verdict(Stability.START, Sources.NONE, 1, 2, List.of()))
                .isEqualTo(new Verdict(Stability.START, Sources.NONE, 1, 2, List.of(), Interference.NONE));
        assertThat(new Caption(4, "Look.", true, Optional.empty()))
                .isEqualTo(new Caption(4, "Look.", true, Optional.empty(), "", Optional.empty(), Direction.NONE));
        Run run = Run.of(Runs.setup("voter"));
        assertThat(new Animation(run, 1, 9, 5, TimeScale.LOG, Lens.AUTO))
                .isEqualTo(new Animation(run, 1, 9, 5, TimeScale.LOG, Lens.AUTO, List.of()));
    }

    @Test
    void theOldPaintersStillDraw() {
        Race race = new Race(Run.of(Runs.setup("voter agents=12")), List.of());
        race.first().stepAndRemember();
        Snapshot snapshot = Snapshot.of(race, Lens.AUTO, new Focus(0, 0));
        Inspection agent =
                Inspection.of(race.first().simulation(), 0, race.first().roundBefore());
        FieldLayout layout = FieldLayout.of(12, new Rectangle2D.Double(0, 0, 200, 200));
        Look look = Look.forPrint(10);
        List<Consumer<Graphics2D>> painters = List.of(
                graphics -> new ClassPainter(graphics, look).paintPulls(snapshot, layout),
                graphics -> new FieldPainter(graphics, look).paintInspection(agent, layout, true));
        for (Consumer<Graphics2D> painter : painters) {
            BufferedImage image = new BufferedImage(200, 200, BufferedImage.TYPE_INT_ARGB);
            painter.accept(image.createGraphics());
            assertThat(IntStream.of(image.getRGB(0, 0, 200, 200, null, 0, 200))
                            .filter(pixel -> pixel != 0)
                            .count())
                    .isGreaterThan(100);
        }
        assertThat(look.palette().agreed(0, 3)).isEqualTo(look.palette().agreeing());
    }
}
