package org.clockwheel.chart.internal.card;

import java.awt.geom.Line2D;
import org.clockwheel.chart.Pen;
import org.clockwheel.chart.internal.Calm;
import org.clockwheel.chart.internal.page.Box;
import org.clockwheel.chart.internal.page.Page;
import org.clockwheel.protocol.Bits;
import org.clockwheel.protocol.Goal;
import org.clockwheel.protocol.Layer;
import org.clockwheel.protocol.Protocol;
import org.clockwheel.simulation.Inspection;
import org.clockwheel.simulation.insight.Encounter;
import org.clockwheel.simulation.insight.Followed;
import org.clockwheel.simulation.live.Snapshot;
import org.clockwheel.text.Words;

/** Draws an agent's card: its values over the crowd's, and beside them the vote that matters. */
public record CardDrawing(Page page, Card card, Snapshot snapshot, double pace) {
    /** A longer word is shown as a number alone. */
    private static final int MOST_BITS = 8;

    private static final int MOST_PULLS = 3;

    public void paint() {
        Followed followed = card.followed();
        page.fill(
                page.box(card.frame().x, card.frame().y, card.frame().width, card.frame().height),
                page.palette.get("raised"));
        Box title = Box.of(card.title());
        String name = (followed.coming().lies() ? "Liar " : "Agent ") + Words.number(followed.agent());
        page.left(
                name, page.strong(), page.palette.ink(), title.cutLeft(Pen.width(name, page.strong()) + 0.6 * page.em));
        page.left(
                standing(), page.strong(), followed.isRight() ? page.palette.good() : page.palette.dissenting(), title);
        card.columns().forEach(this::column);
        Card.Column first = card.columns().get(0);
        page.left("its", page.body(), page.palette.ink(), card.names().beside(first.own()));
        page.left("crowd", page.body(), page.palette.softInk(), card.names().beside(first.line(2)));
        followed.turn().ifPresent(this::turn);
    }

    private String standing() {
        Followed followed = card.followed();
        boolean wrongBit = snapshot.tableau().rightBit().isPresent() && followed.output() != followed.wantedOutput();
        return followed.isRight() ? "✓ in step" : wrongBit ? "is wrong" : "differs";
    }

    private void column(Card.Column column) {
        Followed followed = card.followed();
        Protocol protocol = snapshot.protocol();
        boolean isClock = protocol.goal() == Goal.CLOCK;
        long own = column.holding().map(Followed.Holding::own).orElse(followed.output());
        long crowd = column.holding()
                .map(Followed.Holding::crowd)
                .orElse(
                        isClock || protocol.outputs() > 2
                                ? followed.wantedOutput()
                                : snapshot.reading().ones() > 0.5 ? 1L : 0L);
        boolean off = column.holding().map(Followed.Holding::differs).orElse(own != followed.wantedOutput());
        long period = column.holding()
                .filter(holding -> holding.layer() >= 0)
                .map(holding -> protocol.layers().get(holding.layer()).roundsPerStep())
                .orElse(1L);
        boolean readable = Calm.canRead(pace, period);
        Box cell = column.own();
        page.centred(
                column.holding().map(holding -> holding.register().symbol()).orElse(isClock ? "time" : "output"),
                page.strong(),
                page.palette.ink(),
                column.line(-1));
        page.cell(
                readable ? Long.toString(own) : "",
                off ? page.palette.dissenting() : page.palette.agreeing(),
                cell.x,
                cell.y,
                cell.width,
                cell.height);
        if (column.holding().isPresent() && !page.look.print()) {
            for (int change : new int[] {-1, 1}) {
                Box arrow = column.arrow(change);
                page.fill(
                        Pen.polygon(
                                3,
                                arrow.getCenterX(),
                                arrow.getCenterY() - 0.15 * page.em,
                                0.42 * page.em,
                                change * Math.PI / 2),
                        page.palette.softInk());
            }
        }
        page.centred(readable ? Long.toString(crowd) : "", page.strong(), page.palette.softInk(), column.line(2));
    }

    private void turn(Encounter turn) {
        Box table = Box.of(card.vote());
        long ahead = turn.round() + 1 - snapshot.round();
        String when = ahead == 0 ? "just now" : ahead == 1 ? "next round" : "in " + Words.count(ahead, "round");
        String what =
                turn.vote().map(vote -> vote.register().symbol() + " vote, ").orElse("Pulls, ");
        page.left(what + when, page.strong(), page.palette.ink(), table.cutTop(Card.LINE * page.em));
        if (turn.vote().isEmpty()) {
            turn.pulls().stream()
                    .limit(MOST_PULLS)
                    .forEach(pull -> word(
                            "pulled",
                            pull.message(),
                            pull.message(),
                            turn.level().messageBits(),
                            table));
            word("output", turn.output(), turn.output(), 0, table);
            return;
        }
        Inspection.Vote vote = turn.vote().get();
        int bits = snapshot.protocol().layers().stream()
                .filter(layer -> layer.register().equals(vote.register()) && layer.reachesOutput())
                .mapToInt(Layer::liveBits)
                .findFirst()
                .orElse(vote.register().bits());
        word("its own", vote.own(), vote.result(), bits, table);
        word("pulled", vote.first(), vote.result(), bits, table);
        word("pulled", vote.second(), vote.result(), bits, table);
        page.draw(new Line2D.Double(table.x, table.y, table.getMaxX(), table.y), page.palette.softInk(), 1);
        word("majority", vote.result(), vote.result(), bits, table);
    }

    /** One line of a vote. The bits that are outvoted have the colour of dissent. */
    private void word(String name, long whole, long winner, int bits, Box table) {
        Box line = table.cutTop(Card.LINE * page.em).inset(0, 0.1 * page.em);
        long value = bits == 0 ? whole : Bits.low(whole, bits);
        page.left(name, page.small(), page.palette.softInk(), line.cutLeft(4.3 * page.em));
        double width = Math.min(1.6 * page.em, (line.width - 2.6 * page.em) / Math.max(1, bits));
        for (int place = bits - 1; place >= 0 && bits <= MOST_BITS; place--) {
            Box cell = line.cutLeft(width);
            page.cell(
                    Long.toString(Bits.bit(value, place)),
                    Bits.bit(value ^ winner, place) == 1 ? page.palette.dissenting() : page.palette.panel(),
                    cell.x,
                    cell.y,
                    cell.width - 2,
                    cell.height);
        }
        page.left(
                (bits > 1 && bits <= MOST_BITS ? " = " : "") + (bits == 1 ? "" : Long.toString(value)),
                page.strong(),
                page.palette.ink(),
                line);
    }
}
