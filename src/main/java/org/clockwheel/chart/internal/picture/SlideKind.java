package org.clockwheel.chart.internal.picture;

/** What a slide is made of. */
public enum SlideKind {
    PICTURES("Pictures of the run"),
    TITLE("A title"),
    WORDS("Words alone"),
    THEOREM("A theorem"),
    REFERENCES("References"),
    FUTURES("Futures of the run");

    private final String label;

    SlideKind(String label) {
        this.label = label;
    }

    public boolean isWordsAlone() {
        return this != PICTURES && this != FUTURES;
    }

    public String label() {
        return label;
    }
}
