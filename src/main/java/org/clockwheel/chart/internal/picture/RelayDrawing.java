package org.clockwheel.chart.internal.picture;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.function.IntFunction;
import java.util.function.LongFunction;
import org.clockwheel.chart.Palette;
import org.clockwheel.protocol.Bits;
import org.clockwheel.protocol.Emul;
import org.clockwheel.protocol.Protocol;
import org.clockwheel.protocol.Register;
import org.clockwheel.simulation.Inspection;
import org.clockwheel.simulation.insight.Encounter;
import org.clockwheel.simulation.insight.Level;
import org.clockwheel.text.Words;

/** An exchange under Emul: one bit of each sender's long message crosses, beside its place, and is filed. */
final class RelayDrawing {
    private static final int MOST_SHOWN = 8;

    private final Page page;
    private final Palette palette;
    private final double em;
    private final Encounter encounter;
    private final Emul emul;
    private final int stage;
    private final int bits;

    private final String counter;

    RelayDrawing(Page page, Encounter encounter, Emul emul, int stage) {
        this.page = page;
        this.encounter = encounter;
        this.emul = emul;
        this.stage = encounter.takesTurn() ? stage : 1;
        palette = page.palette;
        em = page.em;
        bits = emul.inner().messageBits();
        counter = emul.counter().symbol();
    }

    void paint(Rectangle2D area, Protocol whole) {
        double wordWidth = 0.3 * area.getWidth();
        if (isCollected()) {
            Ladder.paint(
                    page,
                    Level.allOf(whole).subList(0, encounter.focus().level() + 1),
                    new Rectangle2D.Double(area.getX(), area.getY(), wordWidth + em, area.getHeight()));
        }
        double wireX = area.getX() + wordWidth + 2.6 * em;
        double boxX = area.getMaxX() - wordWidth - 4.5 * em;
        double boxWidth = area.getMaxX() - boxX - 1;
        page.draw(page.box(boxX, area.getY() + 1, boxWidth, area.getHeight() - 2), palette.get("waiting"), 1.2);
        page.heading(
                "Agent " + Words.number(encounter.focus().agent())
                        + (encounter.asleep() ? " is asleep" : " pulls both"),
                boxX + em,
                area.getY() + 0.4 * em,
                boxWidth - 2 * em);
        page.left(
                "its counter " + counter + " says place " + encounter.before(emul.counter()),
                page.body(),
                palette.ink(),
                boxX + em,
                area.getY() + 2.9 * em,
                boxWidth - 2 * em);
        double pitch = Math.min(11 * em, area.getHeight() - 15 * em);
        for (int index = 0; index < 2; index++) {
            Encounter.Received pull = encounter.pulls().get(index);
            double y = area.getY() + 5.6 * em + index * pitch;
            double wireEnd = sender(pull, index, area.getX(), wireX, y, wordWidth, boxX - wireX - 2 * em);
            if (stage >= 2) {
                page.arrow(wireEnd + 0.3 * em, y + 1.1 * em, boxX + 0.8 * em, y + 1.1 * em, palette.ink());
            }
            buffer(pull, index, boxX + em, y, boxWidth - 2 * em);
        }
        if (stage == 3) {
            encounter.vote().ifPresent(vote -> vote(vote, boxX + em, area.getMaxY() - 2.6 * em, boxWidth - 2 * em));
        }
    }

    private void vote(Inspection.Vote vote, double x, double y, double width) {

        LongFunction<String> binary =
                value -> Words.binary(value, Math.max(1, emul.counter().bits()));
        page.left(
                "Counters " + binary.apply(vote.own()) + ", " + binary.apply(vote.first()) + ", "
                        + binary.apply(vote.second()) + ":",
                page.body(),
                palette.ink(),
                x,
                y,
                width);
        page.left(
                "per-bit majority " + binary.apply(vote.result()) + ", then + 1",
                page.body(),
                palette.ink(),
                x,
                y + page.lineHeight(),
                width);
    }

    /** Draws a sender's long message and the short one that it sends, and gives where that ends. */
    private double sender(
            Encounter.Received pull, int index, double x, double wireX, double y, double wordWidth, double wireRoom) {
        int placeBits = emul.counter().bits();
        long place = Bits.low(pull.sent(), placeBits);
        page.heading(
                ExchangePicture.sender(pull, index),
                isCollected() ? wireX : x,
                y - 3.4 * em,
                isCollected() ? wireRoom : wordWidth);
        if (pull.longMessage().isPresent()) {
            long word = pull.longMessage().getAsLong();
            page.left(
                    (bits > MOST_SHOWN ? "part of its " : "its ") + bits + "-bit message",
                    page.body(),
                    palette.softInk(),
                    x,
                    y - 0.9 * em,
                    wordWidth);
            word(
                    x,
                    y,
                    wordWidth,
                    place,
                    at -> Long.toString(Bits.bit(word, at)),
                    at -> at == slot(place) ? palette.ink() : palette.get("track"));
            page.left(
                    "its counter " + counter + " says place " + place,
                    page.body(),
                    palette.ink(),
                    x,
                    y + 4.3 * em,
                    wireX - x + wireRoom);
            page.arrow(
                    x + Math.min(wordWidth, 2.4 * em * bits) + 0.2 * em,
                    y + 1.1 * em,
                    wireX - 0.3 * em,
                    y + 1.1 * em,
                    palette.ink());
        } else if (!isCollected()) {
            page.paragraph(
                    pull.fromLiar() ? "It makes its message up." : "In the BIT model, each bit has its own sender.",
                    x,
                    y - 1.4 * em,
                    wordWidth);
        }
        return shortMessage(pull, wireX, y, wireRoom);
    }

    /** Draws the bit and its place, and gives where they end. */
    private double shortMessage(Encounter.Received pull, double wireX, double y, double wireRoom) {
        int placeBits = emul.counter().bits();
        long place = Bits.low(pull.message(), placeBits);
        double cell = Math.min(2.4 * em, wireRoom / (placeBits + 1.3));
        ExchangePicture.noteOnMessage(
                page,
                pull,
                placeBits + 1,
                encounter.asleep()
                        ? "is not pulled"
                        : (pull.senders().isEmpty() ? encounter.takesTurn() ? "has " : "will have " : "sends ")
                                + Words.count(placeBits + 1L, "bit"),
                wireX,
                y - 0.9 * em,
                wireRoom + 1.8 * em);
        page.cell(known(Bits.bit(pull.message(), placeBits)), palette.ink(), wireX, y, cell - 3, 2.2 * em);
        page.centred("bit", page.small(), palette.softInk(), wireX + cell / 2, y + 2.9 * em, 2 * cell);
        for (int at = 0; at < placeBits; at++) {
            page.cell(
                    known(Bits.bit(place, placeBits - 1L - at)),
                    palette.get("track"),
                    wireX + (at + 1.3) * cell,
                    y,
                    cell - 3,
                    2.2 * em);
        }
        for (int at = 0; at <= placeBits; at++) {
            if (Bits.bit(pull.garbled(), (long) placeBits - at) == 1) {
                ExchangePicture.markFlipped(page, wireX + (at == 0 ? 0 : at + 0.3) * cell, y, cell - 3, 2.2 * em);
            }
        }
        page.centred(
                placeBits == 0 ? "" : encounter.takesTurn() ? "place " + place : "place",
                page.small(),
                palette.softInk(),
                wireX + (1.3 + placeBits / 2.0) * cell,
                y + 2.9 * em,
                (placeBits + 0.5) * cell);
        return wireX + (placeBits + 1.3) * cell;
    }

    /** Whether this level's messages are put together from shorter ones, and so have no one sender. */
    private boolean isCollected() {
        return encounter.pulls().get(0).senders().isEmpty();
    }

    private String known(long bit) {
        return encounter.takesTurn() ? Long.toString(bit) : "·";
    }

    /** The bit of the long message that a counter's value points at, or −1 for an idle one. */
    private int slot(long place) {
        return place < (long) bits * emul.buffers().size() / 2 ? (int) (place % bits) : -1;
    }

    private void buffer(Encounter.Received pull, int index, double x, double y, double width) {
        long place = encounter.before(emul.counter());
        int now = slot(place);
        boolean filed = stage >= 2 && now >= 0;
        boolean misfiled = encounter.isMisfiled(pull);
        Register buffer = emul.buffer(now < 0 ? index : (int) (2 * (place / bits)) + index);
        long word = filed ? encounter.after(buffer) : encounter.before(buffer);
        word(
                x,
                y,
                width,
                place,
                at -> now < 0 || at < now || (at == now && filed) ? Long.toString(Bits.bit(word, at)) : "·",
                at -> at == now && filed
                        ? misfiled ? palette.bad() : palette.ink()
                        : at < now && Bits.bit(pull.misfiled(), at) == 1 ? palette.bad() : palette.get("track"));
        page.left(
                (bits > MOST_SHOWN ? "part of " + bits + " bits" : "message " + (index + 1))
                        + (now >= 0 && now < bits - 1 ? " (· is still to come)" : ", as filed"),
                page.body(),
                palette.softInk(),
                x,
                y - 0.9 * em,
                width);
        if (filed) {
            long meant = Bits.low(pull.sent(), emul.counter().bits());
            boolean flipped = Bits.bit(pull.garbled(), emul.counter().bits()) == 1;
            page.left(
                    misfiled
                            ? "✗ filed at " + place + ", but meant for " + meant
                            : flipped ? "✗ files the flipped bit" : "✓ filed at the right place",
                    page.strong(),
                    misfiled || flipped ? palette.bad() : palette.good(),
                    x,
                    y + 4.3 * em,
                    width);
        }
    }

    /** A long message, highest place first, with the places numbered. Of a very long one, only those near {@code place}. */
    private void word(
            double x, double y, double width, long place, IntFunction<String> text, IntFunction<Color> ground) {
        int shown = Math.min(bits, MOST_SHOWN);
        int lowest = Math.min(bits - shown, Math.max(0, slot(place)) / MOST_SHOWN * MOST_SHOWN);
        double cell = Math.min(2.4 * em, width / shown);
        for (int at = lowest; at < lowest + shown; at++) {
            double left = x + (lowest + shown - 1 - at) * cell;
            page.cell(text.apply(at), ground.apply(at), left, y, cell - Math.min(3, cell / 10), 2.2 * em);
            page.centred(
                    Integer.toString(at), page.small(), palette.softInk(), left + cell / 2 - 1, y + 2.9 * em, cell);
        }
    }
}
