package org.clockwheel.ui.adversary;

import java.util.List;
import javafx.beans.Observable;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.clockwheel.simulation.Attack;
import org.clockwheel.simulation.Setup;
import org.clockwheel.simulation.Target;
import org.clockwheel.simulation.internal.controls.RunControls;
import org.clockwheel.text.Names;
import org.clockwheel.ui.core.Command;
import org.clockwheel.ui.core.Commands;
import org.clockwheel.ui.core.Session;
import org.clockwheel.ui.core.WindowContext;

/** The adversary's tools: the chosen share, the brush, and the commands that use them. */
public final class Attacks {
    private static final double SHARE_STEP = 5;
    private static final double BRUSH_STEP = 0.5;
    private static final double LARGEST_BRUSH = 6;

    private final WindowContext context;
    private final Session session;
    private final DoubleProperty percent = new SimpleDoubleProperty(25);
    private final ObjectProperty<Brush> brush = new SimpleObjectProperty<>(Brush.SCRAMBLE);
    private final DoubleProperty brushRadius = new SimpleDoubleProperty(2);

    public Attacks(WindowContext context) {
        this.context = context;
        session = context.session();
        bindAttacks(context.commands());
        bindTools(context.commands());
        bindNetwork(context.commands());
        // A lesson's captions expect the usual brush.
        session.scenario().addListener((Observable loaded) -> {
            if (!session.scenario().get().captions().isEmpty()) {
                brush.set(Brush.SCRAMBLE);
            }
        });
        session.onSetup(setup ->
                brush.set(Brush.allFor(setup.protocol()).contains(brush.get()) ? brush.get() : Brush.SCRAMBLE));
    }

    private void bindAttacks(Commands commands) {
        commands.bind(Command.SCRAMBLE, () -> onShare(Attack.of(Attack.Kind.SCRAMBLE)));
        commands.bind(Command.FLIP, () -> onShare(Attack.of(Attack.Kind.FLIP)));
        commands.bind(Command.RIVAL, () -> onShare(Attack.of(Attack.Kind.RIVAL)));
        commands.bind(
                Command.CORRUPT,
                () -> onShare(new Attack(
                        Attack.Kind.MAKE_BYZANTINE,
                        Names.of(session.snapshot().setup().get(Setup.STRATEGY)),
                        0)));
        commands.bind(Command.CURE, () -> session.inject(Attack.of(Attack.Kind.CURE), Target.EVERYONE));
        commands.bind(Command.CHANGE_MIND, () -> session.inject(Attack.of(Attack.Kind.CHANGE_MIND), Target.EVERYONE));
        commands.bind(Command.NOISE, () -> AttackSheet.show(context, Attack.Kind.NOISE, share()));
        commands.bind(Command.GARBLE, () -> AttackSheet.show(context, Attack.Kind.GARBLE, share()));
        commands.bind(Command.SLEEP, () -> AttackSheet.show(context, Attack.Kind.SLEEP, share()));
        commands.bind(Command.ANY_ATTACK, () -> AttackSheet.show(context, Attack.Kind.SCRAMBLE, share()));
        commands.bind(Command.UNDO, () -> session.send(RunControls::undo));
        commands.bind(Command.REDO, () -> session.send(RunControls::redo));
        commands.bind(Command.FAULT_LIST, () -> FaultListSheet.show(context));
        commands.enableWhen(Command.CURE, snapshot -> snapshot.verdict().byzantine() > 0, session);
        commands.enableWhen(
                Command.CHANGE_MIND, snapshot -> snapshot.verdict().sources().total() > 0, session);
        commands.enableWhen(Command.UNDO, snapshot -> snapshot.playback().canUndo(), session);
        commands.enableWhen(Command.REDO, snapshot -> snapshot.playback().canRedo(), session);
        session.onSnapshot(snapshot -> {
            commands.checked(Command.NOISE).set(snapshot.verdict().noise() > 0);
            commands.checked(Command.GARBLE)
                    .set(snapshot.verdict().interference().garbleChance() > 0);
            commands.checked(Command.SLEEP)
                    .set(snapshot.verdict().interference().sleepChance() > 0);
        });
    }

    private void bindTools(Commands commands) {
        commands.bind(
                Command.LARGER_SHARE,
                () -> percent.set(Math.min(100, SHARE_STEP * (Math.floor(percent.get() / SHARE_STEP) + 1))));
        commands.bind(
                Command.SMALLER_SHARE,
                () -> percent.set(Math.max(1, SHARE_STEP * (Math.ceil(percent.get() / SHARE_STEP) - 1))));
        commands.bind(
                Command.LARGER_BRUSH, () -> brushRadius.set(Math.min(LARGEST_BRUSH, brushRadius.get() + BRUSH_STEP)));
        commands.bind(Command.SMALLER_BRUSH, () -> brushRadius.set(Math.max(0, brushRadius.get() - BRUSH_STEP)));
        commands.bind(Command.NEXT_BRUSH, () -> {
            List<Brush> brushes = Brush.allFor(session.snapshot().protocol());
            brush.set(brushes.get((brushes.indexOf(brush.get()) + 1) % brushes.size()));
        });
    }

    /** The knife is for one stroke, since the next press is meant for the cut's own knob or for an agent. */
    private void bindNetwork(Commands commands) {
        commands.bind(Command.CUT, () -> brush.set(Brush.KNIFE));
        commands.bind(Command.HEAL, () -> session.inject(Attack.withChance(Attack.Kind.MIX, 1), Target.EVERYONE));
        commands.enableWhen(
                Command.HEAL,
                snapshot -> !snapshot.verdict().interference().network().isUniform(),
                session);
        commands.after(Command.BACK_OUT, this::putKnifeAway);
    }

    public void putKnifeAway() {
        if (brush.get().equals(Brush.KNIFE)) {
            brush.set(Brush.SCRAMBLE);
        }
    }

    private void onShare(Attack attack) {
        session.inject(attack, new Target.Share(share()));
    }

    public double share() {
        return Math.round(percent.get()) / 100.0;
    }

    public DoubleProperty percent() {
        return percent;
    }

    public ObjectProperty<Brush> brush() {
        return brush;
    }

    /** In ems. At 0 the brush touches only the agent under it. */
    public DoubleProperty brushRadius() {
        return brushRadius;
    }
}
