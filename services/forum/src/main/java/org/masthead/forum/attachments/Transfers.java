package org.masthead.forum.attachments;

import static java.util.Objects.requireNonNull;

import io.vertx.core.buffer.Buffer;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.masthead.forum.ForumSettings;
import org.masthead.forum.core.Desk;
import org.masthead.forum.core.Ids;
import org.masthead.forum.core.Texts;
import org.masthead.forum.messages.Throttle;
import org.masthead.forum.messages.Visitor;
import org.masthead.platform.events.Change;
import org.masthead.platform.files.Blob;
import org.masthead.platform.files.Download;
import org.masthead.platform.files.MediaTypes;
import org.masthead.platform.http.Call;
import org.masthead.platform.http.Problem;
import org.masthead.platform.http.Reply;
import org.masthead.platform.kit.Upload;
import org.masthead.platform.text.Ellipsis;

/** Takes a visitor's files in, and hands out those that they may see. */
public record Transfers(Visitor visitor) {
    private static final int LONGEST_NAME = 150;
    private static final int PIECE = 1 << 16;

    public long limit() {
        return visitor.desk().setting(ForumSettings.ATTACHMENT_SIZE);
    }

    public void requireAllowed() {
        visitor.reader().require(visitor.reader().mayAttach(), "You may not attach files in this forum.");
    }

    /** Stores a file, which then waits a day for a message of this visitor's to name it. */
    public Attachment upload(String givenName, Supplier<@Nullable Buffer> content) {
        requireAllowed();
        String name = Texts.line("name", givenName.replaceAll("(?s).*[/\\\\]", ""), LONGEST_NAME);
        if (name.matches("\\.+")) {
            throw Problem.invalid("name", "A file's name needs more than dots.");
        }
        Desk desk = visitor.desk();
        desk.run(visitor.caller(), work -> new Throttle(visitor).countUpload(work.sql()));
        Blob blob = desk.blobs().store(content, limit());
        if (blob.length() == 0) {
            throw Problem.badRequest("The file is empty. Send its bytes as the body.");
        }
        String mediaType = MediaTypes.detect(desk.blobs().head(blob), name);
        return desk.commit(visitor.caller(), work -> {
            long id = work.sql()
                    .one("""
                            insert into attachment (forum_id, uploader, blob_id, name, media_type)
                            values ($1, $2, $3, $4, $5) returning id
                            """, visitor.forum().id(), visitor.reader().user(), blob.id(), name, mediaType)
                    .getLong(0);
            work.record(Change.of(Ids.ATTACHMENT.id(id), 1, "created", mediaType));
            return new Attachment(id, null, name, mediaType, blob);
        });
    }

    /** For a file that came with a form. */
    public Attachment upload(Upload file) {
        if (file.length() > limit()) {
            throw Problem.invalid(
                    "attachments", "\"" + file.name() + "\" is larger than " + Attachment.size(limit()) + ".");
        }
        try (InputStream in = file.content().open()) {
            return upload(Ellipsis.shorten(file.name(), LONGEST_NAME), () -> piece(in));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A file is for those who may see its message. */
    public Reply download(Call call, long id) {
        Attachment file = new Attachments(visitor.sql())
                .find(visitor.forum(), id)
                .filter(found -> found.messageId() != null)
                .orElseThrow(() -> Problem.notFound("This forum has no such file."));
        visitor.message(requireNonNull(file.messageId()));
        return new Download(visitor.desk().blobs(), call).of(file.blob(), file.name(), file.mediaType(), false);
    }

    private static @Nullable Buffer piece(InputStream in) {
        try {
            byte[] bytes = in.readNBytes(PIECE);
            return bytes.length == 0 ? null : Buffer.buffer(bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
