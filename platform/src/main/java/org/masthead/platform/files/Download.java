package org.masthead.platform.files;

import io.vertx.core.http.HttpMethod;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.masthead.platform.http.Call;
import org.masthead.platform.http.Reply;
import org.masthead.platform.url.Percent;

/** Sends a stored file, with ranges and revalidation, in such a way that it cannot run as the site. */
public record Download(Blobs blobs, Call call) {
    private static final Pattern RANGE = Pattern.compile("bytes=([0-9]{1,18})?-([0-9]{1,18})?");
    private static final Pattern SHOWN_IN_PLACE =
            Pattern.compile("(image|audio|video)/.*|application/pdf|text/plain|text/vtt");

    public Reply of(Blob blob, String name, String mediaType, boolean attachment) {
        String etag = "\"" + blob.digest().substring(0, 32) + "\"";
        if (call.header("If-None-Match").filter(tags -> tags.contains(etag)).isPresent()) {
            return Reply.empty(304).header("ETag", etag);
        }
        boolean inline = !attachment && SHOWN_IN_PLACE.matcher(mediaType).matches();
        Reply reply = part(blob, mediaType, etag)
                .header("ETag", etag)
                .header("Accept-Ranges", "bytes")
                .header("X-Content-Type-Options", "nosniff")
                .header(
                        "Content-Disposition",
                        (inline ? "inline" : "attachment") + "; filename*=UTF-8''" + Percent.encode(name));
        // Browsers' PDF viewers refuse to start in a sandbox, and keep the document apart from the site anyway.
        return mediaType.equals("application/pdf")
                ? reply
                : reply.header(
                        "Content-Security-Policy",
                        "sandbox; default-src 'none'; style-src 'unsafe-inline'; img-src data:; media-src 'self'");
    }

    private Reply part(Blob blob, String mediaType, String etag) {
        long length = blob.length();
        Matcher range = RANGE.matcher(call.header("Range").orElse(""));
        if (!range.matches()
                || (range.group(1) == null && range.group(2) == null)
                || !call.header("If-Range").orElse(etag).equals(etag)) {
            return bytes(blob, mediaType, 0, length);
        }
        long start = range.group(1) == null
                ? Math.max(0, length - Long.parseLong(range.group(2)))
                : Long.parseLong(range.group(1));
        long end = range.group(1) == null || range.group(2) == null
                ? length
                : Math.min(length, Long.parseLong(range.group(2)) + 1);
        if (start >= end) {
            return Reply.empty(416).header("Content-Range", "bytes */" + length);
        }
        return bytes(blob, mediaType, start, end)
                .status(206)
                .header("Content-Range", "bytes " + start + "-" + (end - 1) + "/" + length);
    }

    private Reply bytes(Blob blob, String mediaType, long start, long end) {
        return Reply.stream(
                mediaType,
                end - start,
                call.method().equals(HttpMethod.HEAD) ? List.of() : blobs.read(blob, start, end));
    }
}
