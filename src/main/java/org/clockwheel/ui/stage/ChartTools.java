package org.clockwheel.ui.stage;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import org.clockwheel.chart.internal.picture.Picture;
import org.clockwheel.chart.internal.picture.View;
import org.clockwheel.chart.plot.TimeScale;
import org.clockwheel.protocol.Protocol;
import org.clockwheel.ui.core.Command;
import org.clockwheel.ui.core.Session;
import org.clockwheel.ui.core.Views;
import org.clockwheel.ui.core.WindowContext;
import org.clockwheel.ui.setup.Setups;
import org.clockwheel.ui.setup.Showcase;

/** Which proof is shown and of which counter, and which rounds the charts show. */
final class ChartTools extends HBox {
    private final Session session;
    private final ViewChoices viewChoices;
    private final Chooser<Picture> proofs;
    private final Chooser<OptionalInt> counter;
    private final Chooser<TimeScale> scale;
    private final Button slowGrowth = new Button("See it grow over many phases");
    private final Button whole = new Button("Zoom out");

    ChartTools(WindowContext context, ViewChoices viewChoices, Setups setups) {
        this.viewChoices = viewChoices;
        session = context.session();
        proofs = new Chooser<>("proof", "The proof that is shown", viewChoices.proof()::set);
        counter = new Chooser<>("counter", "The counter that the proof is about", viewChoices.counter()::set);
        scale = new Chooser<>("scale", "Time scale of the charts", viewChoices.scale()::set);
        scale.offer(List.of(TimeScale.values()), TimeScale::label);
        scale.textProperty().bind(viewChoices.scale().map(chosen -> "Scale: " + chosen.label()));
        context.commands()
                .bind(
                        Command.NEXT_SCALE,
                        () -> scale.chooseAfter(viewChoices.scale().get()));
        context.commands().attach(whole, Command.ZOOM_OUT);
        slowGrowth.setId("slow-growth");
        slowGrowth.setOnAction(event ->
                setups.start(Showcase.slowGrowth(session.snapshot().setup().seed()), () -> {}));
        Stream.of(slowGrowth, whole).forEach(button -> button.getStyleClass().add("small"));

        getChildren().addAll(proofs, counter, slowGrowth, scale, whole);
        viewChoices.onChange(this::follow);
        session.onSetup(setup -> {
            proofs.offer(View.proofsOf(session.snapshot()), Picture::label);
            follow();
        });
    }

    private void follow() {
        Picture shown = viewChoices.mainPicture();
        Protocol protocol = session.snapshot().protocol();
        List<Integer> layers = shown.counters(protocol);
        Function<OptionalInt, String> nameOf = layer -> layer.isPresent() && layers.contains(layer.getAsInt())
                ? "Counter "
                        + protocol.layers().get(layer.getAsInt()).register().symbol()
                : "The counter that matters now";
        counter.offer(
                Stream.concat(Stream.of(OptionalInt.empty()), layers.stream().map(OptionalInt::of))
                        .toList(),
                nameOf);
        counter.setText(nameOf.apply(viewChoices.counter().get()));
        proofs.setText(shown.label());
        Views.show(proofs, viewChoices.view().get() == View.PROOF);
        Views.show(counter, layers.size() > 1);
        Views.show(slowGrowth, shown == Picture.SPEAKERS);
        Views.show(scale, viewChoices.view().get() == View.CHARTS);
        Views.show(
                whole, shown.painter().isOverTime() && viewChoices.zoom().get().isPresent());
    }

    void nextProof() {
        List<Picture> all = View.proofsOf(session.snapshot());
        viewChoices.proof().set(all.get((all.indexOf(viewChoices.mainPicture()) + 1) % all.size()));
    }

    void nextCounter() {
        counter.chooseAfter(viewChoices.counter().get());
    }
}
