package org.masthead.content.assets;

import static org.assertj.core.api.Assertions.assertThat;

import com.drew.imaging.ImageMetadataReader;
import com.drew.metadata.exif.GpsDirectory;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import javax.imageio.ImageIO;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.masthead.content.Api;
import org.masthead.content.WithContent;
import org.masthead.content.types.RichText;

class ImagesTest extends WithContent {
    private int count;

    private String show(String name, byte[] bytes) {
        Api.Answer asset = admin.upload(name, bytes);
        admin.live("page-" + ++count, "Page", "<img alt=\"\" src=\"" + asset.id() + "\">");
        return asset.text("/url");
    }

    private byte[] bytes(String url) {
        return site.page(url).answer().ok().body().getBytes();
    }

    private BufferedImage image(String url) throws IOException {
        return ImageIO.read(new ByteArrayInputStream(bytes(url)));
    }

    private static boolean isRed(BufferedImage image, int x, int y) {
        var colour = new Color(image.getRGB(x, y));
        return colour.getRed() > 200 && colour.getGreen() < 90 && colour.getBlue() < 90;
    }

    private static boolean hasLocation(byte[] image) throws Exception {
        return ImageMetadataReader.readMetadata(new ByteArrayInputStream(image))
                .containsDirectoryOfType(GpsDirectory.class);
    }

    @Test
    void aPhotographIsTurnedUprightInEveryOrientationAndLosesItsLocation() throws Exception {
        // Where the stored image's top-left corner is shown, for EXIF orientations 1 to 8.
        List<String> corners = List.of(
                "top left",
                "top right",
                "bottom right",
                "bottom left",
                "top left",
                "top right",
                "bottom right",
                "bottom left");
        for (int orientation = 1; orientation <= 8; orientation++) {
            byte[] upload = Photos.fromCamera(Photos.plain(80, 40, "jpeg"), orientation);
            String url = show("photo.jpg", upload);
            BufferedImage shown = image(url);
            String corner = corners.get(orientation - 1);
            assertThat(List.of(shown.getWidth(), shown.getHeight()))
                    .isEqualTo(orientation < 5 ? List.of(80, 40) : List.of(40, 80));
            assertThat(isRed(
                            shown,
                            corner.endsWith("left") ? 5 : shown.getWidth() - 5,
                            corner.startsWith("top") ? 5 : shown.getHeight() - 5))
                    .as("orientation " + orientation)
                    .isTrue();
            assertThat(List.of(hasLocation(upload), hasLocation(bytes(url)))).containsExactly(true, false);
        }
    }

    @Test
    void anyWidthAskedForGivesOneOfAFewAndNeverAnEnlargement() throws IOException {
        byte[] upload = Photos.plain(700, 350, "jpeg");
        String url = show("wide.jpg", upload);
        var random = new Random(9);
        var widths = new TreeSet<Integer>();
        for (int i = 0; i < 60; i++) {
            int wanted = random.nextInt(1, 900);
            int width = image(url + "?width=" + wanted).getWidth();
            assertThat(width).isGreaterThanOrEqualTo(Math.min(wanted, 700));
            widths.add(width);
        }
        assertThat(widths).containsExactly(160, 320, 480, 640, 700);
        assertThat(site.database().one("select count(*) from rendition").getLong(0))
                .isEqualTo(4);
        assertThat(bytes(url + "?width=junk")).isEqualTo(upload);
        assertThat(image("/cms-service/stream/image/?image_id=1&width=-1&height=100")
                        .getHeight())
                .isEqualTo(160);
    }

    @Test
    void aPageOffersWebpInSeveralWidthsAndTransparencySurvives() throws IOException {
        String url = show("logo.png", Photos.plain(500, 250, "png"));
        Element img = RichText.parse(site.page("/page-1/").body()).selectFirst("img");
        assertThat(img.attr("srcset"))
                .isEqualTo(
                        "%1$s?width=320&format=webp 320w, %1$s?width=480&format=webp 480w, %1$s?width=500&format=webp 500w"
                                .formatted(url));
        assertThat(img.attr("height")).isEqualTo("250");

        String small = url + "?width=320&format=webp";
        assertThat(site.page(small).header("Content-Type")).isEqualTo("image/webp");
        assertThat(isRed(image(small), 20, 20)).isTrue();
        assertThat(image(small).getRGB(300, 150) >>> 24).isZero();
        assertThat(image(show("again.webp", bytes(small)) + "?width=100").getWidth())
                .isEqualTo(160);
    }

    @Test
    void cmykBecomesRgb() throws IOException {
        BufferedImage shown = image(show("print.jpg", Photos.cmyk()));
        assertThat(shown.getRaster().getNumBands()).isEqualTo(3);
        assertThat(isRed(shown, 20, 20)).isTrue();
    }

    @Test
    void aDamagedImageOrOneWithTooManyPixelsIsRefusedWithoutBeingDecoded() throws IOException {
        byte[] png = Photos.plain(10, 10, "png");
        assertThat(admin.upload("cut.png", Arrays.copyOf(png, 12)).problem())
                .startsWith("422")
                .contains("damaged");
        ByteBuffer.wrap(png).putInt(16, 30_000).putInt(20, 30_000);
        assertThat(admin.upload("bomb.png", png).problem()).startsWith("413").contains("30000 by 30000");
    }
}
