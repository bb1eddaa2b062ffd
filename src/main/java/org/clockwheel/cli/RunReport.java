package org.clockwheel.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.clockwheel.rulefile.RuleFile;
import org.clockwheel.scenario.JsonText;
import org.clockwheel.simulation.Playable;
import org.clockwheel.simulation.Setup;
import org.clockwheel.simulation.Stability;
import org.clockwheel.simulation.internal.futures.Future;
import org.clockwheel.simulation.internal.futures.Futures;
import org.clockwheel.text.Words;
import org.clockwheel.text.internal.OutputNames;
import org.clockwheel.words.FutureWords;

/** The outcome of a run, for a person or for a script. */
final class RunReport {
    private RunReport() {}

    static String json(Playable simulation, Optional<Futures> futures) {
        Map<String, Object> members = new LinkedHashMap<>();
        members.put("message_bits", simulation.setup().protocol().messageBits());
        members.put("rounds", simulation.round());
        members.put("legal", simulation.stability().legal());
        members.put("last_fault", simulation.stability().lastFault());
        members.put("stabilized_at", simulation.stability().stabilizedAt());
        members.put("state_digest", simulation.digest());
        members.put("legal_since", simulation.stability().legalSince());
        futures.ifPresent(played -> members.put(
                "futures",
                JsonText.row(
                        played.finished().stream().map(Future::stabilizedAt).toList())));
        Setup setup = simulation.setup();
        List<String> keys = List.copyOf(setup.values().keySet());
        List<String> names = OutputNames.of(
                keys,
                key -> RuleFile.behind(setup.entry())
                        .filter(file -> file.declares(key))
                        .isPresent(),
                members.keySet());
        Map<String, Object> all = new LinkedHashMap<>();
        for (int index = 0; index < keys.size(); index++) {
            all.put(names.get(index), JsonText.numberOrText(setup.valueOf(keys.get(index))));
        }
        all.putAll(members);
        return JsonText.object(all);
    }

    static String text(Playable simulation, Optional<Futures> futures) {
        TextTable table = new TextTable()
                .row("Setup", simulation.setup())
                .row("Message", Words.count(simulation.setup().protocol().messageBits(), "bit"))
                .row("Rounds played", Words.number(simulation.round()))
                .row("Outcome", outcome(simulation.stability()))
                .row("State digest", simulation.digest());
        futures.ifPresent(played -> {
            table.row(
                    "Futures",
                    Words.number(played.finished().size()) + " from round "
                            + Words.number(played.question().branch()) + ". " + FutureWords.spread(played));
            table.row("Among them", FutureWords.verdict(played));
            if (!played.wins().isEmpty()) {
                table.row("Winners", String.join(", ", FutureWords.winners(played, true)));
            }
        });
        return table.toString();
    }

    private static String outcome(Stability stability) {
        if (stability.relapsed()) {
            return "relapsed: the legal stretch from round "
                    + Words.number(stability.stabilizedAt().getAsLong()) + " did not hold; "
                    + (stability.legal()
                            ? "legal again since round "
                                    + Words.number(stability.legalSince().getAsLong())
                            : "not legal now");
        }
        if (stability.stabilizedAt().isPresent()) {
            long round = stability.stabilizedAt().getAsLong();
            return "stabilized at round " + Words.number(round)
                    + (stability.lastFault().isPresent()
                            ? ", " + Words.count(round - stability.lastFault().getAsLong(), "round")
                                    + " after the last fault"
                            : "");
        }
        return stability.legal()
                ? "not stabilized yet; legal since round "
                        + Words.number(stability.legalSince().getAsLong())
                : "not stabilized";
    }
}
