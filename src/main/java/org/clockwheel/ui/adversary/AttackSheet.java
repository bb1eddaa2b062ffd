package org.clockwheel.ui.adversary;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import org.clockwheel.protocol.Protocol;
import org.clockwheel.protocol.Register;
import org.clockwheel.simulation.AgentSet;
import org.clockwheel.simulation.Attack;
import org.clockwheel.simulation.Fault;
import org.clockwheel.simulation.Strategy;
import org.clockwheel.simulation.Target;
import org.clockwheel.simulation.live.Snapshot;
import org.clockwheel.text.BadInputException;
import org.clockwheel.text.Names;
import org.clockwheel.text.Numbers;
import org.clockwheel.text.Words;
import org.clockwheel.ui.core.Form;
import org.clockwheel.ui.core.Sheet;
import org.clockwheel.ui.core.Views;
import org.clockwheel.ui.core.WindowContext;

/** Any attack on any agents, typed. It is the keyboard's way to everything that the mouse can do. */
final class AttackSheet {
    private enum Whom {
        SHARE("A random share", "Share"),
        COUNT("So many at random", "How many"),
        LISTED("These agents", "Numbers"),
        SECTOR("Those holding a value", "Value"),
        EVERYONE("Everyone", "");

        private final String label;
        private final String detail;

        Whom(String label, String detail) {
            this.label = label;
            this.detail = detail;
        }
    }

    private final Snapshot snapshot;
    private final double share;
    private final Form form = new Form(1);
    private final ComboBox<Attack.Kind> kind;
    private final ComboBox<String> name;
    private final TextField number;
    private final ComboBox<Whom> whom;
    private final TextField detail;

    private AttackSheet(Snapshot snapshot, Attack.Kind first, double share) {
        this.snapshot = snapshot;
        this.share = share;
        List<Attack.Kind> kinds = Stream.of(Attack.Kind.values())
                .filter(each -> each.suits(snapshot.protocol()))
                .toList();
        kind = form.choice("attack-kind", "Attack", kinds, AttackSheet::labelOf);
        name = form.choice("attack-name", "Layer", List.of(), Function.identity());
        number = form.text("attack-number", "Value", "");
        whom = form.choice("attack-whom", "On whom", List.of(Whom.values()), each -> each.label);
        detail = form.text("attack-detail", "Share", "");
        form.getStyleClass().add("wide-fields");
        kind.setValue(first);
    }

    static void show(WindowContext context, Attack.Kind first, double share) {
        AttackSheet fields = new AttackSheet(context.session().snapshot(), first, share);
        Sheet sheet = context.sheets().show("Attack", fields.form);
        sheet.closingButton("Cancel");
        sheet.main(sheet.closingButton(
                "Attack",
                () -> context.session()
                        .inject(fields.read().attack(), fields.read().target())));
        Runnable check = () -> sheet.validate(fields::read, fault -> fault.describe(fields.snapshot.protocol()) + ".");
        Views.onChange(fields::fitToKind, fields.kind.valueProperty());
        Views.onChange(fields::fitToWhom, fields.whom.valueProperty());
        fields.fitToKind();
        Views.onChange(
                check,
                fields.kind.valueProperty(),
                fields.name.valueProperty(),
                fields.number.textProperty(),
                fields.whom.valueProperty(),
                fields.detail.textProperty());
        check.run();
        (first.hasTarget() ? fields.kind : fields.number).requestFocus();
    }

    private static String labelOf(Attack.Kind kind) {
        return switch (kind) {
            case SCRAMBLE -> "Scramble";
            case SCRAMBLE_LAYER -> "Scramble layer";
            case FLIP -> "Flip";
            case COPY -> "Copy";
            case RIVAL -> "Rival";
            case SHIFT -> "Shift";
            case SET -> "Set";
            case MAKE_SOURCE -> "Make source";
            case UNMAKE_SOURCE -> "Unmake source";
            case CHANGE_MIND -> "Change mind";
            case MAKE_BYZANTINE -> "Make Byzantine";
            case CURE -> "Cure";
            case NOISE -> "Noise";
            case GARBLE -> "Garble";
            case SLEEP -> "Sleep";
            case CUT -> "Cut";
            case MIX -> "Mix";
        };
    }

    private void fitToKind() {
        Attack.Kind chosen = kind.getValue();
        Protocol protocol = snapshot.protocol();
        Stream<String> names = switch (chosen.nameKey()) {
            case "layer" ->
                protocol.layers().stream().map(layer -> layer.register().name());
            case "register" -> protocol.registers().stream().map(Register::name);
            case "strategy" -> Stream.of(Strategy.values()).map(Names::of);
            default -> Stream.empty();
        };
        Views.offer(name, names.toList(), Function.identity());
        form.rename(name, Words.capitalized(chosen.nameKey()));
        form.rename(
                number,
                switch (chosen) {
                    case NOISE -> "Agents a round";
                    case COPY -> "From agent";
                    case CUT, MIX -> "Mix";
                    default -> Words.capitalized(chosen.numberKey());
                });
        // What is already going on is most likely to be stopped.
        boolean stopping = switch (chosen) {
            case NOISE -> snapshot.verdict().noise() > 0;
            case GARBLE -> snapshot.verdict().interference().garbleChance() > 0;
            case CUT -> true;
            case SLEEP -> snapshot.verdict().interference().sleepChance() > 0;
            default -> false;
        };
        number.setText(chosen.numberKey().isEmpty() ? "" : stopping ? "0" : chosen.hasChance() ? "10%" : "1");
        boolean untargeted = !chosen.hasTarget() || chosen == Attack.Kind.CHANGE_MIND;
        form.rename(whom, untargeted ? "" : "On whom");
        whom.setValue(untargeted ? Whom.EVERYONE : Whom.SHARE);
        fitToWhom();
    }

    private void fitToWhom() {
        form.rename(detail, whom.getValue().detail);
        detail.setText(
                switch (whom.getValue()) {
                    case SHARE -> Math.round(100 * share) + "%";
                    case COUNT -> "1";
                    case LISTED -> "0-1";
                    case SECTOR -> "0";
                    case EVERYONE -> "";
                });
    }

    private Fault read() {
        Attack.Kind chosen = kind.getValue();
        Attack attack = chosen.hasChance()
                ? Attack.withChance(chosen, Numbers.share(number.getText(), 1))
                : new Attack(
                        chosen,
                        Objects.requireNonNullElse(name.getValue(), ""),
                        chosen.numberKey().isEmpty() ? 0 : whole(number));
        Target target = switch (whom.getValue()) {
            case SHARE -> new Target.Share(Numbers.share(detail.getText(), 1));
            case COUNT -> new Target.Count(whole(detail));
            case LISTED -> new Target.Listed(AgentSet.parse(detail.getText()));
            case SECTOR -> sector(attack);
            case EVERYONE -> Target.EVERYONE;
        };
        Fault fault = new Fault(0, attack, target);
        fault.check(snapshot.setup());
        return fault;
    }

    private Target sector(Attack attack) {
        if (!attack.kind().nameKey().equals("layer")) {
            throw new BadInputException("only an attack on a layer can pick agents by its value");
        }
        return new Target.Sector(attack.name(), whole(detail), 1);
    }

    private static long whole(TextField field) {
        return Numbers.whole(field.getText(), -(1L << 32), 1L << 32);
    }
}
