package org.clockwheel.chart.internal.picture;

import java.awt.Color;
import java.awt.Font;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.clockwheel.chart.Palette;
import org.clockwheel.chart.Pen;
import org.clockwheel.protocol.Beside;
import org.clockwheel.protocol.Bits;
import org.clockwheel.protocol.Goal;
import org.clockwheel.protocol.Guide;
import org.clockwheel.protocol.Protocol;
import org.clockwheel.protocol.Register;
import org.clockwheel.protocol.Source;
import org.clockwheel.simulation.Inspection;
import org.clockwheel.simulation.insight.Encounter;
import org.clockwheel.simulation.insight.Level;
import org.clockwheel.text.Words;

/** An exchange of an ordinary rule: the pulled messages, and the vote or the changes that they lead to. */
final class RuleDrawing {
    private static final int MOST_NAMED = 3;
    private static final int MOST_DRAWN = 500;

    private final Page page;
    private final Palette palette;
    private final double em;
    private final Encounter encounter;
    private final Protocol protocol;
    private final Guide guide;
    private final int bits;
    private final int stage;

    RuleDrawing(Page page, Encounter encounter, Protocol protocol, int stage) {
        this.page = page;
        this.encounter = encounter;
        this.protocol = protocol;
        this.stage = encounter.takesTurn() ? stage : 1;
        palette = page.palette;
        em = page.em;
        guide = encounter.level().guide();
        bits = encounter.level().messageBits();
    }

    void paint(Rectangle2D area) {
        double senderWidth = 0.33 * area.getWidth();
        double boxX = area.getX() + senderWidth + 4 * em;
        Rectangle2D inside = new Rectangle2D.Double(
                boxX + em, area.getY() + 0.4 * em, area.getMaxX() - boxX - 2 * em, area.getHeight() - em);
        page.draw(
                page.box(boxX, area.getY() + 1, area.getMaxX() - boxX - 1, area.getHeight() - 2),
                palette.get("waiting"),
                1.2);
        List<Encounter.Received> pulls = encounter.pulls();
        if (pulls.size() > MOST_NAMED) {
            crowd(area, senderWidth, boxX);
        }
        for (int index = 0; index < pulls.size() && pulls.size() <= MOST_NAMED; index++) {
            double y = area.getY() + area.getHeight() * (index + 0.5) / pulls.size() - em;
            Encounter.Received pull = pulls.get(index);
            page.heading(ExchangePicture.sender(pull, index), area.getX(), y - 3.5 * em, senderWidth);
            ExchangePicture.noteOnMessage(
                    page,
                    pull,
                    bits,
                    pull.senders().isEmpty()
                            ? "collected a bit at a time"
                            : encounter.asleep() ? "is not pulled" : "sends " + Words.count(bits, "bit"),
                    area.getX(),
                    y - 0.9 * em,
                    senderWidth);
            double end = message(pull, encounter.takesTurn(), area.getX(), y, senderWidth);
            if (stage >= 2) {
                page.arrow(end + 0.5 * em, y + 1.1 * em, boxX - 0.3 * em, y + 1.1 * em, palette.ink());
            }
        }
        double y = inside.getY()
                + page.heading(
                        (encounter.lies() ? "Liar " : "Agent ")
                                + Words.number(encounter.focus().agent())
                                + (encounter.asleep() ? " is asleep" : pulls.size() == 1 ? " pulls it" : " pulls them"),
                        inside.getX(),
                        inside.getY(),
                        inside.getWidth());
        y += page.paragraph(situation(), inside.getX(), y, inside.getWidth()) + 0.5 * em;
        if (encounter.vote().isPresent() && stage >= 2) {
            y = vote(encounter.vote().get(), inside.getX(), y, inside.getWidth()) + 0.4 * em;
        }
        memory(inside.getX(), y, inside.getWidth(), inside.getMaxY() - y);
    }

    private String situation() {
        String phase = encounter.time().stream()
                .mapToObj(time -> protocol.schedule()
                        .filter(any -> encounter.level().protocol() instanceof Beside)
                        .map(schedule -> guide.isCode()
                                ? "Its me.time is " + Words.number(time) + ". "
                                : "Its clock says " + Words.number(time) + ", so the phase is “"
                                        + guide.term(schedule.kinds()
                                                        .get(schedule.at(time).kind()))
                                                .name() + "”. ")
                        .orElse(
                                encounter.votedBit() < 0
                                        ? "Its faster counters say that no bit has its turn. "
                                        : "Its faster counters say that bit " + encounter.votedBit()
                                                + " has its turn. "))
                .findFirst()
                .orElse("");
        if (guide.isCode() && bits > 1) {
            return phase + "Its own message is " + Words.number(encounter.shown()) + ".";
        }
        return phase + "It sends "
                + String.join(" ", Words.binary(encounter.shown(), bits).split("", 0)) + " itself.";
    }

    /** Gives where it ends. */
    private double message(Encounter.Received pull, boolean known, double x, double y, double width) {
        long value = pull.message();
        List<String> names = guide.bitNames();
        boolean eachNamed = names.size() == bits && bits > 1;
        double cell = Math.min((eachNamed ? 5.2 : 2.4) * em, width / bits);
        for (int at = 0; at < bits; at++) {
            long bit = Bits.bit(value, bits - 1L - at);
            boolean isOpinion = protocol.goal() != Goal.CLOCK
                    && encounter.level().equals(Level.main(protocol))
                    && at == bits - 1
                    && (bits == 1 || !guide.isCode());
            page.cell(
                    known ? Long.toString(bit) : "·",
                    isOpinion && known ? palette.opinion(bit) : palette.ink(),
                    x + at * cell,
                    y,
                    cell - Math.min(3, cell / 10),
                    2.2 * em);
            if (Bits.bit(pull.garbled(), bits - 1L - at) == 1) {
                ExchangePicture.markFlipped(page, x + at * cell, y, cell - Math.min(3, cell / 10), 2.2 * em);
            }
            if (eachNamed) {
                page.centred(
                        names.get(at), page.small(), palette.softInk(), x + (at + 0.5) * cell, y + 2.9 * em, cell - 2);
            }
        }
        if (!eachNamed) {
            page.left(
                    names.get(0) + (bits > 1 && known ? " " + Words.number(value) + ", in binary" : ""),
                    page.body(),
                    palette.softInk(),
                    x,
                    y + 3.1 * em,
                    width);
        }
        return x + bits * cell;
    }

    /** Many pulls. A built-in rule compares two halves of them, and a rule file is not known to. */
    private void crowd(Rectangle2D area, double width, double boxX) {
        int parts = guide.isCode() ? 1 : 2;
        int half = (encounter.pulls().size() + parts - 1) / parts;
        int columns = (int) Math.ceil(Math.sqrt(Math.min(half, MOST_DRAWN) * 1.1 * parts));
        double cell = Math.min(2 * em, width / columns);
        for (int part = 0; part < parts; part++) {
            List<Encounter.Received> pulls = encounter
                    .pulls()
                    .subList(part * half, part == 0 ? half : encounter.pulls().size());
            double y = area.getY() + part * area.getHeight() / 2;
            long ones = pulls.stream().filter(pull -> pull.message() == 1).count();
            y += page.heading(
                    (parts == 1 ? "Of " : part == 0 ? "First " : "Second ") + Words.number(pulls.size()) + ": " + ones
                            + " send 1",
                    area.getX(),
                    y,
                    width);
            for (int index = 0; index < Math.min(pulls.size(), MOST_DRAWN); index++) {
                long message = pulls.get(index).message();
                int row = index / columns;
                page.cell(
                        Long.toString(message),
                        palette.opinion(message & 1),
                        area.getX() + index % columns * cell,
                        y + row * cell,
                        0.9 * cell,
                        0.9 * cell);
                if (pulls.get(index).garbled() != 0) {
                    ExchangePicture.markFlipped(
                            page, area.getX() + index % columns * cell, y + row * cell, 0.9 * cell, 0.9 * cell);
                }
            }
            if (stage >= 2) {
                page.arrow(area.getX() + width + 0.5 * em, y + 2 * em, boxX - 0.3 * em, y + 2 * em, palette.ink());
            }
        }
    }

    /** The three words one above the other, and their majority. Gives where it ends. */
    private double vote(Inspection.Vote vote, double x, double top, double width) {
        Register register = vote.register();
        long after = encounter.after(register);
        double y = top;
        y = row("its own", vote.own(), vote, false, x, y, width);
        y = row("pulled", vote.first(), vote, true, x, y, width);
        y = row("pulled", vote.second(), vote, true, x, y, width);
        if (stage == 3) {
            page.draw(new Line2D.Double(x, y + 0.1 * em, x + width, y + 0.1 * em), palette.ink(), 1.2);
            y = row("majority", vote.result(), vote, false, x, y + 0.5 * em, width);
            y = after == vote.result() ? y : row(guide.isCode() ? "stored" : "plus 1", after, vote, false, x, y, width);
        }
        return y;
    }

    private double row(
            String name, long value, Inspection.Vote vote, boolean pulled, double x, double y, double width) {
        Register register = vote.register();
        double height = 2 * em;
        double cell = Math.min(2.2 * em, (width - 10 * em) / register.bits());
        page.left(name, page.body(), palette.ink(), x, y + height / 2, 5.2 * em);
        for (int at = 0; at < register.bits(); at++) {
            long bit = Bits.bit(value, at);
            boolean voted = encounter.votedBit() == Level.ALL_BITS || encounter.votedBit() == at;
            Color ground = register.role() == Register.Role.OPINION
                    ? palette.opinion(bit)
                    : voted && pulled ? palette.ink() : palette.get("track");
            if (voted || !pulled) {
                page.cell(
                        Long.toString(bit),
                        ground,
                        x + 5.5 * em + (register.bits() - 1 - at) * cell,
                        y,
                        cell - Math.min(3, cell / 10),
                        height);
            }
        }
        if (register.bits() > 1 && (!pulled || encounter.votedBit() == Level.ALL_BITS)) {
            page.left(
                    "= " + Words.number(value),
                    page.body(),
                    palette.softInk(),
                    x + 5.8 * em + register.bits() * cell,
                    y + height / 2,
                    4.2 * em);
        }
        return y + height + 0.25 * em;
    }

    /** The registers that the vote does not already show. */
    private void memory(double x, double top, double width, double room) {
        List<Register> registers = encounter.level().registers().stream()
                .filter(register -> stage < 2
                        || encounter
                                .vote()
                                .filter(vote -> vote.register().equals(register))
                                .isEmpty())
                .filter(register -> register.role() != Register.Role.INPUT || encounter.before(register) != Source.NONE)
                .toList();
        double pitch = Math.min(1.9 * em, room / (registers.size() + 1));
        if (!registers.isEmpty()) {
            page.left("Its memory (before → after)", page.strong(), palette.ink(), x, top + pitch / 2, width);
        }
        double y = top + 1.5 * pitch;
        for (Register register : registers) {
            long before = encounter.before(register);
            boolean changes = stage == 3 && encounter.after(register) != before;
            boolean isInput = register.role() == Register.Role.INPUT;
            String value = isInput
                    ? Long.toString(before - 1)
                    : spelled(register, before) + (changes ? " → " + spelled(register, encounter.after(register)) : "");
            Font font = changes ? page.strong() : page.body();
            if (changes) {
                page.fill(page.box(x - 0.4 * em, y - pitch / 2 + 1, width + 0.8 * em, pitch - 2), palette.get("track"));
            }
            page.left(
                    isInput ? "it is a source, and was told" : register.meaning(),
                    page.body(),
                    changes ? palette.ink() : palette.softInk(),
                    x,
                    y,
                    width - Pen.width(value, font) - 0.5 * em);
            page.right(value, font, palette.ink(), x + width, y);
            y += pitch;
        }
    }

    private static String spelled(Register register, long value) {
        return register.meaning().startsWith("whether") ? value == 1 ? "yes" : "no" : Words.number(value);
    }
}
