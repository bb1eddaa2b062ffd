package org.clockwheel.homework.gradebook;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.csv.CSVRecord;
import org.clockwheel.files.WriteFailedException;
import org.clockwheel.files.internal.TextDecoder;
import org.clockwheel.text.BadInputException;

/**
 * The cells of a teacher's exported sheet, from its header down, and how they were written.
 *
 * @param marked whether it began with a byte order mark
 */
record SheetFile(List<List<String>> rows, char separator, boolean marked) {
    private static final int MOST_BYTES = 20 << 20;
    private static final int FEWEST_COLUMNS = 3;

    static SheetFile read(Path file) {
        if (!Files.isRegularFile(file)) {
            throw new BadInputException("there is no such file; check its name");
        }
        try {
            if (Files.size(file) > MOST_BYTES) {
                throw new BadInputException("it has more than " + (MOST_BYTES >> 20) + " MB; export fewer columns");
            }
            byte[] bytes = Files.readAllBytes(file);
            if (String.valueOf(file.getFileName()).matches("(?i).*\\.(xlsx?|ods|numbers)")) {
                throw new BadInputException("it is a workbook; give the CSV that the platform exported");
            }
            String text = TextDecoder.decode(bytes);
            boolean marked = bytes.length > 0 && Byte.toUnsignedInt(bytes[0]) >= 0xEF;
            return ",;\t:"
                    .chars()
                    .mapToObj(separator -> new SheetFile(cellsOf(text, (char) separator), (char) separator, marked))
                    .filter(sheet -> !sheet.rows.isEmpty())
                    .max(Comparator.comparingInt(sheet -> sheet.rows.get(0).size()))
                    .orElseThrow(
                            () -> new BadInputException(
                                    "it is no table, or a quote in it is never closed; give the CSV that the platform exported"));
        } catch (IOException e) {
            throw new BadInputException(WriteFailedException.reason(e) + "; check its name");
        }
    }

    /** Empty rows and a title are left out, since neither platform would import them. */
    private static List<List<String>> cellsOf(String text, char separator) {
        try {
            return CSVParser.parse(
                            text,
                            CSVFormat.RFC4180.builder().setDelimiter(separator).get())
                    .stream()
                    .map(CSVRecord::toList)
                    .filter(row -> filledIn(row) > 0)
                    .dropWhile(row -> filledIn(row) < FEWEST_COLUMNS)
                    .toList();
        } catch (IOException | UncheckedIOException anotherSeparator) {
            return List.of();
        }
    }

    private static long filledIn(List<String> row) {
        return row.stream().filter(cell -> !cell.isBlank()).count();
    }

    /** In UTF-8, which both platforms import. */
    void write(OutputStream out) throws IOException {
        Writer writer = new OutputStreamWriter(out, StandardCharsets.UTF_8);
        writer.write(marked ? "\uFEFF" : "");
        CSVPrinter printer = new CSVPrinter(
                writer, CSVFormat.RFC4180.builder().setDelimiter(separator).get());
        printer.printRecords(rows);
        printer.flush();
    }

    String cell(int row, int column) {
        return column < rows.get(row).size() ? rows.get(row).get(column).strip() : "";
    }

    IntStream columns() {
        return IntStream.range(0, rows.get(0).size());
    }

    IntStream body() {
        return IntStream.range(1, rows.size());
    }

    OptionalInt columnNamed(String title) {
        return columns()
                .filter(column -> Matching.key(cell(0, column)).equals(Matching.key(title)))
                .findFirst();
    }
}
