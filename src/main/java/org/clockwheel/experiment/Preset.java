package org.clockwheel.experiment;

import java.util.LinkedHashMap;
import java.util.Map;

/** The ready-made sweeps. Each gives its flags, what is measured, and what goes along the axis. */
public enum Preset {
    TIME_BY_N(
            "Time against n",
            "Is it really log n? From ten agents to a trillion.",
            Measure.ROUNDS,
            "agents",
            "protocol maj-consensus,syn-simple modulus 8 agents 10..1e12 engine auto trials 100"),
    TOWER_BY_N(
            "Time against n, with 3 bits",
            "Do the two main protocols grow as slowly?",
            Measure.ROUNDS,
            "agents",
            "protocol syn-clock,syn-phase-spread agents 32..4096/8 trials 12"),
    TIME_BY_T(
            "Time against T",
            "What does a longer clock cost each of the three clocks?",
            Measure.ROUNDS,
            "modulus",
            "protocol syn-simple,syn-intermediate,syn-clock modulus 4..2^32/11 agents 200 trials 30"),
    BITS_AND_TIME(
            "Message bits against time",
            "How many rounds does each saved bit cost, down to one?",
            Measure.ROUNDS,
            Sweep.MESSAGE_BITS,
            "protocol syn-simple one-bit no,yes emul 0,1,2,3 modulus 2^32 agents 500 trials 100"),
    MARGIN(
            "Success against margin and γ_phase",
            "How large is “γ large enough”?",
            Measure.SUCCESS,
            "gamma-phase",
            "protocol phase-spread gamma-phase 1..64/7 sources-0 1,3,5 sources-1 8 agents 200 start clean max-cycles 3 trials 40"),
    RECOVERY(
            "Recovery against the share corrupted",
            "Does a small fault heal faster than a large one?",
            Measure.ROUNDS,
            "corrupt",
            "protocol syn-simple,syn-intermediate,syn-clock corrupt 0.01,0.05,0.1,0.2,0.4,0.6,0.8,1 start synchronized agents 500 trials 40"),
    BYZANTINE(
            "Agreement against liars",
            "What happens around √n liars?",
            Measure.AGREEMENT,
            "byzantine",
            "protocol maj-consensus byzantine 3..300/11 strategy random,stubborn,adaptive agents 900 start split rounds 100 trials 60"),
    OPEN_PROBLEM(
            "BFS beside the proved protocols",
            "Could one bit and no clock be enough?",
            Measure.ROUNDS,
            "agents",
            "protocol bfs,sensitive,syn-certainty,syn-sensitive agents 32..2048/7 trials 16"),
    GARBLED_CONSENSUS(
            "Consensus against garbled bits",
            "Theory says that the majority collapses at one bit in four. Does it?",
            Measure.AGREEMENT,
            "garble",
            "protocol maj-consensus garble 0,0.04,0.08,0.12,0.16,0.2,0.22,0.24,0.25,0.26,0.28,0.32 agents 200000 start synchronized rounds 400 engine auto trials 20"),
    GARBLED_CLOCKS(
            "Clocks against garbled bits",
            "How many flipped bits can each of the three clocks take?",
            Measure.AGREEMENT,
            "garble",
            "protocol syn-simple,syn-intermediate,syn-clock garble 0,0.01,0.02,0.03,0.04,0.06,0.08,0.1,0.12,0.15,0.2 modulus 1024 agents 500 start synchronized rounds 4000 trials 10"),
    PARTITION(
            "Two sides against mixing",
            "How much must two sides mix before they agree?",
            Measure.AGREEMENT,
            "mix",
            "protocol maj-consensus,three-majority network halves mix 0,0.1,0.2,0.23,0.24,0.26,0.27,0.3,0.35,0.37,0.39,0.41,0.45,0.5 agents 20000 start split rounds 600 trials 10");

    private final String label;
    private final String question;
    private final Measure measure;
    private final String axis;
    private final String words;

    Preset(String label, String question, Measure measure, String axis, String words) {
        this.question = question;
        this.label = label;
        this.measure = measure;
        this.axis = axis;
        this.words = words;
    }

    public String label() {
        return label;
    }

    /** What the sweep answers. */
    public String question() {
        return question;
    }

    public Measure measure() {
        return measure;
    }

    public String axis() {
        return axis;
    }

    /** By key, in order, ending with a fixed seed. */
    public Map<String, String> flags() {
        Map<String, String> flags = new LinkedHashMap<>();
        String[] parts = (words + " seed 1").split(" ", -1);
        for (int index = 0; index < parts.length; index += 2) {
            flags.put(parts[index], parts[index + 1]);
        }
        return flags;
    }
}
