package org.clockwheel.chart.internal.exchange;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.clockwheel.chart.internal.page.Box;
import org.clockwheel.chart.internal.page.Page;
import org.clockwheel.chart.internal.page.Painter;
import org.clockwheel.chart.internal.page.Viewing;
import org.clockwheel.chart.internal.plot.RoundAxis;
import org.clockwheel.protocol.Guide;
import org.clockwheel.protocol.Relay;
import org.clockwheel.simulation.insight.Encounter;
import org.clockwheel.simulation.live.Snapshot;
import org.clockwheel.story.Proofs;
import org.clockwheel.story.Reason;
import org.clockwheel.story.Reasons;

/** One agent's round at one level: whom it pulls and what they send, and what it does with that. */
public final class ExchangePicture implements Painter {
    private static final int CODE_LINES = 18;
    private static final int CODE_LINES_ON_A_SLIDE = 12;

    /** A drawing needs this many ems down. */
    private static final double ROWS = 19;

    @Override
    public Reason reason(Snapshot snapshot, Viewing viewing) {
        return snapshot.encounter()
                .filter(any -> viewing.canRead(1))
                .map(encounter -> Proofs.exchange(snapshot, encounter))
                .orElseGet(() -> Reasons.of(snapshot));
    }

    @Override
    public Optional<RoundAxis> paint(Page page, Box area, Snapshot snapshot, Viewing viewing) {
        if (!viewing.canRead(1)) {
            page.centred("Pause or slow down to read one exchange.", page.body(), page.palette.softInk(), area);
        } else {
            snapshot.encounter().ifPresent(encounter -> paintExchange(page, area, snapshot, viewing, encounter));
        }
        return Optional.empty();
    }

    /** A vote is its own explanation. Any other rule stands beside the drawing, by the line that applies. */
    private static void paintExchange(Page page, Box area, Snapshot snapshot, Viewing viewing, Encounter encounter) {
        Guide guide = encounter.level().guide();
        Unfolding shown = Unfolding.of(snapshot, viewing, encounter);
        Set<Integer> lit = shown.voted() ? encounter.followed() : Set.of();
        boolean whole = viewing.explained() || guide.isCode();
        if (whole
                || (encounter.vote().isEmpty()
                        && !encounter.level().relays()
                        && !guide.lines().isEmpty())) {
            Box rule = area.cutRight((guide.isCode() ? 0.42 : 0.27) * area.width);
            rule.cutLeft(1.5 * page.em);
            int codeLines = page.look.isForSlides() ? CODE_LINES_ON_A_SLIDE : CODE_LINES;
            // The first line only says what is sent, which the drawing shows.
            List<Integer> followed = encounter.followed().stream().sorted().toList();
            String applying = followed.stream()
                    .skip(followed.size() > 1 ? Math.max(1, followed.size() - 2) : 0)
                    .map(line -> guide.lines().get(line - 1))
                    .collect(Collectors.joining(" "));
            Page.Block lines = whole
                    ? (on, x, y, width) -> RuleLines.place(
                            on,
                            "The rule",
                            guide,
                            lit,
                            lit.isEmpty() ? List.of() : encounter.notes(),
                            codeLines,
                            x,
                            y,
                            width)
                    : (on, x, y, width) -> on.heading("The rule here", x, y, width)
                            + on.paragraph(applying, on.body(), on.palette.ink(), x, y + 1.9 * on.em, width);
            page.sized(1.3 * page.em).stack(rule, List.of(lines));
        }
        Optional<Relay> relay = encounter.level().protocol().relay();
        double rows = relay.isPresent() ? ROWS : Math.min(ROWS, RuleDrawing.rowsFor(encounter));
        Page drawing = page.sized(
                Math.min(2 * page.em, Math.min(area.height / rows, area.width / (relay.isPresent() ? 50 : 33))));
        Box room = area.inset(0, (area.height - rows * drawing.em) / 2);
        relay.ifPresentOrElse(
                carrier -> carrier.line()
                        .ifPresentOrElse(
                                line -> new SerialDrawing(drawing, encounter, carrier, line, shown).paint(room),
                                () -> new RelayDrawing(drawing, encounter, carrier, shown).paint(room)),
                () -> new RuleDrawing(drawing, encounter, snapshot.protocol(), shown).paint(room));
    }
}
