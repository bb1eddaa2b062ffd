package org.clockwheel.chart.internal.exchange;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.clockwheel.chart.Palette;
import org.clockwheel.chart.internal.page.Box;
import org.clockwheel.chart.internal.page.Page;
import org.clockwheel.protocol.Bits;
import org.clockwheel.protocol.Relay;
import org.clockwheel.simulation.insight.Encounter;

/** An exchange under a compiler: one bit of each sender's long message crosses beside its place, and is filed. */
final class RelayDrawing {
    private static final int MOST_SHOWN = 8;

    private final Page page;
    private final Palette palette;
    private final Cells cells;
    private final Encounter encounter;
    private final Relay relay;
    private final Unfolding shown;
    private final int bits;
    private final int placeBits;

    RelayDrawing(Page page, Encounter encounter, Relay relay, Unfolding shown) {
        this.page = page;
        this.encounter = encounter;
        this.relay = relay;
        this.shown = shown;
        palette = page.palette;
        cells = new Cells(page);
        bits = relay.inner().messageBits();
        placeBits = encounter.level().messageBits() - 1;
    }

    void paint(Box area) {
        double longWidth = Math.min(0.23 * area.width, Math.max(5, Math.min(bits, MOST_SHOWN)) * Cells.SIZE * page.em);
        Box senders = area.cutLeft(longWidth + Math.min(0.24 * area.width, (placeBits + 4.5) * Cells.SIZE * page.em));
        Box inside = cells.receiver(encounter, area);
        Box filing = inside.cutLeft(Math.min(0.5 * inside.width, longWidth + 4 * page.em));
        Box table = inside.inset(0.5 * page.em, 0);
        String counter = relay.counter().symbol();
        page.left(
                "Files at place " + encounter.before(relay.counter()),
                page.strong(),
                palette.ink(),
                filing.cutTop(1.6 * page.em));
        page.left("Votes on its place, " + counter, page.strong(), palette.ink(), table.cutTop(1.6 * page.em));
        table.cutTop(0.6 * page.em);
        cells.word(
                encounter.before(relay.counter()),
                placeBits,
                bit -> palette.get("track"),
                0,
                cells.line("its own", placeBits, table));
        double pitch = filing.height / 2;
        List<Runnable> flights = new ArrayList<>();
        for (int index = 0; index < 2; index++) {
            Box lane = filing.cutTop(pitch);
            flights.add(pull(index, senders.beside(lane), lane, cells.line("pulled", placeBits, table), longWidth));
        }
        encounter.vote().ifPresent(vote -> cells.outcome(encounter, vote, shown, bit -> palette.get("track"), table));
        flights.forEach(Runnable::run);
    }

    /** Draws what stands still, and gives the drawing of the bits that travel, which go over everything else. */
    private Runnable pull(int index, Box from, Box to, Box ballot, double longWidth) {
        Encounter.Received pull = encounter.pulls().get(index);
        cells.sender(
                encounter,
                index,
                placeBits + 1,
                from.cutTop(2.2 * page.em),
                pull.longMessage().isPresent() ? longWidth + 1.9 * page.em : 0);
        Box line = from.cutTop(Cells.ROW * page.em);
        Box whole = line.cutLeft(pull.longMessage().isPresent() ? longWidth : 0);
        pull.longMessage().ifPresent(word -> longMessage(word, relay.placeAt(Bits.low(pull.sent(), placeBits)), whole));
        Box wire = cells.wordIn(line.inset(1.9 * page.em, 0), placeBits + 1);
        Box bit = Cells.cellOf(wire, placeBits + 1, placeBits);
        Box place = new Box(bit.getMaxX() + 0.7 * page.em, wire.y, wire.width - bit.width, wire.height);
        page.centred(
                "bit",
                page.small(),
                palette.softInk(),
                bit.getCenterX(),
                wire.getMaxY() + 0.8 * page.em,
                2 * bit.width);
        Box slot = buffer(pull, index, to.beside(line));
        if (!encounter.takesTurn()) {
            cells.blank(placeBits + 1, wire);
            return () -> {};
        }
        page.left(
                placeBits == 0 ? "" : "place " + Bits.low(pull.message(), placeBits),
                page.small(),
                palette.softInk(),
                place.x + 0.2 * page.em,
                wire.getMaxY() + 0.8 * page.em,
                5 * page.em);
        page.arrow(
                place.getMaxX() + 0.2 * page.em,
                line.getCenterY(),
                to.x - 0.2 * page.em,
                line.getCenterY(),
                palette.ink());
        long carried = pull.message() >>> placeBits;
        long flipped = pull.garbled() >>> placeBits;
        cells.word(carried, 1, any -> palette.ink(), flipped, bit);
        cells.word(pull.message(), placeBits, any -> palette.get("track"), pull.garbled(), place);
        return () -> {
            if (shown.travelled() > 0) {
                cells.word(
                        pull.message(),
                        placeBits,
                        any -> palette.get("track"),
                        pull.garbled(),
                        place.towards(ballot, shown.travelled()));
            }
            if (shown.travelled() > 0 && encounter.place() >= 0) {
                Color ground = shown.arrived() && encounter.isMisfiled(pull) ? palette.bad() : palette.ink();
                cells.word(carried, 1, any -> ground, flipped, bit.towards(slot, shown.travelled()));
            }
        };
    }

    /** A sender's own long message, with the bit that it sends lit. */
    private void longMessage(long word, int sent, Box line) {
        Box end = longWord(
                line,
                sent,
                at -> Long.toString(Bits.bit(word, at)),
                at -> at == sent ? palette.ink() : palette.get("track"));
        page.left(
                "its long message",
                page.small(),
                palette.softInk(),
                line.x,
                line.getMaxY() + 1.8 * page.em,
                line.width);
        page.arrow(
                end.getMaxX() + 0.2 * page.em,
                line.getCenterY(),
                line.getMaxX() + 1.6 * page.em,
                line.getCenterY(),
                palette.softInk());
    }

    /** What has been filed so far in this lap. Gives the cell that this round fills. */
    private Box buffer(Encounter.Received pull, int index, Box line) {
        int now = encounter.place();
        long word = encounter.before(relay.bufferAt(encounter.before(relay.counter()), index));
        Box row = longWord(
                line,
                now,
                at -> now < 0 || at < now ? Long.toString(Bits.bit(word, at)) : "·",
                at -> at < now && Bits.bit(pull.misfiled(), at) == 1 ? palette.bad() : palette.get("track"));
        if (shown.arrived() && now >= 0) {
            boolean misfiled = encounter.isMisfiled(pull);
            page.left(
                    misfiled ? "✗ meant for place " + Bits.low(pull.sent(), placeBits) : "✓ right place",
                    page.strong(),
                    misfiled ? palette.bad() : palette.good(),
                    line.x,
                    line.getMaxY() + 2 * page.em,
                    line.width);
        }
        return Cells.cellOf(row, Math.min(bits, MOST_SHOWN), Math.max(0, now) - lowest(now));
    }

    private int lowest(int place) {
        return Math.min(bits - Math.min(bits, MOST_SHOWN), Math.max(0, place) / MOST_SHOWN * MOST_SHOWN);
    }

    /** A long message with its places numbered. Of a very long one, only those near {@code place}. */
    private Box longWord(Box line, int place, IntFunction<String> text, IntFunction<Color> ground) {
        int count = Math.min(bits, MOST_SHOWN);
        Box word = cells.wordIn(line, count);
        for (int at = lowest(place); at < lowest(place) + count; at++) {
            Box cell = Cells.cellOf(word, count, at - lowest(place));
            cells.cell(text.apply(at), ground.apply(at), cell);
            page.centred(
                    Integer.toString(at),
                    page.small(),
                    palette.softInk(),
                    cell.getCenterX() - 1,
                    cell.getMaxY() + 0.8 * page.em,
                    1.3 * cell.width);
        }
        return word;
    }
}
