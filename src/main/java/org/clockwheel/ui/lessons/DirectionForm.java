package org.clockwheel.ui.lessons;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import org.clockwheel.chart.field.Legend;
import org.clockwheel.chart.internal.Lenses;
import org.clockwheel.chart.internal.picture.Picture;
import org.clockwheel.protocol.Lists;
import org.clockwheel.protocol.Protocol;
import org.clockwheel.scenario.Caption;
import org.clockwheel.scenario.Direction;
import org.clockwheel.scenario.Scene;
import org.clockwheel.simulation.Run;
import org.clockwheel.text.BadInputException;
import org.clockwheel.text.Names;
import org.clockwheel.text.Numbers;
import org.clockwheel.ui.core.Form;
import org.clockwheel.ui.core.Views;

/** The fields for what a caption shows and when. They are read by the same code as a lesson's file. */
final class DirectionForm {
    private static final String NONE = "";

    private final Form form = new Form(3);
    private final ComboBox<String> first = form.choice("caption-shows", "Shows", List.of(), Function.identity());
    private final ComboBox<String> second = form.choice("caption-beside", "Beside it", List.of(), Function.identity());
    private final ComboBox<String> colour = form.choice("caption-colour", "Colour", List.of(), Function.identity());
    private final TextField agent = form.text("caption-agent", "Agent", "");
    private final TextField level = form.text("caption-level", "Level", "");
    private final ComboBox<String> counter = form.choice("caption-counter", "Counter", List.of(), Function.identity());
    private final TextField round = form.text("caption-round", "Round", "");
    private final TextField range = form.text("caption-range", "Chart range", "");
    private final TextField pace = form.text("caption-pace", "Pace after", "");
    private Caption source;

    /** The caption must name its scene. */
    DirectionForm(Caption caption) {
        source = caption;
        agent.setPromptText("none");
        level.setPromptText("1, as sent");
        range.setPromptText("all, or 0-100");
        pace.setPromptText("rounds a second");
        pace.setText(caption.pace().map(Caption::nameOf).orElse(""));
        fill(caption);
    }

    Node node() {
        return form;
    }

    void onEdit(Runnable action) {
        Views.onChange(
                action, first.valueProperty(), second.valueProperty(), colour.valueProperty(), counter.valueProperty());
        Stream.of(agent, level, round, range, pace).forEach(field -> Views.onChange(action, field.textProperty()));
    }

    Scene scene() {
        return source.scene().orElseThrow();
    }

    /** Takes a caption's scene, round and direction. */
    void fill(Caption caption) {
        source = caption;
        Protocol protocol = scene().run().setup().protocol();
        Map<String, String> values = caption.direction().values(protocol);
        Map<String, String> pictures = new LinkedHashMap<>();
        Picture.allFor(protocol, !scene().race().isEmpty())
                .forEach(picture -> pictures.put(Names.of(picture), picture.label()));
        List<String> shown = caption.direction().show().stream().map(Names::of).toList();
        offer(
                first,
                caption.direction().experiment().isPresent() ? "The experiment" : "The overview",
                pictures,
                shown.isEmpty() ? NONE : shown.get(0));
        offer(second, "nothing", pictures, shown.size() < 2 ? NONE : shown.get(1));
        Map<String, String> lenses = new LinkedHashMap<>();
        Lenses.of(protocol).stream()
                .skip(1)
                .forEach(lens -> lenses.put(Lenses.keyOf(lens, protocol), Legend.nameOf(lens, protocol)));
        offer(colour, "what matters now", lenses, values.getOrDefault(Direction.COLOUR, NONE));
        Map<String, String> layers = new LinkedHashMap<>();
        protocol.layers()
                .forEach(layer ->
                        layers.put(layer.register().name(), layer.register().symbol()));
        offer(counter, "none", layers, values.getOrDefault(Direction.COUNTER, NONE));
        Map.of(agent, Direction.AGENT, level, Direction.LEVEL, range, Direction.RANGE)
                .forEach((field, key) -> field.setText(values.getOrDefault(key, "")));
        round.setText(Long.toString(caption.round()));
        Stream.of(first, second, colour, counter, agent, level, range)
                .forEach(field ->
                        field.setDisable(caption.direction().experiment().isPresent()));
    }

    private static void offer(ComboBox<String> box, String forNone, Map<String, String> labels, String chosen) {
        Views.offer(
                box, Lists.join(List.of(NONE), List.copyOf(labels.keySet())), key -> labels.getOrDefault(key, forNone));
        box.setValue(chosen);
    }

    private static String valueOf(ComboBox<String> box) {
        return Objects.requireNonNullElse(box.getValue(), NONE);
    }

    Caption read(String text, String answer, boolean pause) {
        Direction direction = Direction.parse(
                Map.of(
                        Direction.SHOW,
                                Stream.of(valueOf(first), valueOf(second))
                                        .filter(name -> !name.isEmpty())
                                        .collect(Collectors.joining(",")),
                        Direction.COLOUR, valueOf(colour),
                        Direction.COUNTER, valueOf(counter),
                        Direction.AGENT, agent.getText(),
                        Direction.LEVEL, level.getText(),
                        Direction.RANGE, range.getText()),
                scene());
        return new Caption(
                BadInputException.about("round", () -> Numbers.whole(round.getText(), 0, Run.LAST_ROUND)),
                text,
                pause,
                Optional.of(pace.getText())
                        .filter(typed -> !typed.isBlank())
                        .map(typed -> BadInputException.about("pace", () -> Caption.paceNamed(typed))),
                answer,
                source.scene(),
                direction.with(source.direction().experiment()));
    }
}
