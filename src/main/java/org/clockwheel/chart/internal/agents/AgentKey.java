package org.clockwheel.chart.internal.agents;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.clockwheel.chart.Palette;
import org.clockwheel.protocol.Description;
import org.clockwheel.protocol.Goal;
import org.clockwheel.simulation.live.Lens;
import org.clockwheel.simulation.live.Portrait;
import org.clockwheel.simulation.live.Rank;
import org.clockwheel.simulation.live.Shade;
import org.clockwheel.simulation.live.Tableau;
import org.clockwheel.text.Words;

/** One entry of the key to the agents' marks. */
public record AgentKey(Rank rank, Shade shade, String text) {

    /** What the agents' colours stand for, then their shapes. Bands of values have a strip, and no entries. */
    public static List<AgentKey> allOf(Description protocol, Portrait portrait, OptionalLong rightBit) {
        List<AgentKey> keys = new ArrayList<>();
        Lens lens = portrait.lens();
        if (lens.kind() == Lens.Kind.GAUGE) {
            keys.add(ordinary(Shade.ON, nameOf(lens, protocol)));
            keys.add(ordinary(Shade.OFF, "not " + nameOf(lens, protocol)));
        } else if (lens.kind() == Lens.Kind.SPOKEN) {
            keys.addAll(List.of(
                    ordinary(Shade.ONE, "speaks 1"), ordinary(Shade.ZERO, "speaks 0"), ordinary(Shade.OFF, "silent")));
        } else if (lens.kind() == Lens.Kind.OUTPUT
                && protocol.goal() != Goal.CLOCK
                && !portrait.bands().exist()) {
            Optional<Shade> wrong = AgentMarks.wrongShade(portrait, rightBit);
            for (Shade shade : List.of(Shade.ONE, Shade.ZERO)) {
                String bit = shade == Shade.ONE ? "1" : "0";
                keys.add(ordinary(
                        shade,
                        wrong.map(bad -> (bad == shade ? "wrong (" : "right (") + bit + ")")
                                .orElse(bit)));
            }
        } else if (portrait.zoneRange() > 0) {
            keys.addAll(List.of(ordinary(Shade.IN_STEP, "commonest time"), ordinary(Shade.AHEAD, "other times")));
        } else if (!portrait.bands().exist()) {
            keys.addAll(List.of(ordinary(Shade.IN_STEP, "agree"), ordinary(Shade.AHEAD, "differ")));
        }
        if (portrait.specialAgents().anyMatch(agent -> portrait.rank(agent) != Rank.BYZANTINE)) {
            keys.add(new AgentKey(rightBit.orElse(1) == 1 ? Rank.SOURCE_OF_1 : Rank.SOURCE_OF_0, Shade.OFF, "source"));
        }
        if (portrait.specialAgents().anyMatch(agent -> portrait.rank(agent) == Rank.BYZANTINE)) {
            keys.add(new AgentKey(Rank.BYZANTINE, Shade.OFF, "liar"));
        }
        return keys;
    }

    private static AgentKey ordinary(Shade shade, String text) {
        return new AgentKey(Rank.ORDINARY, shade, text);
    }

    /** What a lens shows, such as "C₂" or "output". */
    public static String nameOf(Lens lens, Description protocol) {
        return switch (lens.kind()) {
            case AUTO -> "auto";
            case OUTPUT -> "output";
            case LAYER -> protocol.layers().get(lens.index()).register().symbol();
            case GAUGE ->
                protocol.guide()
                        .term(protocol.gauges().get(lens.index()).label())
                        .name();
            case SPOKEN -> "spoken bit";
        };
    }

    /** Such as "500 agents", with the counter that they are coloured by. */
    public static String title(Tableau tableau) {
        return String.join(", ", titleParts(tableau));
    }

    public static List<String> titleParts(Tableau tableau) {
        Lens lens = tableau.portrait().lens();
        String agents = Words.count(tableau.setup().agents(), "agent");
        return lens.kind() == Lens.Kind.LAYER
                ? List.of(agents, nameOf(lens, tableau.setup().protocol()) + " only")
                : List.of(agents);
    }

    /** Its mark. Where the agents are discs with numbers, a 0 is no ring. */
    public void paint(AgentMarks marks, Point2D at, double size, boolean asDiscs) {
        if (rank != Rank.ORDINARY) {
            marks.marker(rank, shade, at, size);
        } else if (asDiscs && !marks.wrong().equals(Optional.of(shade))) {
            marks.numbered("", Shade.ON, marks.look().palette().get(Palette.shadeName(shade)), at, 1.1 * size);
        } else {
            marks.dot(shade, at, 1.1 * size);
        }
    }
}
