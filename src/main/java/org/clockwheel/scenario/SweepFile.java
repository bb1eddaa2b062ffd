package org.clockwheel.scenario;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.clockwheel.chart.plot.SweepLayout;
import org.clockwheel.protocol.Lists;
import org.clockwheel.scenario.internal.json.FileKind;
import org.clockwheel.scenario.internal.json.Json;
import org.clockwheel.text.BadInputException;
import org.clockwheel.text.Names;

/** Reads and writes a sweep with its finished trials. Every refusal names the file and the place in it. */
public final class SweepFile {
    static final FileKind KIND = new FileKind("sweep", 4, 64 << 20, 1_100_000);

    private SweepFile() {}

    /** Whether the file is meant as a sweep. One that cannot be read at all is not. */
    public static boolean holdsSweep(Path file) {
        return KIND.isIn(file, SweepFormat::isSweep);
    }

    public static SweepLayout read(Path file) {
        return KIND.read(file, SweepFile::meaning);
    }

    /** Reads a file's bytes. The name is for messages only. */
    public static SweepLayout parse(String name, byte[] bytes) {
        return KIND.parse(name, bytes, SweepFile::meaning);
    }

    private static SweepLayout meaning(Json root) {
        if (!SweepFormat.isSweep(root)
                && root.children().stream().anyMatch(member -> Names.same(member.key(), "setup"))) {
            throw root.refusal("this is a scenario and no saved sweep; open it in the window, or with clockwheel run");
        }
        return SweepFormat.read(root);
    }

    /** Refuses a sweep that could not be opened again. */
    public static byte[] toBytes(SweepLayout sweep) {
        List<String> members = Lists.join(
                List.of(JsonText.member(
                        "format", SweepFormat.oldestFormatFor(sweep.results().sweep()))),
                SweepFormat.members(sweep));
        byte[] bytes = (JsonText.block("{", members, "}") + "\n").getBytes(StandardCharsets.UTF_8);
        if (bytes.length > KIND.mostBytes()) {
            throw new BadInputException("the trials would make the file larger than " + (KIND.mostBytes() >> 20)
                    + " MB; export them as CSV");
        }
        return bytes;
    }
}
