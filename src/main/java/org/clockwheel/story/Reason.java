package org.clockwheel.story;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.clockwheel.simulation.Start;
import org.clockwheel.simulation.insight.Encounter;

/**
 * Why the picture looks as it does. Each is only made where its condition has been measured on the run, and its
 * comment is that condition.
 */
public sealed interface Reason {
    /** Earlier rounds are being played again to get to this one. */
    record Replaying(long round) implements Reason {}

    /** It is round 0, and no fault has struck. */
    record AtStart(Start start, double scrambled) implements Reason {}

    /** Most agents of each side of a cut hold one output, and the two differ. */
    record Apart(long first, long second) implements Reason {}

    /** On a grid, most agents output what their neighbour does, and far fewer what the commonest do. */
    record Zones() implements Reason {}

    /** No agent is honest. */
    record AllLie() implements Reason {}

    /** The goal is met, and nothing more is known. */
    record Met() implements Reason {}

    /** The goal is met under this attack. */
    record Withstands(Hindrance attack) implements Reason {}

    /** The goal is met, and this counter does not agree. */
    record MetForNow(Row counter) implements Reason {}

    /** Every counter is the same in all agents, and nothing hinders them. If {@code lasting}, the run has stabilized. */
    record OneClock(boolean lasting) implements Reason {}

    /** All output this bit, and nothing hinders them. Under a compiler, that has lasted. Most are in {@code mode}. */
    record OneOpinion(long bit, OptionalInt mode) implements Reason {}

    /** All output the bit that this share of the answers had, in a poll since the latest fault. */
    record PollWon(long bit, double share) implements Reason {}

    /** The clocks agree, and did so a round ago, and have not gone up by one. */
    record Stumbles() implements Reason {}

    /** The agents differ on a handed clock. */
    record HandedClockOff() implements Reason {}

    /** Under an attack, this counter or bit has not come near to agreeing in the rounds since the start or the latest fault, and all before it have. If {@code othersAlike}, those are the same in every honest agent. */
    record YetToAgree(Row row, boolean first, boolean othersAlike, long rounds) implements Reason {}

    /** A counter differs under this attack. If {@code slowestWorst}, none agrees less than the slowest. */
    record Disturbed(Hindrance attack, boolean slowestWorst) implements Reason {}

    /** The fastest counter differs, with no attack, and it places the bits of a longer message. */
    record Jumbles(Row counter, boolean slowerCounters) implements Reason {}

    /** This counter or bit differs, with no attack, and every one before it is the same in all agents. */
    record NextInLine(Row row) implements Reason {}

    /** The agents do not agree on this row. */
    record Differs(Row row) implements Reason {}

    /** All have one time, and their poll ends at this round. {@code spoken} is clearly ahead among the speakers.
     * If {@code astray}, most agents speak, and the right bit has no clear lead. */
    record AwaitsPoll(long round, OptionalLong spoken, boolean astray) implements Reason {}

    /** All have one time, but their period began too early. The first poll of a period that did not ends at this round. */
    record AwaitsFreshPoll(long round, Periods.Staleness cause) implements Reason {}

    /** The rule in short, or what the agents do in a mode that most are in, with what came of it. */
    record Follows(OptionalInt mode, Trend trend, Optional<Hindrance> hindrance) implements Reason {}

    /** How the opinions have moved lately. */
    enum Trend {
        ONE_GAINS,
        ZERO_GAINS,
        STILL,
        /** Not lately, but clearly since the start or the latest fault. */
        ONE_HAS_GAINED,
        ZERO_HAS_GAINED,
        /** There has been no time for a trend since the start, or since the fault. */
        JUST_STARTED,
        JUST_STRUCK,
        UNCLEAR
    }

    /** The reason of one lane of a race. */
    record InLane(int lane, Reason reason) implements Reason {}

    /** One rule in all lanes, and every lane with shorter messages has taken longer or is still on its way. */
    record ShorterIsSlower() implements Reason {}

    /** Of the rounds since the latest fault, the leading value gained in so many. */
    record LeadGrew(int gains, int rounds) implements Reason {}

    /** So many bits of a counter agree now. If {@code inOrder}, they are the lowest, and came to agree lowest first. */
    record BitsAgree(Row counter, int agreed, int bits, boolean inOrder) implements Reason {}

    /** Whether all agents have this counter alike, which places the bits that they file. */
    record Filing(Row counter, boolean alike) implements Reason {}

    /** The period that is shown began before the latest fault, or else with speakers other than the sources. */
    record StalePeriod(boolean beforeFault) implements Reason {}

    /** What happens in the exchange that is shown. */
    record InExchange(Encounter encounter, Step step) implements Reason {}

    /** The most telling thing about an exchange. */
    enum Step {
        DISPLAYS,
        PULLS,
        BREAKS,
        SLEEPS,
        COLLECTS,
        GARBLED,
        IDLE,
        MISFILES,
        FILES,
        OUTVOTED,
        UPHELD,
        UPDATES,
        /** On a serial line: the agent is surprised in the start slot, or in the silence. */
        MISSES_START,
        SILENCE_BROKEN,
        /** It is in the start slot or the silence, and is not surprised. */
        HEARS_START,
        KEEPS_SILENCE,
        /** It files a bit that is not its sender's data for that slot. */
        FILES_NO_DATA,
        /** It is in a data slot beyond the message's length. */
        SPARE_SLOT
    }

    /** The map of the protocols, which is about no run. */
    record MapOfProtocols() implements Reason {}
}
