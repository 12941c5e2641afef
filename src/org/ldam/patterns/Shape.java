package org.ldam.patterns;

import org.ldam.core.Parameter;

/** The size of an image whose pixels, row by row from the top left, are a pattern's entries. */
public record Shape(int width, int height) {
    public Shape {
        Parameter.IMAGE_WIDTH.check(width);
        Parameter.IMAGE_HEIGHT.check(height);
    }

    public int length() {
        return width * height;
    }
}
