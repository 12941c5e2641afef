package org.ldam.io;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.IndexColorModel;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.CRC32;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.ldam.core.BadInputException;
import org.ldam.core.Parameter;
import org.ldam.patterns.Pattern;
import org.ldam.patterns.Shape;

/** Patterns as PNG images. The streams are held in memory, because ImageIO's default is a cache on disk. */
public final class Png {
    private static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1a, '\n'};
    private static final int HEADER_CHUNK = 0x49484452;
    private static final int END_CHUNK = 0x49454e44;
    /** A chunk's length, type and checksum. */
    private static final int CHUNK_FRAME = 12;
    private static final double WHITE = 255;

    /**
     * An image's brightness.
     *
     * @param levels from 0 (black) to 255 (white), row by row from the top left; the array is not copied
     */
    @SuppressWarnings("ArrayRecordComponent")
    public record Grey(Shape shape, double[] levels) {
    }

    private Png() {
    }

    /** One bit a pixel: +1 is white. */
    public static byte[] encode(Pattern pattern, Shape shape) {
        if (pattern.length() != shape.length()) {
            throw BadInputException.of("An image of %d×%d has %d pixels, but the pattern has length %d. Set a width "
                    + "and a height whose product is the length.", shape.width(), shape.height(), shape.length(),
                    pattern.length());
        }
        BufferedImage image = new BufferedImage(shape.width(), shape.height(), BufferedImage.TYPE_BYTE_BINARY);
        WritableRaster raster = image.getRaster();
        for (int i = 0; i < pattern.length(); i++) {
            raster.setSample(i % shape.width(), i / shape.width(), 0, pattern.isSet(i) ? 1 : 0);
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image, "png", out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** The stored levels, with no gamma applied. Colours count by their luma, and transparency shows white. */
    public static Grey decode(byte[] png) {
        Shape shape = check(png);
        ImageReader reader = ImageIO.getImageReadersByFormatName("png").next();
        BufferedImage image;
        try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(png))) {
            reader.setInput(in, true, true);
            image = reader.read(0);
        } catch (IOException | RuntimeException e) {
            throw new BadInputException(damaged("its pixels cannot be decoded").reason(), e);
        } finally {
            reader.dispose();
        }
        return new Grey(shape, levels(image));
    }

    static boolean begins(byte[] start) {
        return start.length >= SIGNATURE.length
                && Arrays.equals(start, 0, SIGNATURE.length, SIGNATURE, 0, SIGNATURE.length);
    }

    /** Checks the size and the chunks' checksums. ImageIO ignores those, and would read a damaged image wrongly. */
    private static Shape check(byte[] png) {
        if (!begins(png)) {
            throw new BadInputException("The image is not a PNG file. Save it as PNG.");
        }
        ByteBuffer bytes = ByteBuffer.wrap(png);
        int type = 0;
        for (int at = SIGNATURE.length; type != END_CHUNK; at += CHUNK_FRAME + bytes.getInt(at)) {
            int room = png.length - at - CHUNK_FRAME;
            if (room < 0 || Integer.toUnsignedLong(bytes.getInt(at)) > room) {
                throw damaged("it is truncated");
            }
            type = bytes.getInt(at + 4);
            CRC32 crc = new CRC32();
            crc.update(png, at + 4, 4 + bytes.getInt(at));
            if ((int) crc.getValue() != bytes.getInt(at + 8 + bytes.getInt(at))) {
                throw damaged("a checksum does not match");
            }
        }
        if (bytes.getInt(12) != HEADER_CHUNK) {
            throw damaged("it has no header");
        }
        return shape(Integer.toUnsignedLong(bytes.getInt(16)), Integer.toUnsignedLong(bytes.getInt(20)));
    }

    static Shape shape(long width, long height) {
        if (width > Parameter.IMAGE_WIDTH.max() || height > Parameter.IMAGE_HEIGHT.max() || width < 1 || height < 1) {
            throw BadInputException.of("The image has %d×%d pixels, and the limits are 1×1 and %d×%d. Scale it.",
                    width, height, (int) Parameter.IMAGE_WIDTH.max(), (int) Parameter.IMAGE_HEIGHT.max());
        }
        return new Shape((int) width, (int) height);
    }

    /** Reads the raster itself: getRGB takes grey samples for linear light, and turns 128 into 188. */
    private static double[] levels(BufferedImage image) {
        Raster raster = image.getRaster();
        ColorModel model = image.getColorModel();
        boolean grey = model.getColorSpace().getType() == ColorSpace.TYPE_GRAY;
        double full = (1 << model.getComponentSize(0)) - 1;
        int[] pixel = new int[raster.getNumBands()];
        double[] levels = new double[image.getWidth() * image.getHeight()];
        for (int i = 0; i < levels.length; i++) {
            raster.getPixel(i % image.getWidth(), i / image.getWidth(), pixel);
            double level;
            double opacity;
            if (model instanceof IndexColorModel palette) {
                level = luma(palette.getRed(pixel[0]), palette.getGreen(pixel[0]), palette.getBlue(pixel[0]));
                opacity = palette.getAlpha(pixel[0]) / WHITE;
            } else {
                level = (grey ? pixel[0] : luma(pixel[0], pixel[1], pixel[2])) * WHITE / full;
                opacity = model.hasAlpha() ? pixel[pixel.length - 1] / full : 1;
            }
            levels[i] = level * opacity + WHITE * (1 - opacity);
        }
        return levels;
    }

    /** The weights of ITU-R BT.601, as whole numbers so that a grey pixel keeps its level exactly. */
    private static double luma(int red, int green, int blue) {
        return (299 * red + 587 * green + 114 * blue) / 1000.0;
    }

    private static BadInputException damaged(String how) {
        return new BadInputException("The PNG image is damaged: " + how + ". Save it again.");
    }
}
