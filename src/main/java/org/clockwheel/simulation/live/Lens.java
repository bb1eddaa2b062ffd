package org.clockwheel.simulation.live;

/** What the field colours the agents by. */
public record Lens(Kind kind, int index) {
    public static final Lens AUTO = new Lens(Kind.AUTO, 0);
    public static final Lens OUTPUT = new Lens(Kind.OUTPUT, 0);
    public static final Lens SPOKEN = new Lens(Kind.SPOKEN, 0);

    /** For a layer or a gauge, the index says which. */
    public enum Kind {
        /** No choice has been made, so the agents show what the verdict judges: their output. */
        AUTO,
        OUTPUT,
        LAYER,
        GAUGE,
        /** The bit that each agent speaks, in a rule with speakers. */
        SPOKEN
    }
}
