package org.clockwheel.simulation;

import java.util.List;
import java.util.stream.Collectors;
import org.clockwheel.protocol.Settings;
import org.clockwheel.protocol.SourceSettings;
import org.clockwheel.text.BadInputException;
import org.clockwheel.text.Names;
import org.clockwheel.text.Words;

/** Refuses settings that are each allowed, but not together. */
final class SetupChecks {
    private SetupChecks() {}

    static void requireCoherent(Setup setup) {
        long agents = setup.get(Settings.AGENTS);
        String fix = " among " + Words.number(agents) + " agents; use fewer, or more agents";
        if (setup.sources().total() > agents) {
            SourceSettings counts = setup.entry().sources().orElseThrow();
            String key = (setup.sources().ones() > agents ? counts.ones() : counts.zeros()).key();
            throw new BadInputException(
                    key, "there cannot be " + Words.count(setup.sources().total(), "source") + fix);
        }
        if (setup.get(Setup.BYZANTINE) > agents) {
            throw new BadInputException(
                    Setup.BYZANTINE.key(),
                    "there cannot be " + Words.count(setup.get(Setup.BYZANTINE), "Byzantine agent") + fix);
        }
        List<Start> starts = Start.suiting(setup.protocol());
        if (!starts.contains(setup.get(Setup.START))) {
            throw new BadInputException(
                    Setup.START.key(),
                    Words.quoted(Names.of(setup.get(Setup.START))) + " has no meaning for "
                            + setup.entry().name() + "; choose from "
                            + starts.stream().map(Names::of).collect(Collectors.joining(", ")));
        }
    }
}
