package org.clockwheel.ui.field;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import org.clockwheel.chart.field.FieldLayout;
import org.junit.jupiter.api.Test;

/** The field's zoom. */
class ViewportTest {
    @Test
    void theAgentUnderThePointerStaysThereAsTheFieldZooms() {
        Rectangle2D wide = new Rectangle2D.Double(0, 0, 1250, 520);
        for (int agent : new int[] {0, 123_456, 500_100, 999_999}) {
            Viewport viewport = new Viewport();
            Point2D pointer = viewport.layout(area -> FieldLayout.of(1_000_000, area), wide)
                    .centre(agent);
            for (int notch = 0; notch < 8; notch++) {
                viewport.zoom(1.5, pointer, area -> FieldLayout.of(1_000_000, area), wide);
                assertThat(viewport.layout(area -> FieldLayout.of(1_000_000, area), wide)
                                .centre(agent)
                                .distance(pointer))
                        .isLessThan(0.5);
            }
            assertThat(viewport.isZoomed()).isTrue();
        }
    }
}
