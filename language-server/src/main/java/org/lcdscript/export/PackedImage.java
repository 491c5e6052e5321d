package org.lcdscript.export;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.lcdscript.files.FileException;
import org.lcdscript.program.Bitmap;

/**
 * An image in as few bits a dot as its colours allow, row after row with no padding.
 *
 * @param palette empty if each dot has 16 bits, and is its own colour
 * @param transparent a colour that the image does not use, which stands for no dot; -1 if it is opaque
 */
record PackedImage(int width, int height, int bits, List<Integer> palette, int transparent, List<Integer> bytes) {
    private static final int COLOURS = 0x10000;

    /** Packs a part of a bitmap. */
    static PackedImage of(Bitmap bitmap, int left, int top, int width, int height) throws FileException {
        int[] dots = new int[width * height];
        Arrays.setAll(dots, i -> bitmap.dot(left + i % width, top + i / width));
        var colours = new BitSet();
        Arrays.stream(dots).filter(dot -> dot != Bitmap.TRANSPARENT).forEach(colours::set);
        int transparent = bitmap.opaque() ? -1 : colours.nextClearBit(0);
        if (transparent == COLOURS) {
            throw FileException.tooLarge(
                    "Cannot export an image that has transparent dots as well as all 65,536 colours");
        }
        Arrays.setAll(dots, i -> dots[i] == Bitmap.TRANSPARENT ? transparent : dots[i]);
        List<Integer> palette = Arrays.stream(dots).distinct().sorted().boxed().toList();
        int bits = 1;
        while (palette.size() > 1 << bits) {
            bits *= 2;
        }
        int[] bytes = new int[(int) (((long) dots.length * bits + 7) / 8)];
        for (int i = 0; i < dots.length; i++) {
            if (bits == 16) {
                bytes[2 * i] = dots[i] >> 8;
                bytes[2 * i + 1] = dots[i] & 0xFF;
            } else {
                bytes[i * bits / 8] |= Collections.binarySearch(palette, dots[i]) << (8 - bits - i * bits % 8);
            }
        }
        return new PackedImage(
                width,
                height,
                bits,
                bits == 16 ? List.of() : palette,
                transparent,
                Arrays.stream(bytes).boxed().toList());
    }
}
