package org.ldam.view;

/** A labelled, dashed line across a chart, such as a threshold. One at a value that its axis lacks is left out. */
public record Mark(String label, boolean vertical, double value) {
    public static Mark atX(String label, double x) {
        return new Mark(label, true, x);
    }

    public static Mark atY(String label, double y) {
        return new Mark(label, false, y);
    }

    Json json() {
        return new Json().put("label", label).put("vertical", vertical).put("value", value);
    }
}
