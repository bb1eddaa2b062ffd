package org.clockwheel.ui.rules;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import org.clockwheel.homework.Assignment;
import org.clockwheel.homework.AssignmentFile;
import org.clockwheel.protocol.Entry;
import org.clockwheel.rulefile.RuleFile;
import org.clockwheel.rulefile.RuleLibrary;
import org.clockwheel.rulefile.syntax.Mistake;
import org.clockwheel.scenario.Scene;
import org.clockwheel.simulation.Setup;
import org.clockwheel.text.BadInputException;
import org.clockwheel.ui.core.Background;
import org.clockwheel.ui.core.Command;
import org.clockwheel.ui.core.Commands;
import org.clockwheel.ui.core.ProtocolChoices;
import org.clockwheel.ui.core.Sheet;
import org.clockwheel.ui.core.Views;
import org.clockwheel.ui.core.WindowContext;
import org.clockwheel.ui.documents.Documents;
import org.clockwheel.ui.documents.RecoveryFolder;
import org.jspecify.annotations.Nullable;

/** What the commands for one's own rule do: write it, run it, reload it, and try to break it. */
public final class Rules {
    private static final String RECOVERED_NAME = "recovered" + RuleFile.EXTENSION;

    private final WindowContext context;
    private final Documents documents;
    private final ProtocolChoices protocols;
    private final Drafts drafts = new Drafts();
    private final RuleStorage storage;
    private final Background starter = new Background("rule-start");
    private final Background follower = new Background("rule-reload");
    private final RuleChecks checks;

    private @Nullable EditorSheet editor;

    private boolean closed;

    public Rules(WindowContext context, Documents documents, RecoveryFolder recovery) {
        this.context = context;
        this.documents = documents;
        checks = new RuleChecks(context, documents);
        protocols = context.session().protocols();
        storage = new RuleStorage(context, drafts, recovery, this::catchUp);
        Commands commands = context.commands();
        commands.bind(Command.WRITE_RULE, () -> editor().show());
        commands.bind(Command.EDIT_RULE, () -> editCopyOf(stage().run().setup().entry()));
        commands.bind(Command.BREAK_IT, this::checkStage);
        context.session()
                .onScenario(scenario -> commands.disabled(Command.EDIT_RULE)
                        .set(RuleLibrary.textOf(scenario.run().setup().entry()).isEmpty()));
        documents.opener().onRuleFile(file -> open(file, true));
        documents.opener().onAssignment(this::begin);
        context.notices().onRuleMistake(this::offerMending);
        // Later, because a sheet that closes often opens the next.
        Views.onChange(() -> Platform.runLater(this::catchUp), context.sheets().open(), commands.liveViewHidden());
    }

    /** The editor is only built when it is first wanted, and then kept for the sake of its undo history. */
    private EditorSheet editor() {
        if (editor == null) {
            editor = new EditorSheet(context, this, drafts, storage);
        }
        return editor;
    }

    private Scene stage() {
        return context.session().scenario().get().scene();
    }

    private Stream<Entry> rulesOnStage() {
        return Rehearsal.lanesOf(stage()).stream().map(Setup::entry);
    }

    private Optional<RuleDraft> draftOf(Entry entry) {
        return protocols.ownerOf(entry).flatMap(drafts::of);
    }

    Rehearsal rehearsal(RuleDraft draft) {
        return Rehearsal.of(draft, checks.ownStage());
    }

    void startAfresh() {
        edit(RuleDraft.empty(), () -> {});
    }

    ObjectProperty<Optional<Assignment>> assignment() {
        return checks.assignment;
    }

    void begin(Assignment task) {
        edit(
                new RuleDraft(RuleDraft.FIRST_NAME, task.textToStartFrom()),
                () -> checks.assignment.set(Optional.of(task)));
    }

    public Optional<Assignment> openAssignment() {
        return checks.assignment.get();
    }

    /** Opens a student's rule in the editor: at its mistake, or under the conditions that it meets and misses. */
    public void review(String name, String text, Assignment task) {
        edit(new RuleDraft(RuleFile.isFileName(name) ? name : name + RuleFile.EXTENSION, text), () -> {
            checks.assignment.set(Optional.of(task));
            checkDraft();
        });
    }

    void openInEditor(Path file) {
        if (file.toString().toLowerCase(Locale.ROOT).endsWith(".json")) {
            context.notices().attempt("That file cannot be opened", () -> begin(AssignmentFile.read(file)));
        } else {
            open(file, false);
        }
    }

    void editCopyOf(Entry entry) {
        edit(draftOf(entry).orElseGet(() -> copyOf(entry)), () -> {});
    }

    private RuleDraft copyOf(Entry entry) {
        String text = RuleLibrary.textOf(entry).orElseThrow();
        RuleDraft open = drafts.current();
        if (entry.name().equals(open.name()) && open.text().equals(text)) {
            return open;
        }
        RuleDraft copy = new RuleDraft(
                RuleFile.isFileName(entry.name()) ? entry.name() : "my-" + entry.name() + RuleFile.EXTENSION, text);
        copy.origin = entry.name();
        return copy;
    }

    private void edit(RuleDraft draft, Runnable then) {
        Runnable show = () -> {
            drafts.edit(draft);
            editor().show();
            then.run();
        };
        if (draft.equals(drafts.current())) {
            show.run();
        } else {
            storage.afterAsking(show);
        }
    }

    /** A file that is run and has a mistake opens in the editor. One that cannot be read changes nothing. */
    private void open(Path file, boolean andRun) {
        String refused = "That file cannot be opened";
        if (context.notices().attempt(refused, () -> RuleFile.read(file))) {
            storage.afterAsking(() -> context.notices().attempt(refused, () -> {
                storage.open(file);
                documents.recent().add(file);
                if (andRun) {
                    runDraft();
                } else {
                    editor().show();
                }
            }));
        }
    }

    /** Brings back a rule that was never saved, as a rule of its own, and goes on treating it as unsaved. */
    public void recover(String text, Runnable then) {
        RuleDraft recovered = new RuleDraft(RECOVERED_NAME, text);
        recovered.onlyCopy.set(true);
        edit(recovered, then);
    }

    void runDraft() {
        RuleDraft draft = drafts.current();
        rehearse(draft, true, (rehearsal, setup) -> start(draft, rehearsal, setup, () -> editor().close()));
    }

    void checkDraft() {
        check(drafts.current());
    }

    /** If the text or the stage changes meanwhile, the outcome is about neither, and it starts again. */
    private void rehearse(RuleDraft draft, boolean alsoAtFullSize, BiConsumer<Rehearsal, Setup> onPassed) {
        storage.lookNow(draft);
        Rehearsal rehearsal = rehearsal(draft);
        starter.run(() -> rehearsal.play(alsoAtFullSize), outcome -> {
            if (!rehearsal.equals(rehearsal(draft))) {
                rehearse(draft, alsoAtFullSize, onPassed);
            } else if (outcome instanceof Rehearsal.Passed passed) {
                onPassed.accept(rehearsal, passed.setup());
            } else {
                edit(draft, () -> editor().showMistake(rehearsal, outcome));
            }
        });
    }

    /** A mended rule meets the attacks that broke it. */
    private void start(RuleDraft draft, Rehearsal rehearsal, Setup setup, Runnable then) {
        draft.reloaded = false;
        protocols.add(draft.document, setup.entry());
        Runnable play = () -> {
            context.session().playLoadedRun();
            then.run();
        };
        context.notices().attempt("The rule cannot be run", () -> {
            if (rehearsal.continuesTheStage() && !checks.isOnDetour()) {
                documents.revise(rehearsal.scenarioWith(setup), play);
            } else {
                documents.restage(rehearsal.scenarioWith(setup), play);
            }
        });
    }

    private boolean isStageFree() {
        return !closed
                && !context.sheets().open().get()
                && !context.commands().liveViewHidden().get();
    }

    /** The lists follow a change at once. The run waits until it is in sight, and nothing is being asked or typed. */
    private void catchUp() {
        protocols.refresh();
        if (isStageFree()) {
            drafts.all().stream().filter(draft -> draft.reloaded).findFirst().ifPresent(this::followFile);
        }
    }

    private void followFile(RuleDraft draft) {
        if (draft.isEdited()
                || rulesOnStage().filter(draft.document::hadVersion).noneMatch(protocols::isOutdated)) {
            draft.reloaded = false;
            catchUp();
            return;
        }
        Rehearsal rehearsal = rehearsal(draft);
        follower.run(() -> rehearsal.play(true), outcome -> {
            if (isStageFree() && rehearsal.equals(rehearsal(draft))) {
                draft.reloaded = false;
                if (outcome instanceof Rehearsal.Passed passed) {
                    start(
                            draft,
                            rehearsal,
                            passed.setup(),
                            () -> context.notices().tell(draft.name() + " has changed, and runs anew."));
                } else if (outcome instanceof Rehearsal.Refused refused) {
                    context.notices().tell(refused.refusal().getMessage() + ". The run still has the earlier version.");
                }
            }
            catchUp();
        });
    }

    /** If the user has changed the stage's rule since it was run, the check is of what they have now. */
    private void checkStage() {
        Setup setup = stage().run().setup();
        Optional<RuleDraft> draft = draftOf(setup.entry());
        draft.ifPresent(storage::lookNow);
        draft.filter(any -> protocols.isOutdated(setup.entry()) || checks.isOnDetour())
                .ifPresentOrElse(this::check, () -> check(setup));
    }

    private void check(RuleDraft draft) {
        rehearse(draft, false, (rehearsal, setup) -> {
            protocols.add(draft.document, setup.entry());
            check(setup);
        });
    }

    private void check(Setup setup) {
        checks.show(setup, draftOf(setup.entry()).equals(Optional.of(drafts.current())));
    }

    /** Adds a way into the editor to the sheet that reports a mistake, if that is in a rule on the stage. */
    private void offerMending(BadInputException refusal, Sheet sheet) {
        rulesOnStage()
                .filter(entry -> Mistake.behind(refusal, entry.name()).isPresent())
                .findFirst()
                .ifPresent(entry -> sheet.closingButton("Edit the rule", () -> mend(entry, refusal)));
    }

    private void mend(Entry entry, BadInputException refusal) {
        RuleDraft draft = draftOf(entry).orElseGet(() -> copyOf(entry));
        edit(draft, () -> {
            // In a later version, that line may be another.
            if (RuleLibrary.textOf(entry).equals(Optional.of(draft.text()))) {
                editor().showMistake(rehearsal(draft), Rehearsal.Refused.of(refusal, entry.name()));
            }
        });
    }

    /** Asks about the editor's rule, and about any other on the stage whose file has gone. */
    public void afterAsking(Runnable proceed) {
        Runnable rest = () -> storage.afterAsking(proceed);
        for (RuleDraft draft : drafts.all()) {
            if (!draft.equals(drafts.current()) && rulesOnStage().anyMatch(draft.document::hadVersion)) {
                Runnable next = rest;
                rest = () -> storage.afterAsking(draft, next);
            }
        }
        rest.run();
    }

    public void close() {
        closed = true;
        storage.stopWatching();
    }
}
