package org.clockwheel.story;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Rectangle2D;
import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.clockwheel.Runs;
import org.clockwheel.Snapshots;
import org.clockwheel.chart.Look;
import org.clockwheel.chart.Palette;
import org.clockwheel.chart.internal.agents.AgentMarks;
import org.clockwheel.chart.internal.page.Viewing;
import org.clockwheel.chart.internal.picture.Picture;
import org.clockwheel.chart.internal.picture.Screen;
import org.clockwheel.chart.internal.picture.View;
import org.clockwheel.chart.internal.plot.RoundAxis;
import org.clockwheel.chart.plot.TimeScale;
import org.clockwheel.cli.Shell;
import org.clockwheel.protocol.Register;
import org.clockwheel.scenario.Scenario;
import org.clockwheel.simulation.Attack;
import org.clockwheel.simulation.Fault;
import org.clockwheel.simulation.Population;
import org.clockwheel.simulation.Run;
import org.clockwheel.simulation.Setup;
import org.clockwheel.simulation.Simulation;
import org.clockwheel.simulation.Target;
import org.clockwheel.simulation.live.Lens;
import org.clockwheel.simulation.live.Snapshot;
import org.clockwheel.words.Headline;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.NodeList;

/** The marks and the verdict in runs where they could easily say something untrue. */
class MarksTest {
    private static final Look WINDOW = new Look(new Palette("dark"), 14, false);
    private static final Viewing STILL = Viewing.still(TimeScale.AUTO);
    private static final Rectangle2D STAGE = new Rectangle2D.Double(0, 0, 1252, 640);

    private static Snapshot opened(String name, Lens lens) {
        Scenario scenario = Snapshots.scenario(name);
        return Snapshots.at(scenario.run(), scenario.openAt(), lens);
    }

    private static List<String> overview(Snapshot snapshot) {
        WrittenWords surface = new WrittenWords();
        new Screen(snapshot, STILL, View.OVERVIEW.places(snapshot, STILL, Picture.MAJORITY))
                .paint(surface, STAGE, WINDOW);
        return surface.text().replace('\u00a0', ' ').lines().toList();
    }

    @Test
    void faultsOfOneKindInOneRoundAddUp() {
        assertThat(overview(opened("three-clicks", Lens.AUTO))).contains("3 scrambled");
    }

    @Test
    void aSwitchThatReachesOnlySomeAgentsSaysSo() {
        Fault some = new Fault(2, Attack.of(Attack.Kind.CHANGE_MIND), new Target.Count(2));
        Snapshot snapshot = Snapshots.at(new Run(Runs.setup("voter agents=100"), List.of(some)), 3);
        assertThat(overview(snapshot)).contains("sources among 2 switch");
        assertThat(some.describe(snapshot.protocol())).startsWith("The sources among 2");
    }

    @Test
    void aScrambledCounterIsNamedAndCounted() {
        assertThat(overview(opened("one-layer", Lens.AUTO))).contains("C₂ scrambled in 4 agents");
    }

    @Test
    void discsBearTheValueThatColoursThem() {
        Snapshot snapshot = opened("one-layer", new Lens(Lens.Kind.LAYER, 1));
        Population agents = Runs.at(snapshot.run(), snapshot.round()).population();
        Register counter = snapshot.protocol().layers().get(1).register();
        for (int agent = 0; agent < agents.size(); agent++) {
            assertThat(AgentMarks.valueIn(snapshot.tableau(), agent))
                    .isEqualTo(Long.toString(agents.value(agent, counter)));
        }
    }

    @Test
    void theLatestRecoveryKeepsItsRoomLongAfterwards() {
        Snapshot snapshot = Snapshots.at(Snapshots.scenario("one-layer").run(), 12_000);
        RoundAxis axis = Picture.CASCADE
                .paint(new WrittenWords(), STAGE, WINDOW, snapshot, STILL)
                .orElseThrow();
        assertThat(axis.xOf(5366 + 28) - axis.xOf(5366))
                .isGreaterThan(0.2 * axis.area().getWidth());
    }

    @Test
    void afterASwitchTheMarkedPollIsTheOneThatChangesTheOutputs() {
        Run run = Snapshots.scenario("sources-switch").run();
        Snapshot snapshot = Snapshots.at(run, 47_382);
        Simulation ahead = Runs.at(run, 47_382);
        while (ahead.counts().commonestOutput().value() == 1) {
            ahead.step();
        }
        assertThat(Periods.awaitedEnd(snapshot)).hasValue(ahead.round());
        assertThat(overview(snapshot))
                .contains("sources switch")
                .anyMatch(line -> line.startsWith("fresh poll ends"))
                .noneMatch(line -> line.contains("fault"));
    }

    @Test
    void aRightTimeByChanceIsNoSuccess() {
        Setup setup = Runs.setup("syn-clock agents=24 modulus=60 start=synchronized");
        Snapshot lucky = IntStream.range(1, 1000)
                .mapToObj(seed -> Snapshots.at(
                        new Run(
                                setup.with("seed", Integer.toString(seed)),
                                List.of(new Fault(9, Attack.of(Attack.Kind.SCRAMBLE), new Target.Count(1)))),
                        9))
                .filter(each -> each.reading().output().share() == 1
                        && each.tableau().face().digits().stream()
                                        .filter(digit -> digit.share() < 1)
                                        .count()
                                >= 3)
                .findFirst()
                .orElseThrow();
        assertThat(Headline.of(lucky).met()).isFalse();
        assertThat(Headline.of(lucky).verdict()).doesNotContain("✓").endsWith("for now");
    }

    @ParameterizedTest
    @ValueSource(strings = {"wheel", "overview"})
    void aFigureNamesTheLargerCampsInRealText(String figure) throws Exception {
        byte[] svg = Shell.call(
                        "run --protocol syn-simple -n 500 --modulus 1024 --start split --seed 1 --rounds 0 --chart - --format svg --figure",
                        figure)
                .bytes();
        NodeList texts = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(svg))
                .getElementsByTagName("text");
        assertThat(IntStream.range(0, texts.getLength())
                        .mapToObj(index -> texts.item(index).getTextContent()))
                .contains("0", "512");
    }
}
