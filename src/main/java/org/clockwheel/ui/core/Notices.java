package org.clockwheel.ui.core;

import java.nio.file.InvalidPathException;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import javafx.animation.PauseTransition;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.StackPane;
import javafx.util.Duration;
import org.clockwheel.files.WriteFailedException;
import org.clockwheel.files.internal.FileNames;
import org.clockwheel.text.BadInputException;

/** Tells the user what happened: good news in passing, and problems in a sheet that waits. */
public final class Notices {
    private static final Duration READING_TIME = Duration.seconds(5);

    private final Sheets sheets;
    private final Label toast = Views.wrapping("", "toast");
    private final PauseTransition fade = new PauseTransition(READING_TIME);
    private Consumer<Throwable> onUnexpected = error -> {};

    private BiConsumer<BadInputException, Sheet> onRuleMistake = (refusal, sheet) -> {};

    public Notices(Sheets sheets) {
        this.sheets = sheets;
        toast.setVisible(false);
        toast.setMouseTransparent(true);
        StackPane.setMargin(toast, new Insets(0, 60, 0, 60));
        StackPane.setAlignment(toast, Pos.BOTTOM_CENTER);
        Views.onChange(
                () -> toast.setVisible(toast.isVisible() && !sheets.open().get()), sheets.open());
        fade.setOnFinished(finished -> toast.setVisible(false));
    }

    public Node layer() {
        return toast;
    }

    /** The news is in this style, for when it has to be read from the back row. */
    public void setStyle(String style) {
        toast.setStyle(style);
    }

    public void tell(String news) {
        toast.setText(news);
        toast.setVisible(true);
        fade.playFromStart();
    }

    /** Runs something that the user asked for, and tells whether it worked. */
    public boolean attempt(String titleIfRefused, Runnable action) {
        try {
            action.run();
            return true;
        } catch (BadInputException | WriteFailedException | InvalidPathException refused) {
            failed(titleIfRefused, refused);
            return false;
        }
    }

    public void failed(Throwable cause) {
        failed("That cannot be done", cause);
    }

    public void failed(String title, Throwable cause) {
        if (cause instanceof InvalidPathException name) {
            failed(title, FileNames.unspellable(name));
        } else if (cause instanceof BadInputException || cause instanceof WriteFailedException) {
            Sheet sheet =
                    sheets.show(title, Objects.toString(cause.getMessage()).replaceFirst("^cannot", "Cannot") + ".");
            if (cause instanceof BadInputException refusal) {
                onRuleMistake.accept(refusal, sheet);
            }
            sheet.main(sheet.closingButton("OK"));
        } else {
            onUnexpected.accept(cause);
        }
    }

    public void onUnexpected(Consumer<Throwable> handler) {
        onUnexpected = handler;
    }

    /** Lets the handler add a button to the sheet of any refusal, which may be of a rule file. */
    public void onRuleMistake(BiConsumer<BadInputException, Sheet> handler) {
        onRuleMistake = handler;
    }
}
