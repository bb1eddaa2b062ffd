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

/** How a table's numbers and columns are written. Both styles are UTF-8, and quote as RFC 4180 does. */
public enum CsvStyle {
    /** Commas between the columns, and a decimal point. */
    DECIMAL_POINT,
    /** Semicolons between the columns, and a decimal comma, as Excel expects in much of Europe and South America. */
    DECIMAL_COMMA;

    /** Enough to tell one agent in ten million from none. */
    private static final int SHARE_DIGITS = 8;

    public CSVPrinter printer(OutputStream out) throws IOException {
        return new CSVPrinter(
                new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8)),
                CSVFormat.RFC4180
                        .builder()
                        .setDelimiter(this == DECIMAL_COMMA ? ';' : ',')
                        .get());
    }

    /** A share, with no more digits than it has. */
    public String share(double share) {
        return number(BigDecimal.valueOf(share)
                .setScale(SHARE_DIGITS, RoundingMode.HALF_EVEN)
                .stripTrailingZeros()
                .toPlainString());
    }

    String number(String withPoint) {
        return this == DECIMAL_COMMA ? withPoint.replace('.', ',') : withPoint;
    }

    /** A setting's value. A rule file's name stays text, even if a spreadsheet would take it for a formula. */
    public String setting(String value) {
        return value.matches("-?[\\d.]+") ? number(value) : value.matches("(?s)[=+@-].*") ? "'" + value : value;
    }
}
