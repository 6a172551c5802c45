package org.masthead.content.images;

import java.util.Locale;

/** The formats that renditions are made in. */
public enum ImageFormat {
    JPEG,
    PNG,
    WEBP;

    /** The format that stands in for an upload's, where none is asked for. */
    public static ImageFormat like(String mediaType) {
        return switch (mediaType) {
            case "image/png", "image/bmp" -> PNG;
            case "image/webp" -> WEBP;
            default -> JPEG;
        };
    }

    public String mediaType() {
        return "image/" + name().toLowerCase(Locale.ROOT);
    }
}
