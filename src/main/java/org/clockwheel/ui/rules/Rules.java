package org.clockwheel.ui.rules;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.clockwheel.protocol.Entry;
import org.clockwheel.rulefile.RuleFile;
import org.clockwheel.rulefile.RuleLibrary;
import org.clockwheel.rulefile.syntax.Mistake;
import org.clockwheel.scenario.Scenario;
import org.clockwheel.scenario.Scene;
import org.clockwheel.simulation.Setup;
import org.clockwheel.simulation.internal.controls.RunControls;
import org.clockwheel.text.BadInputException;
import org.clockwheel.ui.core.Background;
import org.clockwheel.ui.core.Command;
import org.clockwheel.ui.core.Commands;
import org.clockwheel.ui.core.Sheet;
import org.clockwheel.ui.core.WindowContext;
import org.clockwheel.ui.documents.Documents;
import org.clockwheel.ui.documents.RecoveryFolder;
import org.jspecify.annotations.Nullable;

/** What the commands for one's own rule do: write it, run it, reload it, and try to break it. */
public final class Rules {
    private final WindowContext context;
    private final Documents documents;
    private final RuleDraft draft = new RuleDraft();
    private final RuleStorage storage;
    private final Background starter = new Background("rule-start");
    private @Nullable EditorSheet editor;

    public Rules(WindowContext context, Documents documents, RecoveryFolder recovery) {
        this.context = context;
        this.documents = documents;
        storage = new RuleStorage(context, draft, recovery, this::reloaded);
        Commands commands = context.commands();
        commands.bind(Command.WRITE_RULE, () -> editor().show());
        commands.bind(Command.EDIT_RULE, () -> editCopyOf(stage().run().setup().entry()));
        commands.bind(Command.BREAK_IT, () -> check(stage().run().setup()));
        context.session()
                .onScenario(scenario -> commands.disabled(Command.EDIT_RULE)
                        .set(RuleLibrary.textOf(scenario.run().setup().entry()).isEmpty()));
        documents.opener().onRuleFile(file -> open(file, true));
        context.notices().onRuleMistake(this::offerMending);
    }

    /** The editor is only built when it is first wanted, and then kept for the sake of its undo history. */
    private EditorSheet editor() {
        if (editor == null) {
            editor = new EditorSheet(context, this, draft, storage);
        }
        return editor;
    }

    private Scene stage() {
        return context.session().scenario().get().scene();
    }

    Rehearsal rehearsal() {
        return Rehearsal.of(draft, stage());
    }

    void startAfresh() {
        edit(RuleDraft.FIRST_NAME, RuleLibrary.template(), "", () -> {});
    }

    void editCopyOf(Entry entry) {
        editCopyOf(entry, () -> {});
    }

    private void editCopyOf(Entry entry, Runnable then) {
        String text = RuleLibrary.textOf(entry).orElseThrow();
        if (entry.name().equals(draft.name.get())
                && (draft.lastRun.equals(text) || draft.text.get().equals(text))) {
            editor().show();
            then.run();
        } else {
            edit(
                    RuleFile.isFileName(entry.name()) ? entry.name() : "my-" + entry.name() + RuleFile.EXTENSION,
                    text,
                    entry.name(),
                    then);
        }
    }

    private void edit(String name, String text, String origin, Runnable then) {
        storage.afterAsking(() -> {
            draft.replace(name, text, Optional.empty(), origin);
            editor().show();
            then.run();
        });
    }

    /** A file that is run and has a mistake opens in the editor. One that cannot be read changes nothing. */
    void open(Path file, boolean andRun) {
        context.notices().attempt("That file cannot be opened", () -> {
            String text = RuleFile.read(file);
            storage.afterAsking(() -> {
                draft.replace(RuleFile.nameIn(file.toString()), text, Optional.of(file), "");
                storage.startWatching();
                documents.recent().add(file);
                if (andRun) {
                    runDraft();
                } else {
                    editor().show();
                }
            });
        });
    }

    /** Brings back a rule that was never saved, and goes on treating it so. */
    public void recover(String text) {
        draft.text.set(text);
        editor().show();
    }

    void runDraft() {
        run(() -> editor().close(), outcome -> editor().showMistake(outcome));
    }

    private void run(Runnable then, Consumer<Rehearsal.Outcome> onMistake) {
        Rehearsal rehearsal = rehearsal();
        starter.run(
                () -> rehearsal.play(true),
                outcome -> outcome.setup()
                        .ifPresentOrElse(
                                setup -> context.notices()
                                        .attempt("The rule cannot be run", () -> start(rehearsal, setup, then)),
                                () -> onMistake.accept(outcome)));
    }

    /** A mended rule meets the attacks that broke it. */
    private void start(Rehearsal rehearsal, Setup setup, Runnable then) {
        Runnable play = () -> {
            draft.lastRun = rehearsal.text();
            context.session().playLoadedRun();
            then.run();
        };
        if (rehearsal.continuesTheStage()) {
            documents.revise(rehearsal.scenarioWith(setup), play);
        } else {
            documents.restage(rehearsal.scenarioWith(setup), play);
        }
    }

    /** The run only follows its file while nothing else is being asked, or typed. */
    private void reloaded() {
        if (rehearsal().isOnStage() && !context.sheets().open().get()) {
            run(
                    () -> context.notices().tell(draft.name.get() + " has changed, and runs anew."),
                    outcome -> context.notices().tell(outcome.mistake() + ". The run still has the earlier version."));
        }
    }

    void checkDraft() {
        Rehearsal rehearsal = rehearsal();
        starter.run(
                () -> rehearsal.play(false),
                outcome -> outcome.setup()
                        .ifPresentOrElse(
                                setup -> {
                                    draft.lastRun = rehearsal.text();
                                    check(setup);
                                },
                                () -> editor().showMistake(outcome)));
    }

    private void check(Setup setup) {
        context.session().send(RunControls::pause);
        new BreakSheet(
                        context,
                        setup,
                        finding -> documents.restage(
                                new Scenario(finding.title(), finding.worstStart(), 0, List.of()), () -> {
                                    context.sheets().closeAll();
                                    context.session().playLoadedRun();
                                }))
                .show();
    }

    /** Adds a way into the editor to the sheet that reports a mistake, if that is in a rule on the stage. */
    private void offerMending(BadInputException refusal, Sheet sheet) {
        Stream.concat(Stream.of(stage().run().setup()), stage().race().stream())
                .map(Setup::entry)
                .filter(entry -> RuleFile.behind(entry).isPresent()
                        && Mistake.lineOf(refusal, entry.name()).isPresent())
                .findFirst()
                .ifPresent(entry -> sheet.closingButton(
                        "Edit the rule",
                        () -> editCopyOf(
                                entry,
                                () -> editor().showMistake(new Rehearsal.Outcome(
                                        Optional.empty(), refusal.problem(), Mistake.lineOf(refusal, entry.name()))))));
    }

    public void afterAsking(Runnable proceed) {
        storage.afterAsking(proceed);
    }

    public void close() {
        storage.stopWatching();
    }
}
