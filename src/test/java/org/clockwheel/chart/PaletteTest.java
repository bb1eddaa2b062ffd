package org.clockwheel.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every theme can be read. */
class PaletteTest {
    @ParameterizedTest
    @ValueSource(strings = {"dark", "light", "projector"})
    void textHasAContrastOfFourAndAHalfAndMarksOfThree(String theme) {
        Palette palette = new Palette(theme);
        assertThat(List.of(
                        "ink",
                        "ink-soft",
                        "accent",
                        "fault",
                        "warning",
                        "converging",
                        "one",
                        "zero",
                        "layer-3",
                        "layer-5",
                        "layer-7",
                        "layer-8"))
                .allSatisfy(name -> assertThat(Palette.contrast(palette.get(name), palette.panel()))
                        .as(name)
                        .isGreaterThanOrEqualTo(4.5));
        assertThat(List.of("waiting", "in-step", "locked"))
                .allSatisfy(name -> assertThat(Palette.contrast(palette.get(name), palette.panel()))
                        .as(name)
                        .isGreaterThanOrEqualTo(3));
        assertThat(List.of("in-step", "locked", "ahead", "differing", "converging", "one", "zero", "fault", "track"))
                .allSatisfy(
                        name -> assertThat(Palette.contrast(palette.get(name), palette.readableOn(palette.get(name))))
                                .as(name)
                                .isGreaterThanOrEqualTo(4.5));
    }

    /** A large field is pixels, which have no shape to tell them apart. */
    @ParameterizedTest
    @ValueSource(strings = {"dark", "light", "projector"})
    void theTwoSidesDifferInLightness(String theme) {
        Palette palette = new Palette(theme);
        assertThat(Palette.contrast(palette.opinion(0), palette.opinion(1))).isGreaterThanOrEqualTo(3);
        assertThat(Palette.contrast(palette.agreeing(), palette.differing())).isGreaterThanOrEqualTo(3);
    }
}
