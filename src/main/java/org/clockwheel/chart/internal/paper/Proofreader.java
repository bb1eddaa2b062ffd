package org.clockwheel.chart.internal.paper;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.clockwheel.chart.internal.ShapeCatcher;

/** Reads a drawing for words that touch, leave the page or are too small. */
public final class Proofreader {
    private Proofreader() {}

    /** A word that is at fault, if there is one. */
    public static Optional<String> faultIn(Consumer<Graphics2D> painter, Rectangle2D sheet, double leastText) {
        List<ShapeCatcher.Word> words = new ArrayList<>();
        List<Rectangle2D> boxes = new ArrayList<>();
        painter.accept(new ShapeCatcher(
                word -> {
                    words.add(word);
                    boxes.add(word.outline().getBounds2D());
                },
                // A word that is painted over, as by a bit that lands in its cell, is gone.
                shape -> {
                    Rectangle2D bounds = shape.getBounds2D();
                    boxes.replaceAll(
                            box -> bounds.contains(box) && shape.contains(box) ? new Rectangle2D.Double() : box);
                }));
        for (int index = 0; index < words.size(); index++) {
            Rectangle2D box = boxes.get(index);
            String text = words.get(index).text();
            boolean touches = IntStream.range(0, index)
                    .anyMatch(earlier -> boxes.get(earlier).intersects(box)
                            && !boxes.get(earlier).equals(box));
            if (!box.isEmpty()
                    && (touches || !sheet.contains(box) || words.get(index).size() < leastText - 0.01)) {
                return Optional.of(text);
            }
        }
        return Optional.empty();
    }
}
