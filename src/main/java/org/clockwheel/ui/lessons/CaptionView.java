package org.clockwheel.ui.lessons;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.Observable;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import org.clockwheel.scenario.Caption;
import org.clockwheel.scenario.Scenario;
import org.clockwheel.simulation.live.Pace;
import org.clockwheel.simulation.live.Player;
import org.clockwheel.ui.core.Command;
import org.clockwheel.ui.core.Commands;
import org.clockwheel.ui.core.Desk;
import org.clockwheel.ui.core.Session;
import org.clockwheel.ui.core.Views;

/** A scenario's captions, and the presenter remote's two keys. */
public final class CaptionView {
    private final Desk desk;
    private final Session session;
    private final Course course;
    private Narration narration = new Narration(List.of());
    private int shownIndex = -1;

    @FXML
    private Region bar;

    @FXML
    private Label lessonTitle;

    @FXML
    private Label caption;

    @FXML
    private Button previousCaption;

    @FXML
    private Button nextCaption;

    public CaptionView(Desk desk, Course course) {
        this.desk = desk;
        this.course = course;
        session = desk.session();
    }

    @FXML
    private void initialize() {
        Commands commands = desk.commands();
        commands.bind(Command.FORWARD, this::forward);
        commands.bind(Command.BACKWARD, this::backward);
        commands.attach(nextCaption, Command.FORWARD);
        commands.attach(previousCaption, Command.BACKWARD);
        session.scenario().addListener((Observable changed) -> {
            // A lesson's pace neither starts from the last run's nor outlives the lesson.
            boolean wasNarrated = narration.size() > 0;
            narration = new Narration(session.scenario().get().captions());
            shownIndex = -1;
            if (wasNarrated || narration.size() > 0) {
                session.pace().set(Pace.AUTO);
            }
        });
        session.onSnapshot(snapshot -> {
            if (session.isCurrent()) {
                narration.follow(snapshot.round());
                show();
            }
        });
    }

    private void show() {
        Scenario scenario = session.scenario().get();
        Views.show(bar, narration.size() > 0);
        if (narration.index() != shownIndex) {
            shownIndex = narration.index();
            narration.pace().ifPresent(session.pace()::set);
        }
        boolean strayed = narration.next().isPresent()
                && !session.snapshot().run().faults().equals(scenario.run().faults());
        lessonTitle.setText(Stream.of(
                        scenario.title(),
                        (narration.index() + 1) + " of " + narration.size(),
                        strayed ? "your faults changed this run; Restart brings the lesson back" : "")
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("  ·  ")));
        caption.setText(narration.current().map(Caption::text).orElse(""));
        if (narration.next().isPresent()) {
            nextCaption.setText(session.snapshot().playback().moving() ? "Skip" : "Next");
        } else {
            nextCaption.setText(course.after(scenario).isPresent() ? "Next lesson" : "Step");
        }
    }

    private void forward() {
        Optional<Caption> next = narration.next();
        if (next.isEmpty()) {
            course.after(session.scenario().get()).ifPresentOrElse(course::open, () -> session.send(Player::step));
        } else if (next.get().round() == session.snapshot().round()
                || session.snapshot().playback().moving()) {
            turnTo(narration.index() + 1);
        } else {
            session.send(Player::play);
        }
    }

    private void backward() {
        Optional<Caption> current = narration.current();
        if (current.isEmpty()) {
            session.send(Player::stepBack);
        } else if (narration.index() == 0 && session.snapshot().round() == 0) {
            course.before(session.scenario().get()).ifPresent(course::open);
        } else {
            turnTo(
                    current.get().round() < session.snapshot().round()
                            ? narration.index()
                            : Math.max(0, narration.index() - 1));
        }
    }

    private void turnTo(int index) {
        long round = narration.get(index).round();
        narration.turnTo(index);
        session.send(player -> player.pauseAt(round));
    }
}
