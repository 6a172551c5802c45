package org.masthead.content.images;

import com.drew.imaging.ImageMetadataReader;
import com.drew.imaging.ImageProcessingException;
import com.drew.metadata.Metadata;
import com.drew.metadata.exif.ExifDirectoryBase;
import com.drew.metadata.exif.ExifIFD0Directory;
import com.drew.metadata.exif.GpsDirectory;
import com.drew.metadata.iptc.IptcDirectory;
import com.drew.metadata.jpeg.JpegDirectory;
import com.drew.metadata.xmp.XmpDirectory;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.StreamSupport;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import net.coobird.thumbnailator.Thumbnails;
import net.coobird.thumbnailator.util.exif.ExifFilterUtils;
import net.coobird.thumbnailator.util.exif.Orientation;
import org.masthead.platform.http.Problem;

/** Reads and scales an image on disk. Every method blocks and keeps a core busy. */
public record ImageFile(Path file, String mediaType) {
    public static final long MOST_PIXELS = 50_000_000;
    public static final int LONGEST_WEBP_SIDE = 16_383;
    public static final long MOST_BYTES = 64L << 20;

    // A GIF may move and an SVG scales by itself, so both are served as they are.
    private static final Set<String> SCALED =
            Set.of("image/jpeg", "image/png", "image/webp", "image/tiff", "image/bmp");
    private static final float QUALITY = 0.85f;

    private interface Reading<T> {
        T from(ImageReader reader) throws IOException;
    }

    /**
     * Empty for a format that is not scaled.
     *
     * @throws Problem if the image is damaged or too large, or says where it was taken in a way that we cannot remove
     */
    public Optional<Picture> inspect() {
        Optional<Metadata> metadata = metadata();
        if (!SCALED.contains(mediaType)) {
            if (metadata.filter(found -> found.containsDirectoryOfType(GpsDirectory.class))
                    .isPresent()) {
                throw Problem.invalid(
                        "body",
                        "This image says where it was taken, and we cannot remove that from " + mediaType
                                + ". Save it as JPEG and upload that.");
            }
            return Optional.empty();
        }
        return Optional.of(read(reader -> {
            int width = reader.getWidth(0);
            int height = reader.getHeight(0);
            if ((long) width * height > MOST_PIXELS) {
                throw Problem.tooLarge("This image has " + width + " by " + height + " pixels; the limit is "
                        + MOST_PIXELS / 1_000_000 + " million.");
            }
            boolean plain = ImageFormat.like(mediaType).mediaType().equals(mediaType)
                    && metadata.filter(ImageFile::isPlain).isPresent();
            return isOnItsSide(orientation(metadata))
                    ? new Picture(/* width= */ height, /* height= */ width, plain)
                    : new Picture(width, height, plain);
        }));
    }

    /** Upright, in sRGB and with no metadata. */
    public byte[] render(Picture picture, int width, ImageFormat format) {
        BufferedImage decoded = read(reader -> {
            // Skipping pixels while decoding spares the memory of a whole photograph; twice the size keeps it sharp.
            int step = mediaType.equals("image/webp") ? 1 : Math.max(1, picture.width() / (2 * width));
            ImageReadParam parameters = reader.getDefaultReadParam();
            parameters.setSourceSubsampling(step, step, 0, 0);
            return reader.read(0, parameters);
        });
        Orientation orientation = orientation(metadata());
        int height = (int) Math.max(1, Math.round((double) picture.height() * width / picture.width()));
        boolean turned = isOnItsSide(orientation);
        try {
            BufferedImage scaled = Thumbnails.of(inSrgb(decoded, format))
                    .forceSize(turned ? height : width, turned ? width : height)
                    .asBufferedImage();
            return encode(ExifFilterUtils.getFilterForOrientation(orientation).apply(scaled), format);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static BufferedImage inSrgb(BufferedImage image, ImageFormat format) {
        boolean transparent = image.getColorModel().hasAlpha() && format != ImageFormat.JPEG;
        if (!transparent && image.getType() == BufferedImage.TYPE_3BYTE_BGR) {
            return image;
        }
        var converted = new BufferedImage(
                image.getWidth(),
                image.getHeight(),
                transparent ? BufferedImage.TYPE_INT_ARGB : BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = converted.createGraphics();
        graphics.drawImage(image, 0, 0, transparent ? null : Color.WHITE, null);
        graphics.dispose();
        return converted;
    }

    private static byte[] encode(BufferedImage image, ImageFormat format) throws IOException {
        ImageWriter writer =
                ImageIO.getImageWritersByMIMEType(format.mediaType()).next();
        var bytes = new ByteArrayOutputStream();
        try (var out = new MemoryCacheImageOutputStream(bytes)) {
            ImageWriteParam parameters = writer.getDefaultWriteParam();
            if (format != ImageFormat.PNG) {
                parameters.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
                parameters.setCompressionType(format == ImageFormat.WEBP ? "Lossy" : "JPEG");
                parameters.setCompressionQuality(QUALITY);
            }
            writer.setOutput(out);
            writer.write(null, new IIOImage(image, null, null), parameters);
        } finally {
            writer.dispose();
        }
        return bytes.toByteArray();
    }

    private <T> T read(Reading<T> reading) {
        ImageReader reader = ImageIO.getImageReadersByMIMEType(mediaType).next();
        try (var in = new FileImageInputStream(file.toFile())) {
            reader.setInput(in);
            return reading.from(reader);
        } catch (Problem problem) {
            throw problem;
        } catch (IOException | RuntimeException damaged) {
            throw Problem.invalid("body", "This looks like " + mediaType + ", but is damaged and cannot be read.");
        } finally {
            reader.dispose();
        }
    }

    private Optional<Metadata> metadata() {
        try {
            return Optional.of(ImageMetadataReader.readMetadata(file.toFile()));
        } catch (ImageProcessingException | IOException | RuntimeException unreadable) {
            return Optional.empty();
        }
    }

    private static boolean isPlain(Metadata metadata) {
        JpegDirectory jpeg = metadata.getFirstDirectoryOfType(JpegDirectory.class);
        boolean cmyk = jpeg != null && Objects.equals(jpeg.getInteger(JpegDirectory.TAG_NUMBER_OF_COMPONENTS), 4);
        // Some programs keep a PNG's EXIF in a text chunk.
        return !cmyk
                && StreamSupport.stream(metadata.getDirectories().spliterator(), false)
                        .noneMatch(directory -> directory instanceof ExifDirectoryBase
                                || directory instanceof XmpDirectory
                                || directory instanceof IptcDirectory
                                || directory.getName().matches("PNG-.(TX|EX)t"));
    }

    private static Orientation orientation(Optional<Metadata> metadata) {
        return metadata.map(found -> found.getFirstDirectoryOfType(ExifIFD0Directory.class))
                .map(exif -> exif.getInteger(ExifDirectoryBase.TAG_ORIENTATION))
                .map(Orientation::typeOf)
                .orElse(Orientation.TOP_LEFT);
    }

    private static boolean isOnItsSide(Orientation orientation) {
        return EnumSet.range(Orientation.LEFT_TOP, Orientation.LEFT_BOTTOM).contains(orientation);
    }
}
