package org.clockwheel.scenario;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Function;
import org.clockwheel.files.WriteFailedException;
import org.clockwheel.files.internal.TextDecoder;
import org.clockwheel.text.BadInputException;
import org.clockwheel.text.Names;
import org.clockwheel.text.Numbers;

/** A kind of saved file: what messages call it, its limits, and how its bytes become JSON. */
record FileKind(String noun, int newestFormat, int mostBytes, int mostValues) {
    static final FileKind SCENARIO =
            new FileKind("scenario", ScenarioFile.FORMAT, ScenarioFile.MOST_BYTES, JsonReader.MOST_VALUES);
    static final FileKind SWEEP = new FileKind("sweep", 2, 64 << 20, 1_100_000);

    <T> T read(Path file, Function<Json, T> meaning) {
        if (Files.isDirectory(file)) {
            throw new BadInputException(file + " is a folder; choose a " + noun + " file");
        }
        try (InputStream in = Files.newInputStream(file)) {
            return parse(Objects.toString(file.getFileName(), file.toString()), in.readNBytes(mostBytes + 1), meaning);
        } catch (IOException e) {
            throw new BadInputException(
                    "cannot read " + file + ": " + WriteFailedException.reason(e) + "; check its name");
        }
    }

    /** The name is for messages only. */
    <T> T parse(String name, byte[] bytes, Function<Json, T> meaning) {
        if (bytes.length > mostBytes) {
            throw new BadInputException(name + " is larger than " + (mostBytes >> 20) + " MB, the limit for a " + noun);
        }
        try {
            return meaning.apply(JsonReader.read(TextDecoder.decode(bytes), this));
        } catch (BadInputException e) {
            throw new BadInputException(name + ", " + e.getMessage());
        }
    }

    /** To be called first, because a newer file's unknown keys would otherwise hide the real cause. */
    void checkFormat(Json root) {
        for (Json member : root.children()) {
            if (Names.same(member.key(), "format") && member.kind() != Json.Kind.NULL) {
                long format = member.as(text -> Numbers.whole(text, 1, Integer.MAX_VALUE));
                if (format > newestFormat) {
                    throw member.refusal("this file has format " + format + ", and this Clockwheel reads format "
                            + newestFormat + "; open it with a newer Clockwheel");
                }
            }
        }
    }
}
