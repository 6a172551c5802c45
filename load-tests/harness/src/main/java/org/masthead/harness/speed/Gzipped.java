package org.masthead.harness.speed;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.Proxy;
import java.net.URI;
import java.net.URLConnection;
import java.util.zip.GZIPInputStream;

/** A page as a visitor who takes gzip gets it. */
record Gzipped(byte[] bytes, String text) {
    /** Throws unless it is compressed, and holds the whole of the long article. */
    static Gzipped article(String url) throws IOException {
        URLConnection connection = URI.create(url).toURL().openConnection(Proxy.NO_PROXY);
        connection.setRequestProperty("Accept-Encoding", "gzip");
        try (var in = connection.getInputStream()) {
            byte[] bytes = in.readAllBytes();
            var text = new String(new GZIPInputStream(new ByteArrayInputStream(bytes)).readAllBytes(), UTF_8);
            if (!Prose.article().lines().allMatch(line -> text.contains(line.replaceAll("^<..?>|</..?>$", "")))) {
                throw new IOException(url + " lacks part of the article");
            }
            return new Gzipped(bytes, text);
        }
    }
}
