package org.clockwheel.check;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clockwheel.protocol.Goal;
import org.clockwheel.protocol.Protocol;
import org.clockwheel.text.Words;

/** A story as a table and a closing sentence, for the command line and the window alike. */
public record StoryWords(Story story) {
    private static final int MOST_PULLS = 6;

    public String heading() {
        return Words.count(story.agents(), "agent") + " and " + Words.count(story.lastRound(), "round") + " show it";
    }

    public String title() {
        return story.run().setup().title() + ", failing among " + Words.count(story.agents(), "agent");
    }

    /** The first row names the columns. */
    public List<List<String>> table() {
        List<String> names = new ArrayList<>(List.of("Round"));
        for (int agent = 0; agent < story.agents(); agent++) {
            OptionalLong bit = story.rounds().get(0).get(agent).sourceBit();
            names.add("Agent " + agent + (bit.isPresent() ? ", source of " + bit.getAsLong() : ""));
        }
        names.add("Outputs");
        List<List<String>> rows = new ArrayList<>(List.of(names));
        for (int round = 0; round <= story.lastRound(); round++) {
            List<String> row = new ArrayList<>(List.of(Integer.toString(round)));
            for (Story.Turn turn : story.rounds().get(round)) {
                row.add((state(turn) + (round < story.lastRound() ? "  " + pulls(turn) : "")).strip());
            }
            row.add(spaced(story.rounds().get(round).stream().map(Story.Turn::output)));
            rows.add(row);
        }
        return rows;
    }

    /** The whole story without a table, for a gradebook's comment. */
    public List<String> lines() {
        List<List<String>> table = table();
        List<String> lines = new ArrayList<>(List.of(heading() + ":"));
        for (List<String> row : table.subList(1, table.size())) {
            lines.add("Round " + row.get(0) + ". "
                    + IntStream.range(1, row.size())
                            .mapToObj(cell -> table.get(0).get(cell) + ": " + row.get(cell) + ".")
                            .collect(Collectors.joining(" ")));
        }
        lines.add(ending());
        return lines;
    }

    private static String state(Story.Turn turn) {
        return turn.values().entrySet().stream()
                .map(held -> held.getKey().name() + "=" + held.getValue())
                .collect(Collectors.joining(" "));
    }

    private static String pulls(Story.Turn turn) {
        return turn.pulled().isEmpty()
                ? "sleeps"
                : "pulls " + spaced(turn.pulled().stream().limit(MOST_PULLS))
                        + (turn.pulled().size() > MOST_PULLS ? " …" : "");
    }

    private static String spaced(Stream<Long> numbers) {
        return numbers.map(String::valueOf).collect(Collectors.joining(" "));
    }

    public String ending() {
        if (story.repeats().isPresent()) {
            return "Round " + story.lastRound() + " has the states of round "
                    + story.repeats().getAsInt() + " again, and no other pulls would help.";
        }
        Protocol protocol = story.run().setup().protocol();
        long before = story.rounds().get(story.lastRound() - 1).get(0).output();
        return "All output " + before + " in round " + (story.lastRound() - 1) + ", so all should output "
                + (protocol.goal() == Goal.CLOCK ? (before + 1) % protocol.outputs() : before) + " in round "
                + story.lastRound() + ".";
    }
}
