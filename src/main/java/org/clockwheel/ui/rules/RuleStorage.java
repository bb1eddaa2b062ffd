package org.clockwheel.ui.rules;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.util.Duration;
import org.clockwheel.files.SafeFile;
import org.clockwheel.rulefile.RuleFile;
import org.clockwheel.text.BadInputException;
import org.clockwheel.ui.core.Background;
import org.clockwheel.ui.core.Sheet;
import org.clockwheel.ui.core.Views;
import org.clockwheel.ui.core.WindowContext;
import org.clockwheel.ui.documents.RecoveryFolder;

/** Keeps the draft and its file in step: saves it, notices edits made elsewhere, and never drops text without asking. */
final class RuleStorage {
    static final String KIND = "Rule file";

    /** Looking at the file again and again also works with editors that replace it, and on network drives. */
    private static final Duration BETWEEN_LOOKS = Duration.millis(400);

    private final WindowContext context;
    private final RuleDraft draft;
    private final Runnable onReload;
    private final Background reader = new Background("rule-watch");
    private final Timeline watch = new Timeline(new KeyFrame(BETWEEN_LOOKS, tick -> look()));

    /** What the file held at the last look. An editor may be half way through writing, so a change must be seen twice. */
    private Optional<String> lastSeen = Optional.empty();

    RuleStorage(WindowContext context, RuleDraft draft, RecoveryFolder recovery, Runnable onReload) {
        this.context = context;
        this.draft = draft;
        this.onReload = onReload;
        watch.setCycleCount(Animation.INDEFINITE);
        Views.onChange(
                () -> {
                    byte[] bytes = draft.text.get().getBytes(StandardCharsets.UTF_8);
                    if (draft.isUnsaved()) {
                        recovery.keep(RecoveryFolder.Kind.RULE, out -> out.write(bytes));
                    } else {
                        recovery.drop(RecoveryFolder.Kind.RULE);
                    }
                },
                draft.text,
                draft.kept);
    }

    void startWatching() {
        watch.play();
    }

    void stopWatching() {
        watch.stop();
    }

    private static Optional<String> textIn(Path file) {
        try {
            return Optional.of(RuleFile.read(file));
        } catch (BadInputException goneOrHalfWritten) {
            return Optional.empty();
        }
    }

    private void look() {
        String kept = draft.kept.get();
        draft.file.ifPresentOrElse(
                file -> reader.run(() -> textIn(file), seen -> {
                    boolean settled = seen.equals(lastSeen)
                            && draft.file.equals(Optional.of(file))
                            && draft.kept.get().equals(kept);
                    lastSeen = seen;
                    seen.filter(text -> settled && !text.equals(kept)).ifPresent(this::changedElsewhere);
                }),
                this::stopWatching);
    }

    private void changedElsewhere(String theirs) {
        boolean conflict = draft.isUnsaved() && !draft.text.get().equals(theirs);
        draft.kept.set(theirs);
        Runnable reload = () -> {
            draft.text.set(draft.kept.get());
            onReload.run();
        };
        if (!conflict) {
            reload.run();
            return;
        }
        Sheet sheet = context.sheets()
                .show(
                        "Which version do you want?",
                        draft.name.get()
                                + " has been changed by another program, and you have changed it here too. If you keep yours, Save will replace the other.");
        sheet.closingButton("Load the file's", reload);
        sheet.main(sheet.closingButton("Keep mine"));
    }

    /** Goes on once the draft is saved or given up. */
    void afterAsking(Runnable proceed) {
        if (!draft.isUnsaved()) {
            proceed.run();
            return;
        }
        Sheet sheet = context.sheets()
                .show("Save this rule first?", "Your changes to " + draft.name.get() + " would be lost.");
        sheet.closingButton("Cancel");
        sheet.closingButton("Don't save", proceed);
        sheet.main(sheet.closingButton("Save…", () -> save(proceed)));
    }

    void save(Runnable then) {
        draft.file.ifPresentOrElse(
                file -> textIn(file)
                        .filter(theirs -> !theirs.equals(draft.kept.get()) && !theirs.equals(draft.text.get()))
                        .ifPresentOrElse(this::changedElsewhere, () -> write(file, then)),
                () -> saveAs(then));
    }

    void saveAs(Runnable then) {
        context.picker()
                .toSave(KIND, draft.name.get().replaceFirst("(?i)\\.py$", ""), RuleFile.EXTENSION)
                .ifPresent(file -> write(file, then));
    }

    private void write(Path file, Runnable then) {
        String text = draft.text.get();
        if (context.notices()
                .attempt(
                        "It was not saved",
                        () -> SafeFile.write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8))))) {
            String name = RuleFile.nameIn(file.toString());
            // Under a new name, it should still take over the settings of the run that the old name has.
            String running = context.session().snapshot().setup().entry().name();
            draft.replace(name, text, Optional.of(file), running.equals(draft.name.get()) ? running : draft.origin);
            startWatching();
            then.run();
        }
    }
}
