package org.clockwheel.ui.transport;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import javafx.fxml.FXML;
import javafx.scene.Cursor;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.Tooltip;
import org.clockwheel.chart.Palette;
import org.clockwheel.chart.Pen;
import org.clockwheel.chart.plot.TimeScale;
import org.clockwheel.scenario.Caption;
import org.clockwheel.simulation.Fault;
import org.clockwheel.simulation.live.Snapshot;
import org.clockwheel.text.Words;
import org.clockwheel.ui.core.Command;
import org.clockwheel.ui.core.Session;
import org.clockwheel.ui.core.Surface;
import org.clockwheel.ui.core.Views;
import org.clockwheel.ui.core.WindowContext;

/** The slider that scrubs through the run, with its faults and captions marked above it. */
public final class TimelineView {
    private final WindowContext context;
    private final Session session;
    private final AtomicLong wantedRound = new AtomicLong(-1);
    private boolean following;
    private List<Fault> marked = List.of();

    @FXML
    private Surface marks;

    @FXML
    private Slider timeline;

    @FXML
    private Label round;

    @FXML
    private Button undo;

    @FXML
    private Button redo;

    @FXML
    private Button faults;

    public TimelineView(WindowContext context) {
        this.context = context;
        session = context.session();
    }

    @FXML
    private void initialize() {
        Map.of(undo, Command.UNDO, redo, Command.REDO, faults, Command.FAULT_LIST)
                .forEach(context.commands()::attach);
        timeline.valueProperty().addListener((property, before, now) -> {
            if (!following) {
                scrubTo(Math.round(now.doubleValue()));
            }
        });
        marks.setPainter(this::paintMarks);
        marks.setOnMouseClicked(
                click -> scrubTo(faultNear(click.getX()).map(Fault::round).orElse(roundAt(click.getX()))));
        // The track is thin, so a press just above or below it counts too.
        timeline.setOnMousePressed(press -> {
            if (press.getTarget().equals(timeline)) {
                scrubTo(roundAt(press.getX()));
            }
        });
        marks.setOnMouseMoved(
                move -> marks.setCursor(faultNear(move.getX()).isPresent() ? Cursor.HAND : Cursor.DEFAULT));
        Tooltip tip = new Tooltip("Faults and captions. Click a fault to go to it.");
        Tooltip.install(marks, tip);
        session.onSnapshot(this::follow);
        Views.onChange(marks::redraw, context.appearance().look(), timeline.maxProperty(), session.scenario());
    }

    /** Of the rounds that the thumb passes while a seek is under way, only the last is sought. */
    private void scrubTo(long round) {
        if (wantedRound.getAndSet(round) < 0
                && !session.send(controls -> controls.pauseAt(wantedRound.getAndSet(-1)))) {
            wantedRound.set(-1);
        }
    }

    private void follow(Snapshot snapshot) {
        round.setText("Round " + Words.number(snapshot.round()));
        if (!timeline.isValueChanging() && !timeline.isPressed()) {
            following = true;
            long lastCaption = session.scenario().get().captions().stream()
                    .mapToLong(Caption::round)
                    .max()
                    .orElse(0);
            long last = TimeScale.roundedUp(Math.max(
                    Math.max(snapshot.furthestRound(), lastCaption),
                    snapshot.run().lastFaultRound()));
            timeline.setMax((double) last);
            timeline.setBlockIncrement(Math.max(1, last / 100.0));
            timeline.setValue((double) snapshot.playback().returningTo().orElse(snapshot.round()));

            following = false;
        }
        if (!marked.equals(snapshot.run().faults())) {
            noteFork(snapshot);
            marked = snapshot.run().faults();
            marks.redraw();
        }
        faults.setText(Words.count(marked.size(), "fault"));
        marks.setAccessibleText(faults.getText() + " on the timeline");
    }

    /** A new fault that takes the place of later ones would otherwise remove their marks without a word. */
    private void noteFork(Snapshot snapshot) {
        List<Fault> now = snapshot.run().faults();
        long struck = snapshot.run().lastFaultRound();
        long replaced = marked.stream().filter(fault -> fault.round() > struck).count();
        if (replaced > 0
                && !now.isEmpty()
                && !marked.contains(now.get(now.size() - 1))
                && !snapshot.abandoned().isEmpty()
                && !snapshot.playback().canRedo()) {
            context.notices()
                    .tell("The run forks here, without " + Words.count(replaced, "later fault")
                            + ". Undo brings the old run back.");
        }
    }

    /** The thumb's centre stops half its width short of each end. */
    private double xOf(long round) {
        double inset = 0.55 * context.appearance().look().get().em();
        return inset + (marks.getWidth() - 2 * inset) * round / timeline.getMax();
    }

    private long roundAt(double x) {
        double share = (x - xOf(0)) / (marks.getWidth() - 2 * xOf(0));
        return Math.round(timeline.getMax() * Math.max(0, Math.min(1, share)));
    }

    private Optional<Fault> faultNear(double x) {
        return marked.stream()
                .min(Comparator.comparingDouble(fault -> Math.abs(xOf(fault.round()) - x)))
                .filter(fault -> Math.abs(xOf(fault.round()) - x) < marks.getHeight());
    }

    private void paintMarks(Graphics2D graphics, Rectangle2D area) {
        Pen pen = new Pen(graphics);
        Palette palette = context.appearance().look().get().palette();
        double size = area.getHeight();
        session.scenario().get().captions().stream()
                .mapToLong(caption -> Math.round(xOf(caption.round())))
                .distinct()
                .forEach(x -> pen.fill(Pen.disc((double) x, 0.55 * size, 0.3 * size), palette.softInk()));
        marked.stream()
                .mapToLong(fault -> Math.round(xOf(fault.round())))
                .distinct()
                .forEach(x ->
                        pen.fill(Pen.polygon(3, (double) x, 0.36 * size, 0.62 * size, Math.PI), palette.get("fault")));
    }
}
