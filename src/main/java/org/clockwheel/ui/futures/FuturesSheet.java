package org.clockwheel.ui.futures;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import org.clockwheel.chart.Look;
import org.clockwheel.chart.export.internal.FuturesExports;
import org.clockwheel.simulation.Stability;
import org.clockwheel.simulation.internal.controls.RunControls;
import org.clockwheel.simulation.internal.futures.Future;
import org.clockwheel.simulation.internal.futures.Futures;
import org.clockwheel.simulation.internal.futures.Question;
import org.clockwheel.simulation.live.Snapshot;
import org.clockwheel.text.BadInputException;
import org.clockwheel.text.Words;
import org.clockwheel.ui.core.RunLink;
import org.clockwheel.ui.core.Sheet;
import org.clockwheel.ui.core.Surface;
import org.clockwheel.ui.core.Views;
import org.clockwheel.ui.core.WindowContext;
import org.clockwheel.ui.export.Exportable;
import org.clockwheel.ui.export.Exports;
import org.clockwheel.words.FutureWords;

/** "Was that luck?": the futures of the run on screen, to look at, to watch and to export. */
public final class FuturesSheet {
    /** In ems: what the sheet's own title, buttons and margins take from the window. */
    private static final double FRAME_WIDTH = 6;

    private static final double FRAME_HEIGHT = 12;

    /** The picture's type is as large as lets it be so many ems wide and high. */
    private static final double COLUMNS = 56;

    private static final double ROWS = 24;

    private final WindowContext context;
    private final RunLink link;
    private final Surface surface = Surface.forCurves();
    private final LiveFutures live;
    private final Sheet sheet;
    private final Button otherBranch;
    private final Button longer;
    private final Button stop;
    private final Button export;
    private final Button slowest;

    /** The rounds that the futures can branch at: the one on screen, and the latest fault's. */
    private final List<Long> branches;

    private Question question;

    private FuturesSheet(WindowContext context, Exports exports, Question first, List<Long> branches) {
        this.context = context;
        this.branches = branches;
        question = first;
        link = context.session().shownRun();
        live = new LiveFutures(surface, this::follow, this::watch, context.notices()::failed);
        sheet = context.sheets().show(FutureWords.QUESTION, surface);
        otherBranch = sheet.button(
                "", () -> ask(Question.from(question.run(), otherBranch().orElseThrow())));
        longer = sheet.button("Wait longer", this::waitLonger);
        stop = sheet.button("", () -> {
            if (live.isPlaying()) {
                live.stop();
            } else {
                live.play(futures());
            }
        });
        export = sheet.button("Export…", () -> exports.show(List.of(exportable(futures())), 0));
        sheet.closingButton("Close");
        slowest = sheet.main(
                sheet.button("Watch the slowest", () -> futures().slowest().ifPresent(this::watch)));
    }

    /** Pauses the run on screen, and plays its futures. In a race they are those of the first lane. */
    public static void show(WindowContext context, Exports exports) {
        Snapshot now = context.session().snapshot();
        if (!context.session().showsLoadedRun()) {
            return;
        }
        try {
            LiveFutures.check(now.setup());
        } catch (BadInputException tooLarge) {
            context.notices().failed(tooLarge);
            return;
        }
        context.session().send(RunControls::pause);
        Stability stability = now.verdict().stability();
        Question first = Question.at(now.run(), now.round(), stability);
        // Every future of a run that has stabilized would say the same.
        long latest = stability.stabilizedAt().isPresent() ? first.branch() : now.round();
        new FuturesSheet(context, exports, first, List.of(latest, first.origin())).open();
    }

    private void open() {
        surface.setId("futures");
        surface.setPainter((graphics, area) -> live.paint(graphics, area, lookFor(area)));
        Region scrim = (Region) sheet.getParent();
        Runnable fit = () -> {
            double em = Math.max(context.appearance().look().get().em(), 1);
            surface.setPrefSize(
                    Math.max(em, scrim.getWidth() - FRAME_WIDTH * em),
                    Math.max(em, scrim.getHeight() - FRAME_HEIGHT * em));
            surface.setMinHeight(surface.getPrefHeight());
        };
        Views.onChange(fit, scrim.widthProperty(), scrim.heightProperty());
        // The first Esc stops the futures. Only the next reaches the sheet, and closes it.
        scrim.addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            if (key.getCode() == KeyCode.ESCAPE && live.isPlaying()) {
                key.consume();
                live.stop();
            }
        });
        sheet.onClose(live::clear);
        ask(question);
    }

    private Look lookFor(Rectangle2D area) {
        double em = Math.max(8, Math.floor(Math.min(area.getWidth() / COLUMNS, area.getHeight() / ROWS)));
        return new Look(context.appearance().look().get().palette(), em, false);
    }

    private void ask(Question next) {
        question = next;
        live.play(Futures.none(next));
    }

    /** Those that have stabilized need not be played again. */
    private void waitLonger() {
        List<Future> kept =
                futures().finished().stream().filter(Future::stabilized).toList();
        question = question.tenTimesAsPatient();
        live.play(new Futures(question, Optional.empty(), kept));
    }

    private Futures futures() {
        return live.shown().orElseGet(() -> Futures.none(question));
    }

    private Optional<Long> otherBranch() {
        return branches.stream().filter(round -> round != question.branch()).findFirst();
    }

    private void follow() {
        Futures futures = futures();
        String all = Words.count(question.count(), "future");
        sheet.say(
                (futures.isComplete() ? all : Words.number(futures.finished().size()) + " of " + all) + " from round "
                        + Words.number(question.branch()) + ". Click one to watch it.",
                false);
        surface.setAccessibleText(live.spoken());
        otherBranch().ifPresent(round -> otherBranch.setText("From round " + Words.number(round)));
        Views.show(otherBranch, otherBranch().isPresent());
        Views.show(longer, !live.isPlaying() && futures.unstabilized() > 0);
        slowest.setText(
                futures.slowest().filter(last -> futures.fasterThan(last) == 0).isPresent()
                        ? "Watch one"
                        : "Watch the slowest");
        stop.setText(live.isPlaying() ? "Stop" : "Play the rest");
        Views.show(stop, live.isPlaying() || !futures.isComplete());
        Stream.of(export, slowest)
                .forEach(button -> button.setDisable(futures.finished().isEmpty()));
    }

    private void watch(Future future) {
        sheet.close();
        LiveFutures.watch(context, link, question, future);
    }

    private static Exportable exportable(Futures futures) {
        return new Exportable(
                "The futures",
                futures.question().run().setup().entry().name() + "-futures",
                (title, flags) -> FuturesExports.figure(futures, title, "", flags),
                Optional.of(new Exportable.Table(
                        style -> (out, progress) -> FuturesExports.table(futures, style, out), () -> {})));
    }
}
