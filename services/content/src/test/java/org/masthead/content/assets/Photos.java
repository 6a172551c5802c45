package org.masthead.content.assets;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.stream.IntStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriter;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Makes the images that cameras and print shops do. */
final class Photos {
    private Photos() {}

    /** Blue, with a red top-left quarter; as a PNG, the bottom-right quarter is transparent. */
    static byte[] plain(int width, int height, String format) throws IOException {
        var image = new BufferedImage(
                width, height, format.equals("png") ? BufferedImage.TYPE_INT_ARGB : BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.setColor(Color.BLUE);
        graphics.fillRect(0, 0, width, height / 2);
        graphics.fillRect(0, 0, width / 2, height);
        graphics.setColor(Color.RED);
        graphics.fillRect(0, 0, width / 2, height / 2);
        var bytes = new ByteArrayOutputStream();
        ImageIO.write(image, format, bytes);
        return bytes.toByteArray();
    }

    /** Adds an EXIF segment with an orientation and a latitude reference. */
    static byte[] fromCamera(byte[] jpeg, int orientation) {
        ByteBuffer exif = ByteBuffer.allocate(66)
                .putShort((short) 0xFFE1)
                .putShort((short) 64)
                .put("Exif\0\0MM\0*".getBytes(UTF_8))
                .putInt(8);
        exif.putShort((short) 2);
        exif.putShort((short) 0x0112).putShort((short) 3).putInt(1).putInt(orientation << 16);
        exif.putShort((short) 0x8825).putShort((short) 4).putInt(1).putInt(38).putInt(0);
        exif.putShort((short) 1)
                .putShort((short) 1)
                .putShort((short) 2)
                .putInt(2)
                .putInt('N' << 24)
                .putInt(0);
        return ByteBuffer.allocate(jpeg.length + 66)
                .put(jpeg, 0, 2)
                .put(exif.array())
                .put(jpeg, 2, jpeg.length - 2)
                .array();
    }

    /** All red, in four inks. As Adobe's programs do, it stores them inverted and says so in a marker. */
    static byte[] cmyk() throws IOException {
        WritableRaster inks = Raster.createInterleavedRaster(DataBuffer.TYPE_BYTE, 40, 40, 4, null);
        IntStream.range(0, 1600).forEach(n -> inks.setPixel(n % 40, n / 40, new int[] {255, 0, 0, 255}));
        ImageWriter writer = ImageIO.getImageWritersByFormatName("jpeg").next();
        var bytes = new ByteArrayOutputStream();
        try (var out = new MemoryCacheImageOutputStream(bytes)) {
            writer.setOutput(out);
            writer.write(new IIOImage(inks, null, null));
        }
        byte[] jpeg = bytes.toByteArray();
        return ByteBuffer.allocate(jpeg.length + 16)
                .put(jpeg, 0, 2)
                .put(HexFormat.of().parseHex("FFEE000E41646F626500640000000000"))
                .put(jpeg, 2, jpeg.length - 2)
                .array();
    }
}
