package org.clockwheel.ui.setup;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.clockwheel.protocol.Entry;
import org.clockwheel.protocol.Lists;
import org.clockwheel.protocol.Parameter;
import org.clockwheel.protocol.Protocol;
import org.clockwheel.protocol.Settings;
import org.clockwheel.scenario.Scenario;
import org.clockwheel.simulation.Model;
import org.clockwheel.simulation.Setup;
import org.clockwheel.text.Names;
import org.clockwheel.text.Words;
import org.clockwheel.ui.core.Command;
import org.clockwheel.ui.core.Commands;
import org.clockwheel.ui.core.WindowContext;
import org.clockwheel.ui.documents.Documents;

/** The ways to start a different run: another protocol, seed or model, the compiler, and the form. */
public final class Setups {
    private final WindowContext context;
    private final Documents documents;

    public Setups(WindowContext context, Documents documents) {
        this.context = context;
        this.documents = documents;
        Commands commands = context.commands();
        commands.bind(
                Command.RACE,
                () -> new RaceSheet(context, Lists.join(List.of(current()), others()), this::race).show());
        commands.bind(Command.SETUP, () -> {
            if (others().isEmpty()) {
                new SetupSheet(context, current(), setup -> start(setup, () -> {})).show();
            } else {
                new RaceSheet(context, Lists.join(List.of(current()), others()), this::race).show();
            }
        });
        commands.bind(Command.CARD, () -> CardSheet.show(context));
        commands.bind(Command.NEW_SEED, () -> change(Setup.SEED, Long.toString(Setup.drawSeed())));
        commands.bind(Command.COMPILE, () -> compile(1));
        commands.bind(Command.UNCOMPILE, () -> compile(-1));
        commands.bind(
                Command.BIT_MODEL,
                () -> change(Setup.MODEL, Names.of(current().get(Setup.MODEL) == Model.BIT ? Model.PULL : Model.BIT)));
        context.session().onScenario(scenario -> {
            Setup setup = scenario.run().setup();
            commands.disabled(Command.COMPILE).set(!others().isEmpty());
            commands.disabled(Command.UNCOMPILE).set(setup.get(Setup.EMUL) == 0 || !others().isEmpty());
            commands.checked(Command.BIT_MODEL).set(setup.get(Setup.MODEL) == Model.BIT);
        });
    }

    /** The setup last asked for, which a snapshot may not show yet. */
    private Setup current() {
        return context.session().scenario().get().run().setup();
    }

    private List<Setup> others() {
        return context.session().scenario().get().race();
    }

    /** Keeps the agents and the seed. Everything else goes back to its default, which is known to work. */
    static Setup like(Setup old, Entry entry) {
        return Setup.parse(settingsLike(old, entry));
    }

    /** The settings of {@link #like}, for a caller that has more to add. */
    public static Map<String, String> settingsLike(Setup old, Entry entry) {
        Map<String, String> settings = new HashMap<>(Setup.choosing(entry));
        settings.putAll(Map.of(
                Settings.AGENTS.key(), Integer.toString(old.agents()), Setup.SEED.key(), Long.toString(old.seed())));
        return settings;
    }

    public void switchTo(Entry entry, Runnable then) {
        context.notices()
                .attempt(
                        "That protocol cannot be started",
                        () -> start(
                                like(current(), context.session().protocols().latest(entry)), then));
    }

    /** In a race, every lane changes. */
    private void change(Parameter<?> parameter, String text) {
        race(Lists.join(List.of(current()), others()).stream()
                .map(setup -> setup.with(parameter.key(), text))
                .toList());
    }

    private void race(List<Setup> lanes) {
        documents.restage(RaceSheet.scenarioOf(lanes), () -> {});
    }

    public void start(Setup setup, Runnable then) {
        documents.restage(Scenario.of(setup), then);
    }

    private void compile(int layers) {
        Setup before = current();
        context.notices().attempt("Emul cannot be applied again", () -> {
            Setup after = before.with(Setup.EMUL.key(), Long.toString(before.get(Setup.EMUL) + layers));
            documents.restage(
                    Scenario.of(after), () -> context.notices().tell(trade(before.protocol(), after.protocol())));
        });
    }

    private static String trade(Protocol before, Protocol after) {
        String message = before.messageBits() == after.messageBits()
                ? "The message stays at " + Words.count(after.messageBits(), "bit") + ", since Emul cannot shorten it."
                : "The message goes from " + before.messageBits() + " to " + Words.count(after.messageBits(), "bit")
                        + ".";
        return message + " One round of the rule now takes " + Words.number(after.slowdown()) + " instead of "
                + Words.number(before.slowdown()) + ".";
    }
}
