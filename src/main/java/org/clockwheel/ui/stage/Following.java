package org.clockwheel.ui.stage;

import java.util.OptionalInt;
import org.clockwheel.chart.internal.picture.View;
import org.clockwheel.simulation.insight.Focus;
import org.clockwheel.simulation.insight.Followed;
import org.clockwheel.simulation.internal.adversary.Victims;
import org.clockwheel.ui.core.Command;
import org.clockwheel.ui.core.Commands;
import org.clockwheel.ui.core.RunLink;
import org.clockwheel.ui.core.Session;
import org.clockwheel.ui.core.Views;
import org.clockwheel.ui.core.WindowContext;

/** Who is followed, and the commands that choose that agent and play on with it. */
final class Following {
    private final WindowContext context;
    private final Session session;
    private final ViewChoices viewChoices;
    private Victims lastVictims = Victims.NONE;

    Following(WindowContext context, ViewChoices viewChoices) {
        this.context = context;
        this.viewChoices = viewChoices;
        session = context.session();
        Commands commands = context.commands();
        commands.bind(Command.NEXT_DISSENTER, this::findDissenter);
        commands.bind(
                Command.NEXT_CHANGE,
                () -> wanted().ifPresent(agent -> session.send(controls -> controls.stepToChangeOf(agent))));
        commands.enableWhen(
                Command.NEXT_CHANGE,
                snapshot -> snapshot.evidence()
                        .followed()
                        .filter(agent -> !agent.isRight() || !snapshot.stable())
                        .isPresent(),
                session);
        commands.enableWhen(
                Command.NEXT_DISSENTER, snapshot -> snapshot.others().isEmpty(), session);
        commands.enableWhen(Command.EDIT_AGENT, snapshot -> snapshot.others().isEmpty(), session);
        Views.onChange(this::tell, viewChoices.following(), viewChoices.focus());
        session.onSnapshot(snapshot -> {
            // A run that has just been loaded knows nothing of the agent.
            if (session.isCurrent()) {
                tell();
            }
            focusOnVictim(snapshot.tableau().face().crowd().victims());
        });
    }

    private OptionalInt wanted() {
        return viewChoices.following().get()
                ? OptionalInt.of(viewChoices.focus().get().agent())
                : OptionalInt.empty();
    }

    private void tell() {
        OptionalInt agent = wanted();
        OptionalInt shown = session.snapshot().evidence().followed().stream()
                .mapToInt(Followed::agent)
                .findFirst();
        if (!agent.equals(shown)
                && session.isCurrent()
                && session.snapshot().playback().seek().isEmpty()) {
            session.send(controls -> controls.follow(agent));
        }
    }

    /** So that the exchange opens on an agent that was just struck, unless one is being looked at already. */
    private void focusOnVictim(Victims victims) {
        if (!victims.equals(lastVictims)
                && !viewChoices.following().get()
                && viewChoices.view().get() != View.EXCHANGE
                && !viewChoices.viewing().pointsAtAgent()) {
            victims.first().ifPresent(agent -> viewChoices.focus().set(new Focus(agent, 0)));
        }
        lastVictims = victims;
    }

    void follow(int agent) {
        if (viewChoices.view().get() != View.AGENTS) {
            viewChoices.show(View.OVERVIEW);
        }
        viewChoices.focus().set(new Focus(agent, 0));
        viewChoices.following().set(true);
    }

    private void findDissenter() {
        int from = viewChoices.focus().get().agent() - (viewChoices.following().get() ? 0 : 1);
        RunLink run = session.shownRun();
        session.<OptionalInt>ask((controls, reply) -> controls.findDissenterAfter(from, reply), found -> {
            boolean sameRun = run.send(controls -> {});
            if (sameRun) {
                found.ifPresentOrElse(this::follow, () -> context.notices().tell("Every honest agent is in step."));
            }
        });
    }
}
