package org.ldam.methods;

/** How far a {@link Finding} can be trusted. */
public enum Trust {
    /** The patterns reproduce every entry of a Hebbian kernel, and nothing suggests that others would. */
    CERTIFIED("certified"),
    /** Each pattern passed a test that chance states fail, but there is no certificate for the set. */
    LIKELY("likely"),
    /** The patterns are the best that was found, and a warning says why they may be wrong. */
    DOUBTFUL("doubtful"),
    /** No pattern was found. */
    NOTHING("nothing found");

    private final String words;

    Trust(String words) {
        this.words = words;
    }

    public String words() {
        return words;
    }
}
