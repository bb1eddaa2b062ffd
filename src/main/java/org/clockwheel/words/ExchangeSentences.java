package org.clockwheel.words;

import org.clockwheel.simulation.insight.Encounter;
import org.clockwheel.simulation.live.Snapshot;
import org.clockwheel.story.Reason;
import org.clockwheel.text.Words;

/** The one sentence for each step of an exchange. */
final class ExchangeSentences {
    private ExchangeSentences() {}

    static String of(Reason.InExchange it, Snapshot run) {
        Encounter encounter = it.encounter();
        String agent = "agent " + Words.number(encounter.focus().agent());
        String when = encounter.round() > run.round()
                ? "in its next turn, at round " + Words.number(encounter.round()) + ", "
                : "";
        return when
                + switch (it.step()) {
                    case DISPLAYS -> "first, every agent shows a message made from its own memory";
                    case PULLS -> "next, " + agent + " pulls the messages of random agents";
                    case BREAKS -> "the rule stops here: " + encounter.mistake().orElseThrow();
                    case SLEEPS -> agent + " misses this round, so it pulls nothing and changes nothing";
                    case COLLECTS -> "these messages are still crossing, one bit a round";
                    case GARBLED -> "a bit flips on the way, and " + agent + " cannot tell";
                    case IDLE -> "the counter of " + agent + " points past the message, so it only votes";
                    case MISFILES ->
                        encounter.pulls().stream().allMatch(encounter::isMisfiled)
                                ? "its counter is off, so " + agent + " files both bits in the wrong place"
                                : "one sender’s counter differs, so " + agent + " files its bit wrongly";
                    case FILES -> "the counters point at one place, so " + agent + " files both bits rightly";
                    case MISSES_START -> "neither pull is a start bit, so " + agent + " waits for one";
                    case SILENCE_BROKEN -> "both pulls break the silence, so " + agent + " starts it again";
                    case HEARS_START -> agent + " expects a start bit and pulls a 1, so it goes on";
                    case KEEPS_SILENCE -> agent + " expects silence and pulls a 0, so it goes on";
                    case FILES_NO_DATA -> agent + " files a bit that is no data for its slot";
                    case SPARE_SLOT -> "the message has no bit for this slot, so " + agent + " goes on";
                    case OUTVOTED ->
                        "both pulls outvote " + agent
                                + (encounter.vote().orElseThrow().register().bits() > 1 ? " on a bit" : "")
                                + ", so it gives in";
                    case UPHELD -> agent + " is not outvoted, so the vote changes nothing";
                    case UPDATES ->
                        encounter.level().registers().stream()
                                        .allMatch(register -> encounter.before(register) == encounter.after(register))
                                ? "what " + agent + " pulls changes nothing in its memory"
                                : agent + " follows the rule, and its memory changes";
                };
    }
}
