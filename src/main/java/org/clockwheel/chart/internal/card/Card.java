package org.clockwheel.chart.internal.card;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.clockwheel.chart.Look;
import org.clockwheel.chart.internal.page.Box;
import org.clockwheel.protocol.Protocol;
import org.clockwheel.simulation.insight.Followed;

/**
 * The card of the agent that is followed, laid out: the painter draws this value, and the mouse asks it.
 *
 * @param em the size of its type
 * @param buttons the room that is left for the window's buttons
 */
public record Card(
        Followed followed, double em, Box frame, Box title, Box buttons, Box names, List<Column> columns, Box vote) {
    /** In ems. */
    static final double LINE = 1.75;

    private static final double TITLE = 2.3;
    private static final double VOTE = 14.5;
    private static final int MOST_HOLDINGS = 6;

    /**
     * One register, or with none the output.
     *
     * @param own where the agent's value is. Its name and the arrow for one more are above, and the crowd's value below
     */
    public record Column(Optional<Followed.Holding> holding, Box own) {
        Box line(int below) {
            return new Box(own.x, own.y + below * own.height, own.width, own.height);
        }

        /** The arrows that take one off, and add one. */
        public Box arrow(int change) {
            Box line = line(1);
            return change < 0 ? line.cutLeft(line.width / 2) : line.cutRight(line.width / 2);
        }
    }

    /** Cuts the card off the top of an area. */
    public static Card cutFrom(Box area, Followed followed, Protocol protocol, Look look) {
        double em = Math.max(look.leastText(), Math.min(look.em(), area.width / 44));
        Box frame = area.cutTop((TITLE + 5 * LINE + 0.5) * em);
        area.cutTop(0.3 * em);
        Box inside = frame.inset(0.7 * em, 0.25 * em);
        Box title = inside.cutTop(TITLE * em);
        Box buttons = title.cutRight(Math.min(0.55 * title.width, 21 * em));
        Box vote = inside.cutRight(VOTE * em);
        inside.cutRight(em);
        Box names = inside.cutLeft(3.6 * em);
        List<Optional<Followed.Holding>> shown = new ArrayList<>(followed.holdings().stream()
                .limit(MOST_HOLDINGS)
                .map(Optional::of)
                .toList());
        // A lone register that makes the output would only be repeated by it.
        if (shown.size() != 1 || followed.holdings().get(0).range() != protocol.outputs()) {
            shown.add(Optional.empty());
        }
        double width = Math.min(6.5 * em, inside.width / shown.size());
        List<Column> columns = shown.stream()
                .map(holding -> {
                    Box column = inside.cutLeft(width);
                    return new Column(
                            holding,
                            new Box(column.x + 0.1 * em, column.y + 1.2 * LINE * em, width - 0.2 * em, LINE * em));
                })
                .toList();
        return new Card(followed, em, frame, title, buttons, names, columns, vote);
    }
}
