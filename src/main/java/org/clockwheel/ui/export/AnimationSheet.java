package org.clockwheel.ui.export;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import org.clockwheel.chart.export.Animation;
import org.clockwheel.chart.export.Format;
import org.clockwheel.chart.export.PageSize;
import org.clockwheel.chart.plot.TimeScale;
import org.clockwheel.simulation.Run;
import org.clockwheel.simulation.live.Snapshot;
import org.clockwheel.text.BadInputException;
import org.clockwheel.text.Numbers;
import org.clockwheel.ui.core.Form;
import org.clockwheel.ui.core.Sheet;
import org.clockwheel.ui.core.Views;
import org.clockwheel.ui.core.WindowContext;

/** Chooses a stretch of the run to export as an animated GIF. */
final class AnimationSheet {
    private AnimationSheet() {}

    static void show(WindowContext context) {
        Snapshot snapshot = context.session().snapshot();
        Form form = new Form(2);
        TextField from = form.text("gif-from", "From round", "0");
        TextField to = form.text("gif-to", "To round", Long.toString(Math.max(snapshot.furthestRound(), 20)));
        TextField frames = form.text("gif-frames", "Frames, at most", Integer.toString(Animation.USUAL_FRAMES));
        ComboBox<TimeScale> spacing = form.choice(
                "gif-spacing",
                "Pace",
                List.of(TimeScale.LOG, TimeScale.LINEAR),
                scale -> scale == TimeScale.LOG ? "speeding up" : "even");
        TextField width = form.text("gif-width", "Width, pixels", Integer.toString(PageSize.ANIMATION.width()));
        TextField height = form.text("gif-height", "Height, pixels", Integer.toString(PageSize.ANIMATION.height()));
        Supplier<PageSize> size = () -> PageSize.parse(width.getText(), height.getText(), "96");
        Supplier<Animation> animation = () -> new Animation(
                snapshot.run(),
                whole("from", from, 0, Run.LAST_ROUND),
                whole("to", to, 1, Run.LAST_ROUND),
                (int) whole("frames", frames, 2, Animation.MOST_FRAMES),
                spacing.getValue(),
                snapshot.chosenLens(),
                snapshot.otherSetups());

        Sheet sheet = context.sheets().show("Export an animation", form);
        sheet.closingButton("Cancel");
        sheet.main(sheet.button("Save…", () -> {
            Animation chosen = animation.get();
            PageSize page = size.get();
            context.picker()
                    .toSave("Animated GIF", snapshot.setup().entry().name(), Format.GIF.extension())
                    .ifPresent(file -> Saving.start(
                            context, file, (out, progress) -> chosen.write(page, "", out, progress), sheet::close));
        }));
        Runnable check =
                () -> sheet.validate(() -> List.of(animation.get(), size.get()), valid -> "The overview, as a GIF.");
        Stream.of(from, to, frames, width, height).forEach(field -> Views.onChange(check, field.textProperty()));
        check.run();
        from.requestFocus();
    }

    private static long whole(String key, TextField field, long min, long max) {
        return BadInputException.about(key, () -> Numbers.whole(field.getText(), min, max));
    }
}
