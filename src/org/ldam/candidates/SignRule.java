package org.ldam.candidates;

import org.ldam.patterns.Pattern;

/** J is the same for ξ and −ξ, so a rule has to choose between them. */
public enum SignRule {
    /** Most of the first three entries are −1: an image's top left corner is background. */
    CLEAR_CORNER,
    /** At most half of the entries are +1, as in sparse data. */
    FEWER_SET,
    /** The sign that the layer happened to end with. */
    AS_FOUND;

    public Pattern apply(Pattern pattern) {
        return inverts(pattern) ? pattern.negate() : pattern;
    }

    private boolean inverts(Pattern pattern) {
        int corner = pattern.length() < 3 ? pattern.sign(0) : pattern.sign(0) + pattern.sign(1) + pattern.sign(2);
        return switch (this) {
            case CLEAR_CORNER -> corner > 0;
            case FEWER_SET -> 2 * pattern.setCount() == pattern.length() ? corner > 0
                    : 2 * pattern.setCount() > pattern.length();
            case AS_FOUND -> false;
        };
    }
}
