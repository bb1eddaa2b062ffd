package org.clockwheel.ui.inspector;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.clockwheel.chart.Look;
import org.clockwheel.chart.Pen;
import org.clockwheel.chart.Typeface;
import org.clockwheel.protocol.MessagePart;
import org.clockwheel.text.Names;
import org.clockwheel.text.Words;
import org.jspecify.annotations.Nullable;

/** One agent's message as a ladder: each carried bit has an arrow to the bit of the private word that it shows. */
final class LadderPainter {
    /** In ems. */
    private static final double RUNG = 2.75;

    private static final double CELL = 1.4;
    private static final double MARGIN = 4;

    /** A word of the ladder, with the place of the bit above that carries one of its bits. */
    private record Word(List<MessagePart> parts, @Nullable Point2D carrier, int carriedIndex) {
        int bits() {
            return parts.stream().mapToInt(MessagePart::bits).sum();
        }

        String label() {
            return parts.stream()
                    .filter(part -> part.kind() == MessagePart.Kind.COUNTER && part.bits() > 0)
                    .map(part -> part.label() + (part.bits() > 16 ? "" : " = " + part.value()))
                    .findFirst()
                    .orElse("");
        }
    }

    private final Pen pen;
    private final Look look;

    LadderPainter(Graphics2D graphics, Look look) {
        pen = new Pen(graphics);
        this.look = look;
    }

    /** The ladder's height in ems, with its key. */
    static double height(List<MessagePart> message) {
        return rungs(message) * RUNG + 1.4;
    }

    private static int rungs(List<MessagePart> word) {
        return word.isEmpty()
                ? 0
                : 1
                        + word.stream()
                                .mapToInt(part -> rungs(part.carries()))
                                .max()
                                .orElse(0);
    }

    void paint(List<MessagePart> message, Rectangle2D area) {
        double em = look.em();
        Font small = Typeface.regular(0.85 * em);
        Color soft = look.palette().softInk();
        pen.text("public", small, soft, 0, CELL * em / 2);
        if (rungs(message) > 1) {
            double line = (CELL + 0.35) * em;
            pen.draw(
                    new Line2D.Double(0, line, area.getWidth(), line),
                    look.palette().get("edge"),
                    look.dashed(1, 4, 4));
            pen.text("private", small, soft, 0, (RUNG + CELL / 2) * em);
        }
        List<Word> rung = List.of(new Word(message, null, -1));
        for (int depth = 0; !rung.isEmpty(); depth++) {
            rung = paintRung(rung, depth * RUNG * em, area.getWidth());
        }
        double x = 0;
        for (MessagePart.Kind kind : MessagePart.Kind.values()) {
            String name = kind == MessagePart.Kind.OPINION ? "the rule's bit" : Names.of(kind) + " bit";
            double y = area.getHeight() - 0.8 * em;
            pen.fill(new Rectangle2D.Double(x, y - 0.35 * em, 0.7 * em, 0.7 * em), colour(kind));
            pen.text(name, small, soft, x + em, y);
            x += 1.9 * em + Pen.width(name, small);
        }
    }

    /** Draws words side by side, and gives the words that their carried bits point into. */
    private List<Word> paintRung(List<Word> words, double top, double width) {
        double em = look.em();
        Font font = Typeface.regular(0.92 * em);
        double labels = words.stream()
                .mapToDouble(word -> Pen.width(word.label(), font) + em)
                .sum();
        double cell = Math.min(
                CELL * em,
                (width - MARGIN * em - labels)
                        / words.stream().mapToInt(Word::bits).sum());
        List<Word> below = new ArrayList<>();
        double x = MARGIN * em;
        for (Word word : words) {
            if (word.carrier() != null && word.carriedIndex() >= 0) {
                double lane = top - (0.62 + 0.33 * words.indexOf(word)) * em;
                connect(word.carrier(), lane, x + (word.bits() - word.carriedIndex() - 0.5) * cell, top);
            }
            for (int index = word.parts().size() - 1; index >= 0; index--) {
                MessagePart part = word.parts().get(index);
                if (!part.carries().isEmpty()) {
                    below.add(new Word(
                            part.carries(), new Point2D.Double(x + cell / 2, top + CELL * em), part.carriedIndex()));
                }
                x = paintBits(part, x, top, cell);
            }
            pen.text(word.label(), font, look.palette().ink(), x + 0.3 * em, top + CELL * em / 2);
            x += Pen.width(word.label(), font) + em;
        }
        // A word that carries further keeps to the left, under the one that it came from.
        below.sort(Comparator.comparingInt(word -> -rungs(word.parts())));
        return below;
    }

    /** Down from a carried bit, along a lane, and down onto the bit that it shows. */
    private void connect(Point2D from, double lane, double x, double top) {
        double head = 0.3 * look.em();
        Path2D path = new Path2D.Double();
        path.moveTo(from.getX(), from.getY());
        path.lineTo(from.getX(), lane);
        path.lineTo(x, lane);
        path.lineTo(x, top - head);
        pen.draw(path, look.palette().ink(), look.stroke(1.2));
        pen.fill(Pen.polygon(3, x, top - head, head, Math.PI), look.palette().ink());
    }

    private double paintBits(MessagePart part, double left, double top, double cell) {
        double height = CELL * look.em();
        String digits = Words.binary(part.value(), part.bits());
        for (int index = 0; index < digits.length(); index++) {
            double x = left + index * cell;
            pen.fill(new RoundRectangle2D.Double(x + 0.5, top, cell - 1, height, 4, 4), colour(part.kind()));
            pen.centred(
                    digits.substring(index, index + 1),
                    Typeface.bold(Math.min(look.em(), 1.3 * cell)),
                    look.palette().get("on-bit"),
                    x + cell / 2,
                    top + height / 2);
        }
        return left + digits.length() * cell;
    }

    private Color colour(MessagePart.Kind kind) {
        return look.palette().get(Names.of(kind) + "-bit");
    }
}
