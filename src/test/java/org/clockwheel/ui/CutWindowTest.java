package org.clockwheel.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import org.clockwheel.Runs;
import org.clockwheel.chart.internal.agents.CutLine;
import org.clockwheel.chart.internal.wheel.Wheel;
import org.clockwheel.scenario.Scenario;
import org.clockwheel.simulation.Run;
import org.clockwheel.simulation.internal.network.Sides;
import org.clockwheel.ui.core.Command;
import org.junit.jupiter.api.Test;

/** Cutting the network, mixing its sides and healing it, with the mouse. */
class CutWindowTest extends WindowTestBase {
    private Point2D onTheCutAt(double mix) {
        CutLine line = wheel().hub().cut().orElseThrow();
        return onWheel(new java.awt.geom.Point2D.Double(line.x(), line.yOf(mix)));
    }

    @Test
    void aLineCutsTheKnobMixesAndItsTopHeals() {
        load(new Scenario("", Run.of(Runs.setup("maj-consensus agents=200 start=split")), 0, List.of()));
        settled();
        Point2D middle = onWheel(wheel().hub().middle());
        give(Command.CUT);
        drag(middle.subtract(0, 60)).dropTo(middle.add(0, 60));
        Sides sides = settled().verdict().interference().network().sides().orElseThrow();
        assertThat(sides.size(0)).isBetween(50, 150);
        Wheel parted = wheel();
        assertThat(IntStream.range(0, 200))
                .allMatch(agent -> (parted.hub().centre(agent).getX()
                                < parted.hub().cut().orElseThrow().x())
                        == (sides.sideOf(agent) == 0));
        drag(onTheCutAt(0)).dropTo(onTheCutAt(0.3));
        assertThat(settled().verdict().interference().network().mix()).isCloseTo(0.3, within(0.011));
        drag(onTheCutAt(0.3)).dropTo(onTheCutAt(1));
        assertThat(settled().verdict().interference().network().sides()).isEmpty();
        give(Command.UNDO);
        assertThat(settled().verdict().interference().network().sides()).contains(sides);
    }
}
