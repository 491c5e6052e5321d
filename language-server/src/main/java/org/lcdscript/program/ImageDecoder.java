package org.lcdscript.program;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Iterator;
import java.util.Locale;
import java.util.Set;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.lcdscript.files.FileException;

/** Reads PNG, BMP, GIF and JPEG, and looks at the size before it decodes anything. */
final class ImageDecoder {
    private static final Set<String> FORMATS = Set.of("png", "bmp", "gif", "jpeg");

    /** The bytes are no picture that can be read. */
    static final class Damaged extends IOException {
        private static final long serialVersionUID = 1;

        Damaged(String reason) {
            super(reason);
        }
    }

    private ImageDecoder() {}

    static Bitmap decode(byte[] bytes, String name, Bitmap.Conversion conversion) throws IOException {
        try (var in = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
            Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
            ImageReader reader = readers.hasNext() ? readers.next() : null;
            if (reader == null || !FORMATS.contains(reader.getFormatName().toLowerCase(Locale.ROOT))) {
                throw new Damaged("it is not a PNG, BMP, GIF or JPEG image");
            }
            reader.setInput(in, true, true);
            BufferedImage image = read(reader, name);
            return new Bitmap(image.getWidth(), image.getHeight(), y -> row(image, y), conversion);
        }
    }

    private static BufferedImage read(ImageReader reader, String name) throws IOException {
        var warnings = new StringBuilder();
        reader.addIIOReadWarningListener((source, warning) -> warnings.append(warning));
        try {
            int width = reader.getWidth(0);
            int height = reader.getHeight(0);
            if ((long) width * height > Limits.IMAGE_DOTS) {
                throw FileException.tooLarge(name + " is " + width + "x" + height + "; the limit is "
                        + Limits.spell(Limits.IMAGE_DOTS) + " dots");
            }
            BufferedImage image = reader.read(0);
            // The JPEG reader fills in what is missing with grey, and only warns.
            if (warnings.indexOf("Truncated") < 0 && warnings.indexOf("Corrupt") < 0) {
                return image;
            }
        } catch (FileException e) {
            throw e;
        } catch (IOException | RuntimeException | OutOfMemoryError e) {
            // The readers trust the lengths in a file, and fail in any of these ways when they are wrong.
            throw new Damaged("the image is damaged, or in a form of "
                    + reader.getFormatName().toUpperCase(Locale.ROOT) + " that Java cannot decode");
        } finally {
            reader.dispose();
        }
        throw new Damaged("the image is damaged or cut short");
    }

    private static int[] row(BufferedImage image, int y) {
        int width = image.getWidth();
        ColorModel model = image.getColorModel();
        if (!(model instanceof ComponentColorModel) || model.getColorSpace().getType() != ColorSpace.TYPE_GRAY) {
            return image.getRGB(0, y, width, 1, null, 0, width);
        }
        // Java takes grey as linear light, and getRGB would brighten it.
        int most = (1 << model.getComponentSize(0)) - 1;
        int[] argb = new int[width];
        for (int x = 0; x < width; x++) {
            int grey = image.getRaster().getSample(x, y, 0) * 255 / most;
            int alpha = model.hasAlpha() ? image.getRaster().getSample(x, y, 1) * 255 / most : 255;
            argb[x] = (alpha << 24) | (grey * 0x010101);
        }
        return argb;
    }
}
