package org.masthead.content.images;

import java.util.List;
import java.util.stream.Collectors;

/**
 * A raster image, measured the way up that it is shown.
 *
 * @param plain whether its bytes can be served as they are: upright, in RGB, in a format of the web, and without
 *     metadata that could say where or by whom it was taken
 */
public record Picture(int width, int height, boolean plain) {
    /** The only widths that are ever made, so that no visitor can fill the database with sizes. */
    public static final List<Integer> WIDTHS = List.of(160, 320, 480, 640, 960, 1280, 1920, 2560);

    /** The smallest width that is made and is at least the one wanted; never more than the image has. */
    public int widthFor(int wanted) {
        return WIDTHS.stream()
                .filter(size -> size >= wanted && size < width)
                .findFirst()
                .orElse(width);
    }

    /** The value of an image's {@code srcset}, in WebP. */
    public String srcset(String address) {
        return WIDTHS.stream()
                .skip(1)
                .map(this::widthFor)
                .distinct()
                .map(size -> address + "?width=" + size + "&format=webp " + size + "w")
                .collect(Collectors.joining(", "));
    }
}
