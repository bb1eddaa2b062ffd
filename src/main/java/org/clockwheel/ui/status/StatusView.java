package org.clockwheel.ui.status;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.css.PseudoClass;
import javafx.fxml.FXML;
import javafx.scene.control.Label;
import org.clockwheel.chart.internal.picture.Headline;
import org.clockwheel.chart.internal.picture.RacePicture;
import org.clockwheel.simulation.Setup;
import org.clockwheel.simulation.live.Snapshot;
import org.clockwheel.text.Names;
import org.clockwheel.ui.core.Views;
import org.clockwheel.ui.core.WindowContext;

/** The goal and the verdict, and any caveat. */
public final class StatusView {
    private final WindowContext context;

    @FXML
    private Label goal;

    @FXML
    private Label verdict;

    @FXML
    private Label since;

    @FXML
    private Label caveat;

    public StatusView(WindowContext context) {
        this.context = context;
    }

    @FXML
    private void initialize() {
        context.session().onSnapshot(this::follow);
    }

    private void follow(Snapshot snapshot) {
        Headline now = Headline.of(snapshot);
        goal.setText(now.goal());
        verdict.setText(now.verdict());
        since.setText(now.since());
        for (Headline.Mood each : Headline.Mood.values()) {
            verdict.pseudoClassStateChanged(PseudoClass.getPseudoClass(Names.of(each)), each == now.mood());
        }
        List<Setup> setups = snapshot.lanes().stream().map(Snapshot::setup).toList();
        String caveats = IntStream.range(0, setups.size())
                .filter(lane -> !snapshot.lanes().get(lane).verdict().caveats().isEmpty())
                .limit(1)
                .mapToObj(lane -> (setups.size() == 1 ? "It" : RacePicture.nameOf(setups, lane)) + " may not settle: "
                        + String.join(
                                "; and ", snapshot.lanes().get(lane).verdict().caveats()) + ".")
                .collect(Collectors.joining());
        caveat.setText(caveats.isEmpty() ? Headline.model(snapshot) : caveats);
        caveat.pseudoClassStateChanged(Views.INVALID, !caveats.isEmpty());
    }
}
