package org.clockwheel.scenario;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.clockwheel.files.SafeFile;
import org.clockwheel.scenario.internal.json.FileKind;
import org.clockwheel.text.BadInputException;

/** Reads and writes scenarios. Every refusal names the file and the place in it. */
public final class ScenarioFile {
    /** The newest format that this program reads. It writes the oldest that can hold a scenario. */
    public static final int FORMAT = 5;

    static final int MOST_BYTES = 8 << 20;

    static final FileKind KIND = new FileKind("scenario", FORMAT, MOST_BYTES, FileKind.USUAL_MOST_VALUES);

    private ScenarioFile() {}

    public static Scenario read(Path file) {
        return KIND.read(file, ScenarioReader::read);
    }

    /** Reads a file's bytes. The name is for messages only. */
    public static Scenario parse(String name, byte[] bytes) {
        return KIND.parse(name, bytes, ScenarioReader::read);
    }

    public static void write(Path file, Scenario scenario) {
        byte[] bytes = toBytes(scenario);
        SafeFile.write(file, out -> out.write(bytes));
    }

    /** Refuses a scenario that could not be opened again. */
    public static byte[] toBytes(Scenario scenario) {
        byte[] bytes = ScenarioWriter.write(scenario).getBytes(StandardCharsets.UTF_8);
        if (scenario.isDirected()) {
            // Its setups and experiments can add up to more than the limits allow.
            parse("the lesson", bytes);
        }
        if (bytes.length > MOST_BYTES) {
            throw new BadInputException("the faults would make the file larger than " + (MOST_BYTES >> 20)
                    + " MB; undo some brush strokes");
        }
        return bytes;
    }
}
