package org.masthead.platform.files;

import io.vertx.core.buffer.Buffer;
import io.vertx.sqlclient.Row;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.masthead.platform.db.Database;
import org.masthead.platform.http.IncomingBody;
import org.masthead.platform.http.Problem;
import org.masthead.platform.http.Reply;
import org.masthead.platform.identity.Tokens;

/**
 * Moves bytes in and out of the database a chunk at a time, so that no file is ever whole in memory. A role that uses
 * it has the tables {@code blob} and {@code blob_chunk}.
 */
public record Blobs(Database database) {
    public static final int CHUNK = 256 << 10;

    /**
     * Stores what the source gives until it gives null. Holds no transaction open meanwhile.
     *
     * @throws Problem 413 as soon as the limit is passed
     */
    public Blob store(Supplier<@Nullable Buffer> source, long limit) {
        long id = database.one("insert into blob default values returning id").getLong("id");
        try {
            return finish(id, fill(id, source, limit));
        } catch (RuntimeException failure) {
            database.execute("delete from blob where id = $1 and digest is null", id);
            throw failure;
        }
    }

    /** The bytes from {@code start} up to {@code end}, fetched as they are asked for. */
    public Iterable<Buffer> read(Blob blob, long start, long end) {
        int last = (int) Math.floorDiv(end - 1, CHUNK);
        return () -> Stream.iterate(
                        (int) (start / CHUNK), number -> number <= last && start < end, number -> number + 1)
                .map(number -> {
                    Buffer chunk = database.one(
                                    "select bytes from blob_chunk where blob_id = $1 and number = $2",
                                    blob.id(),
                                    number)
                            .getBuffer("bytes");
                    long offset = (long) number * CHUNK;
                    return chunk.slice((int) Math.max(0, start - offset), (int) Math.min(chunk.length(), end - offset));
                })
                .iterator();
    }

    /**
     * All the bytes that have a digest, for another role to read.
     *
     * @throws Problem 404
     */
    public Reply whole(String digest) {
        Blob blob = database.first("select id, length from blob where digest = $1", digest)
                .map(row -> new Blob(row.getLong("id"), digest, row.getLong("length")))
                .orElseThrow(() -> Problem.notFound("This file has been deleted."));
        return Reply.stream("application/octet-stream", blob.length(), read(blob, 0, blob.length()));
    }

    /** The first chunk: enough to tell what kind of file it is. */
    public byte[] head(Blob blob) {
        Iterator<Buffer> chunks = read(blob, 0, Math.min(CHUNK, blob.length())).iterator();
        return chunks.hasNext() ? chunks.next().getBytes() : new byte[0];
    }

    /**
     * Removes uploads that were cut off, and content that nothing has used for a day.
     *
     * @param used an SQL condition on {@code blob}
     */
    public void sweep(String used) {
        database.execute("delete from blob where created_at < now() - interval '1 day' and not (" + used + ")");
    }

    private Blob fill(long id, Supplier<@Nullable Buffer> source, long limit) {
        MessageDigest digest = Tokens.sha256();
        Buffer pending = Buffer.buffer();
        long length = 0;
        int number = 0;
        for (Buffer piece = source.get(); piece != null; piece = source.get()) {
            length += piece.length();
            if (length > limit) {
                throw IncomingBody.tooLarge(limit);
            }
            digest.update(piece.getBytes());
            pending.appendBuffer(piece);
            while (pending.length() >= CHUNK) {
                write(id, number++, pending.getBuffer(0, CHUNK));
                pending = pending.getBuffer(CHUNK, pending.length());
            }
        }
        if (pending.length() > 0) {
            write(id, number, pending);
        }
        return new Blob(id, HexFormat.of().formatHex(digest.digest()), length);
    }

    private void write(long id, int number, Buffer bytes) {
        database.execute("insert into blob_chunk (blob_id, number, bytes) values ($1, $2, $3)", id, number, bytes);
    }

    private Blob finish(long id, Blob filled) {
        return database.transaction(sql -> {
            sql.execute("select pg_advisory_xact_lock(hashtextextended($1, 0))", filled.digest());
            Optional<Row> same =
                    sql.first("update blob set created_at = now() where digest = $1 returning id", filled.digest());
            if (same.isPresent()) {
                sql.execute("delete from blob where id = $1", id);
                return new Blob(same.get().getLong("id"), filled.digest(), filled.length());
            }
            sql.execute("update blob set digest = $2, length = $3 where id = $1", id, filled.digest(), filled.length());
            return filled;
        });
    }
}
