package org.ldam.cli;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Comparator;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.ldam.methods.DigitsExperiment;
import org.ldam.mixtures.Mixture;
import org.ldam.patterns.Glyphs;
import org.ldam.patterns.Pattern;
import org.ldam.patterns.Shape;
import org.ldam.score.Match;

/** The digits experiment as four labelled rows of images. It sets pixels alone, so it needs no font or display. */
final class DemoPicture {
    private static final int INK = 0x14213d;
    private static final int PAPER = 0xffffff;
    private static final int BACKGROUND = 0xe9ecf1;
    private static final int ZOOM = 2;
    private static final int GAP = 12;
    private static final Shape LETTER = new Shape(15, 20);
    private static final int LABEL_WIDTH = 9 * LETTER.width() + 2 * GAP;
    private static final int CELL_WIDTH = ZOOM * DigitsExperiment.SHAPE.width() + GAP;
    private static final int CELL_HEIGHT = ZOOM * DigitsExperiment.SHAPE.height() + GAP;

    private final BufferedImage image;

    private DemoPicture(int columns, int rows) {
        image = new BufferedImage(LABEL_WIDTH + columns * CELL_WIDTH, GAP + rows * CELL_HEIGHT,
                BufferedImage.TYPE_INT_RGB);
        for (int i = 0; i < image.getWidth() * image.getHeight(); i++) {
            image.setRGB(i % image.getWidth(), i / image.getWidth(), BACKGROUND);
        }
    }

    static void write(DigitsExperiment experiment, OutputStream out) throws IOException {
        List<Pattern> digits = experiment.digits();
        List<Pattern> recovered = experiment.result().filtered().kept().stream()
                .sorted(Comparator.comparingInt(state -> Match.of(state, digits).pattern())).toList();
        int columns = Math.max(digits.size(), recovered.size());
        DemoPicture picture = new DemoPicture(columns, 4);
        picture.row(0, "HIDDEN", digits);
        picture.row(1, "EXAMPLES", experiment.examples());
        picture.row(2, "MIXTURES", experiment.mixtures().stream().limit(columns).map(Mixture::state).toList());
        picture.row(3, "RECOVERED", recovered);
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
            ImageIO.write(picture.image, "png", stream);
        }
    }

    private void row(int row, String label, List<Pattern> patterns) {
        int top = GAP + row * CELL_HEIGHT;
        List<Pattern> letters = Glyphs.draw(label, LETTER);
        for (int c = 0; c < letters.size(); c++) {
            draw(letters.get(c), LETTER, 1, GAP + c * LETTER.width(), top + (CELL_HEIGHT - GAP - LETTER.height()) / 2,
                    BACKGROUND);
        }
        for (int c = 0; c < patterns.size(); c++) {
            draw(patterns.get(c), DigitsExperiment.SHAPE, ZOOM, LABEL_WIDTH + c * CELL_WIDTH, top, PAPER);
        }
    }

    private void draw(Pattern pattern, Shape shape, int zoom, int left, int top, int ground) {
        for (int y = 0; y < zoom * shape.height(); y++) {
            for (int x = 0; x < zoom * shape.width(); x++) {
                image.setRGB(left + x, top + y, pattern.isSet(y / zoom * shape.width() + x / zoom) ? INK : ground);
            }
        }
    }
}
