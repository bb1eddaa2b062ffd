package org.clockwheel.chart.export;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** The one CSV dialect that the program writes: RFC 4180, in UTF-8, with a decimal point. */
final class Csv {
    /** Enough to tell one agent in ten million from none. */
    private static final int SHARE_DIGITS = 8;

    private Csv() {}

    static CSVPrinter printer(OutputStream out) throws IOException {
        return new CSVPrinter(
                new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8)), CSVFormat.RFC4180);
    }

    static String share(double share) {
        return BigDecimal.valueOf(share)
                .setScale(SHARE_DIGITS, RoundingMode.HALF_EVEN)
                .stripTrailingZeros()
                .toPlainString();
    }
}
