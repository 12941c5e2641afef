package org.ldam.patterns;

import org.ldam.core.BadInputException;
import org.ldam.core.Parameter;

/** The size of an image whose pixels, row by row from the top left, are a pattern's entries. */
public record Shape(int width, int height) {
    public Shape {
        Parameter.IMAGE_WIDTH.check(width);
        Parameter.IMAGE_HEIGHT.check(height);
    }

    /** The image of this width that has so many pixels. */
    public static Shape of(int width, int length) {
        Parameter.IMAGE_WIDTH.check(width);
        if (length % width != 0) {
            throw BadInputException.of("Image width is %d, but the patterns have %d entries. Choose a width that "
                    + "divides %d.", width, length, length);
        }
        return new Shape(width, length / width);
    }

    public int length() {
        return width * height;
    }
}
