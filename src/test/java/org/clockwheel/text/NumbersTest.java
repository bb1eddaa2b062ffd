package org.clockwheel.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Numbers as people type them. */
class NumbersTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "1000",
                " 1000 ",
                "1,000",
                "1 000",
                "1\u00a0000",
                "1_000",
                "1e3",
                "10^3",
                "+1000",
                "1000.0",
                "١٠٠٠"
            })
    void readsAThousand(String text) {
        assertThat(Numbers.whole(text, 2, 5000)).isEqualTo(1000);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "''|missing",
                "abc|not a number",
                "-5|too small",
                "1e30|too large",
                "2,5|not whole",
                "1.000|two ways",
                "1e999999999|not a number",
                "NaN|not a number",
                "1,00,0|not a number"
            })
    void namesWhatIsWrong(String text, String cause) {
        assertThatThrownBy(() -> Numbers.whole(text, 2, 5000))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.5", "0,5", ".5", "50%", " 50 % ", "5e-1", "0,500"})
    void readsAHalf(String text) {
        assertThat(Numbers.share(text, 1)).isEqualTo(0.5);
    }

    @Test
    void onlyEveryoneIsAHundredPercent() {
        assertThat(Stream.of(0, 0.001, 0.714, 0.999, 1)
                        .map(share -> Words.percent(share.doubleValue()).replace('\u00a0', ' ')))
                .containsExactly("0 %", "<1 %", "71 %", ">99 %", "100 %");
    }
}
