package org.clockwheel.scenario;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.clockwheel.files.SafeFile;
import org.clockwheel.files.WriteFailedException;
import org.clockwheel.text.BadInputException;

/** Reads and writes scenarios. Every refusal names the file and the place in it. */
public final class ScenarioFile {
    /** The newest format that this program reads. It writes the oldest that can hold a scenario. */
    public static final int FORMAT = 2;

    static final int MOST_BYTES = 8 << 20;

    private ScenarioFile() {}

    public static Scenario read(Path file) {
        String name = Objects.toString(file.getFileName(), file.toString());
        if (Files.isDirectory(file)) {
            throw new BadInputException(file + " is a folder; choose a scenario file");
        }
        try (InputStream in = Files.newInputStream(file)) {
            return parse(name, in.readNBytes(MOST_BYTES + 1));
        } catch (IOException e) {
            throw new BadInputException(
                    "cannot read " + file + ": " + WriteFailedException.reason(e) + "; check its name");
        }
    }

    /** Reads a file's bytes. The name is for messages only. */
    public static Scenario parse(String name, byte[] bytes) {
        if (bytes.length > MOST_BYTES) {
            throw new BadInputException(
                    name + " is larger than " + (MOST_BYTES >> 20) + " MB, the limit for a scenario");
        }
        try {
            return ScenarioReader.read(JsonReader.read(TextDecoder.decode(bytes)));
        } catch (BadInputException e) {
            throw new BadInputException(name + ", " + e.getMessage());
        }
    }

    public static void write(Path file, Scenario scenario) {
        byte[] bytes = toBytes(scenario);
        SafeFile.write(file, out -> out.write(bytes));
    }

    /** Refuses a scenario that could not be opened again. */
    public static byte[] toBytes(Scenario scenario) {
        byte[] bytes = ScenarioWriter.write(scenario).getBytes(StandardCharsets.UTF_8);
        if (bytes.length > MOST_BYTES) {
            throw new BadInputException("the faults would make the file larger than " + (MOST_BYTES >> 20)
                    + " MB; undo some brush strokes");
        }
        return bytes;
    }
}
