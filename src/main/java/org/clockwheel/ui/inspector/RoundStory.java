package org.clockwheel.ui.inspector;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import org.clockwheel.protocol.Description;
import org.clockwheel.protocol.Register;
import org.clockwheel.simulation.Inspection;
import org.clockwheel.text.Words;

/** An agent's last round, in words and numbers that can be checked by hand. */
final class RoundStory {
    private static final int MOST_PULLS_NAMED = 4;

    private RoundStory() {}

    static List<String> of(Inspection.LastRound round, Description protocol) {
        int bits = protocol.messageBits();
        List<String> lines = new ArrayList<>();
        lines.add("It displayed " + Words.binary(round.displayed(), bits) + ".");
        if (round.pulls().size() <= MOST_PULLS_NAMED) {
            round.pulls()
                    .forEach(pull ->
                            lines.add("It pulled " + Words.binary(pull.message(), bits) + " " + senders(pull) + "."));
        } else {
            lines.add("It pulled "
                    + round.pulls().stream()
                            .map(pull -> Words.binary(pull.message(), bits))
                            .collect(Collectors.joining(" "))
                    + ".");
        }
        round.votes().stream().filter(vote -> vote.register().bits() > 0).forEach(vote -> lines.add(vote(vote, round)));
        Set<Register> voted =
                round.votes().stream().map(Inspection.Vote::register).collect(Collectors.toSet());
        round.changes().stream()
                .filter(change -> !voted.contains(change.register()))
                .forEach(change -> lines.add(change(change)));
        if (round.changes().isEmpty()) {
            lines.add("No register changed.");
        }
        if (round.overwritten()) {
            lines.add("Then a fault changed it.");
        }
        return lines;
    }

    private static String senders(Inspection.Pull pull) {
        List<String> numbers =
                new ArrayList<>(pull.senders().stream().map(String::valueOf).toList());
        Collections.reverse(numbers);
        return (numbers.size() == 1 ? "from agent " : "bit by bit from agents ") + String.join(", ", numbers);
    }

    private static String vote(Inspection.Vote vote, Inspection.LastRound round) {
        Register register = vote.register();
        LongFunction<String> binary = value -> Words.binary(value, register.bits());
        long after = round.changes().stream()
                .filter(change -> change.register().equals(register))
                .mapToLong(Inspection.Change::after)
                .findFirst()
                .orElse(vote.own());
        String majority = "maj(" + binary.apply(vote.own()) + ", " + binary.apply(vote.first()) + ", "
                + binary.apply(vote.second()) + ") = " + binary.apply(vote.result());
        return after == vote.result()
                ? register.symbol() + " became " + majority + "."
                : register.symbol() + " ticked: " + majority + ", plus one is " + binary.apply(after) + ".";
    }

    private static String change(Inspection.Change change) {
        Register register = change.register();
        String verb = register.role() == Register.Role.COUNTER ? " ticked from " : " went from ";
        LongFunction<String> spelled =
                register.role() == Register.Role.BUFFER ? value -> Words.binary(value, register.bits()) : Words::number;
        return Words.capitalized(register.role() == Register.Role.BUFFER ? "buffer " : "") + register.symbol() + verb
                + spelled.apply(change.before()) + " to " + spelled.apply(change.after()) + ".";
    }
}
