package org.masthead.content.assets;

import java.util.Locale;
import java.util.Map;
import org.masthead.content.images.ImageFile;
import org.masthead.content.images.ImageFormat;
import org.masthead.content.images.Picture;
import org.masthead.platform.files.Blobs;
import org.masthead.platform.http.Call;
import org.masthead.platform.http.Reply;

/** Sends a file as visitors get it. An image is scaled if asked, and never carries the upload's metadata. */
public record PublicFiles(Blobs blobs, Darkroom darkroom) {
    /** @param width and height are the most that will be shown; zero or less for no limit */
    public record Wanted(int width, int height, boolean webp, boolean attachment) {}

    /** The work begins when the reply is sent, so that no database connection waits for an image. */
    public Reply reply(Call call, Asset asset, Wanted wanted) {
        return new Reply(
                200,
                Map.of(),
                response -> served(asset, wanted)
                        .download(blobs, call, wanted.attachment())
                        .send(response));
    }

    private Asset served(Asset asset, Wanted wanted) {
        Picture picture = asset.picture();
        if (picture == null) {
            return asset;
        }
        long forHeight = wanted.height() > 0
                ? Math.ceilDiv((long) wanted.height() * picture.width(), picture.height())
                : picture.width();
        int width = picture.widthFor((int) Math.min(forHeight, wanted.width() > 0 ? wanted.width() : picture.width()));
        boolean fitsWebp = width <= ImageFile.LONGEST_WEBP_SIDE
                && (long) width * picture.height() / picture.width() < ImageFile.LONGEST_WEBP_SIDE;
        ImageFormat format = wanted.webp() && fitsWebp ? ImageFormat.WEBP : ImageFormat.like(asset.mediaType());
        boolean sameFormat = format.mediaType().equals(asset.mediaType());
        if (picture.plain() && sameFormat && width == picture.width()) {
            return asset;
        }
        String name = sameFormat
                ? asset.name()
                : asset.name().replaceFirst("\\.[^.]*$", "") + "."
                        + format.name().toLowerCase(Locale.ROOT);
        return new Asset(
                asset.id(),
                asset.sectionId(),
                name,
                asset.version(),
                darkroom.rendition(asset, picture, width, format),
                format.mediaType(),
                picture);
    }
}
