package org.clockwheel.chart.internal.wheel;

import java.awt.Font;
import org.clockwheel.chart.Look;
import org.clockwheel.chart.Pen;
import org.clockwheel.chart.Typeface;
import org.clockwheel.chart.internal.Calm;
import org.clockwheel.protocol.Layer;

/** What is written on a ring, and in which type. */
record RingWords(WheelSubject subject, Look look, int layer, Band band) {

    Font font() {
        return look.legible(Typeface.bold(Math.min(0.76 * band.thickness(), 1.75 * look.em())));
    }

    Font numeralFont() {
        return look.legible(Typeface.regular(Math.min(0.62 * band.thickness(), 1.4 * look.em())));
    }

    /** Whether text in this font can be read, and stays on the ring. */
    boolean takes(Font font) {
        return look.allows(font) && font.getSize2D() >= 0.6 * look.em() && font.getSize2D() <= 1.1 * band.thickness();
    }

    /** Whether the dial turns slowly enough for its numerals. */
    boolean showsNumerals() {
        return Calm.canTurn(subject.pace(), subject.roundsPerStep(layer));
    }

    boolean showsValue() {
        return Calm.canRead(subject.pace(), subject.roundsPerStep(layer));
    }

    String name() {
        Layer counter = subject.protocol().layers().get(layer);
        return (counter.handed() ? "clock" : counter.register().symbol())
                + (counter.reachesOutput() ? "" : " (unused)");
    }

    /** Such as "C₂ = 3 ✓", or "C₂ mostly 3" while some differ. A value that changes too fast to read is left out. */
    String reading(long value, boolean locked) {
        return name() + (showsValue() ? (locked ? " = " : " mostly ") + value : "") + (locked ? " ✓" : "");
    }

    /** The width of the ring's label, whatever value it bears, so that the dial does not breathe as it counts. */
    double readingWidth(boolean locked) {
        long widest = Long.parseLong(
                "8".repeat(Long.toString(subject.digit(layer).range() - 1).length()));
        return Math.min(band.longestText(), Pen.width(reading(widest, locked), font()));
    }
}
