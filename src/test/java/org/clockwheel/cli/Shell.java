package org.clockwheel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One call of the command line, with what it printed. */
public record Shell(int status, byte[] bytes, String err) {
    /** Splits the words at spaces, then adds the further arguments as they are. */
    public static Shell call(String words, Object... further) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        String[] arguments = Stream.concat(
                        Stream.of(words.split(" ")), Stream.of(further).map(Object::toString))
                .toArray(String[]::new);
        int status = new Cli(out, err, scenario -> Optional.of("no display")).execute(arguments);
        return new Shell(status, out.toByteArray(), err.toString(StandardCharsets.UTF_8));
    }

    public String out() {
        return new String(bytes, StandardCharsets.UTF_8);
    }

    /** What was printed, as CSV rows by their header. */
    public List<Map<String, String>> rows() {
        assertThat(status).as(err).isZero();
        return CsvReader.builder().ignoreDifferentFieldCount(false).ofNamedCsvRecord(out()).stream()
                .map(NamedCsvRecord::getFieldsAsMap)
                .toList();
    }

    /** A member of the JSON object that was printed. */
    public String json(String key) {
        assertThat(status).as(err).isZero();
        return Pattern.compile("\"" + key + "\": \"?([^\",}]*)")
                .matcher(out())
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
    }
}
