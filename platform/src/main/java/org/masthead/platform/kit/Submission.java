package org.masthead.platform.kit;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.netty.buffer.Unpooled;
import io.netty.handler.codec.DecoderException;
import io.netty.handler.codec.http.DefaultHttpContent;
import io.netty.handler.codec.http.DefaultHttpRequest;
import io.netty.handler.codec.http.HttpVersion;
import io.netty.handler.codec.http.LastHttpContent;
import io.netty.handler.codec.http.multipart.Attribute;
import io.netty.handler.codec.http.multipart.DefaultHttpDataFactory;
import io.netty.handler.codec.http.multipart.FileUpload;
import io.netty.handler.codec.http.multipart.HttpPostMultipartRequestDecoder;
import io.netty.handler.codec.http.multipart.InterfaceHttpData;
import io.vertx.core.buffer.Buffer;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.masthead.platform.http.Call;
import org.masthead.platform.http.IncomingBody;
import org.masthead.platform.http.Problem;
import org.masthead.platform.url.Query;

/** What a browser posted. Files wait on disk until {@code cleanUp} is run. */
record Submission(Query values, Map<String, List<Upload>> uploads, Runnable cleanUp) {
    static final Submission NONE = new Submission(Query.EMPTY, Map.of(), () -> {});
    static final int MOST_FIELDS = 5000;
    static final int TEXT_LIMIT = 8 << 20;
    private static final int LONGEST_PART_HEADER = 1 << 17;

    static Submission read(Call call, long uploadLimit) {
        String type = call.header("Content-Type").orElse("");
        if (type.startsWith("multipart/form-data")) {
            return multipart(call, type, uploadLimit + TEXT_LIMIT);
        }
        String text = new String(call.bytes(TEXT_LIMIT), UTF_8);
        if (text.chars().filter(c -> c == '&').count() >= MOST_FIELDS) {
            throw tooManyFields();
        }
        return new Submission(Query.parse(text), Map.of(), () -> {});
    }

    void discard() {
        cleanUp.run();
    }

    private static Submission multipart(Call call, String type, long limit) {
        var request = new DefaultHttpRequest(HttpVersion.HTTP_1_1, io.netty.handler.codec.http.HttpMethod.POST, "/");
        request.headers().set("Content-Type", type);
        var factory = new DefaultHttpDataFactory(DefaultHttpDataFactory.MINSIZE, UTF_8);
        factory.setDeleteOnExit(false);
        Runnable cleanUp = factory::cleanAllHttpData;
        try {
            var decoder =
                    new HttpPostMultipartRequestDecoder(factory, request, UTF_8, MOST_FIELDS, LONGEST_PART_HEADER);
            cleanUp = decoder::destroy;
            IncomingBody body = call.stream(limit);
            long length = 0;
            for (Buffer piece = body.next(); piece != null; piece = body.next()) {
                length += piece.length();
                if (length > limit) {
                    throw IncomingBody.tooLarge(limit);
                }
                // Files go to disk, so only as much as may be text counts.
                if (length <= TEXT_LIMIT) {
                    call.keep(piece.length());
                }
                decoder.offer(new DefaultHttpContent(Unpooled.wrappedBuffer(piece.getBytes())));
            }
            return collect(decoder.offer(LastHttpContent.EMPTY_LAST_CONTENT).getBodyHttpDatas(), cleanUp);
        } catch (IOException | RuntimeException failure) {
            cleanUp.run();
            throw switch (failure) {
                case io.netty.handler.codec.http.multipart.HttpPostRequestDecoder.TooManyFormFieldsException _ ->
                    tooManyFields();
                case DecoderException _ -> Problem.badRequest("The form's data is not well-formed.");
                case IOException disk -> new UncheckedIOException(disk);
                default -> (RuntimeException) failure;
            };
        }
    }

    private static Submission collect(List<InterfaceHttpData> parts, Runnable cleanUp) throws IOException {
        var values = new ArrayList<Query.Parameter>();
        var uploads = new HashMap<String, List<Upload>>();
        long text = 0;
        for (InterfaceHttpData part : parts) {
            if (part instanceof Attribute value) {
                text += value.length();
                if (text > TEXT_LIMIT) {
                    throw IncomingBody.tooLarge(TEXT_LIMIT);
                }
                values.add(new Query.Parameter(value.getName(), value.getValue()));
            } else if (part instanceof FileUpload file && file.length() > 0) {
                uploads.computeIfAbsent(file.getName(), _ -> new ArrayList<>())
                        .add(new Upload(
                                file.getFilename().replaceAll(".*[/\\\\]", ""),
                                file.length(),
                                () -> file.isInMemory()
                                        ? new ByteArrayInputStream(file.get())
                                        : Files.newInputStream(file.getFile().toPath())));
            }
        }
        return new Submission(new Query(values), uploads, cleanUp);
    }

    private static Problem tooManyFields() {
        return Problem.tooLarge("A form can have " + MOST_FIELDS + " fields at most.");
    }
}
