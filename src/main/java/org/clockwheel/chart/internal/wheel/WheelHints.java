package org.clockwheel.chart.internal.wheel;

import org.clockwheel.chart.internal.Calm;
import org.clockwheel.protocol.Layer;
import org.clockwheel.text.Words;

/** What the pointer says on the wheel: what it is on, and what a press would do there. */
public final class WheelHints {

    private WheelHints() {}

    /** A tear takes {@code rivalShare} of the agents. */
    public static String of(Grip grip, WheelSubject subject, double rivalShare) {
        int layer = grip.ring().layer();
        if (layer < 0) {
            return "The phases of one period.\nThe counters outside add up to the time in it.";
        }
        Layer counter = subject.protocol().layers().get(layer);
        String name = counter.handed() ? "time" : counter.register().symbol();
        if (grip.destination().isPresent()) {
            return "Let go to shift "
                    + (grip.tears()
                            ? Words.percent(rivalShare)
                            : Words.count(grip.camp().orElseThrow().size(), "agent"))
                    + " to " + name + " = " + grip.destination().getAsLong();
        }
        String about = grip.camp()
                .filter(any -> Calm.canRead(subject.pace(), 1))
                .map(camp -> name + " = " + camp.value() + " in " + Words.count(camp.size(), "agent"))
                .orElseGet(() -> name + " steps every " + Words.count(counter.roundsPerStep(), "round"));
        String drag = !grip.canDrag() ? "" : grip.tears() ? "\nDrag: tear off a rival camp" : "\nDrag: shift this camp";
        return about + drag + "\nRight-click: scramble " + name;
    }

    public static String ofBrush(String brush) {
        return brush + ": click one, or drag over many\nRight-click: follow an agent";
    }
}
