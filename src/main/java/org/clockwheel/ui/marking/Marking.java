package org.clockwheel.ui.marking;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.atomic.AtomicBoolean;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.clockwheel.homework.Assignment;
import org.clockwheel.homework.Grade;
import org.clockwheel.homework.Grader;
import org.clockwheel.homework.submissions.DownloadHints;
import org.clockwheel.homework.submissions.Submissions;
import org.clockwheel.text.BadInputException;
import org.clockwheel.ui.core.Background;

/** The marking of one download, which goes on while the teacher looks at a student's rule. */
final class Marking {
    final Path download;
    final ObservableList<Grade> grades = FXCollections.observableArrayList();
    final ObjectProperty<Optional<Submissions>> found = new SimpleObjectProperty<>(Optional.empty());
    final ObjectProperty<Optional<BadInputException>> refusal = new SimpleObjectProperty<>(Optional.empty());
    final BooleanProperty busy = new SimpleBooleanProperty();
    Optional<Assignment> assignment = Optional.empty();
    Optional<Charset> names = Optional.empty();

    private final ExecutorService worker = Background.thread("marking");
    private AtomicBoolean stopped = new AtomicBoolean();

    Marking(Path download) {
        this.download = download;
    }

    boolean isComplete() {
        return found.get().filter(all -> all.handins().size() == grades.size()).isPresent();
    }

    void startAfresh() {
        stop();
        grades.clear();
        found.set(Optional.empty());
        goOn();
    }

    /** Marks those who have no grade yet. Without an assignment, it only reads the download. */
    void goOn() {
        AtomicBoolean ended = new AtomicBoolean();
        stopped = ended;
        refusal.set(Optional.empty());
        busy.set(true);
        Optional<Assignment> task = assignment;
        Optional<Submissions> known = found.get();
        DownloadHints hints = Grader.hintsFor(task, names, OptionalInt.empty());
        int done = grades.size();
        Executor toWindow = news -> Platform.runLater(() -> {
            if (!ended.get()) {
                news.run();
            }
        });
        worker.execute(() -> {
            try {
                Submissions all = known.orElseGet(() -> Submissions.in(download, hints));
                toWindow.execute(() -> found.set(Optional.of(all)));
                task.map(each -> new Grader(each, ended::get))
                        .ifPresent(grader -> all.handins().stream()
                                .skip(done)
                                .map(grader::grade)
                                .forEach(grade -> toWindow.execute(() -> grades.add(grade))));
            } catch (BadInputException refused) {
                toWindow.execute(() -> refusal.set(Optional.of(refused)));
            } catch (CancellationException byTheTeacher) {
                return;
            } catch (RuntimeException | Error broken) {
                toWindow.execute(() -> {
                    throw broken;
                });
            } finally {
                toWindow.execute(() -> busy.set(false));
            }
        });
    }

    void stop() {
        stopped.set(true);
        busy.set(false);
    }
}
