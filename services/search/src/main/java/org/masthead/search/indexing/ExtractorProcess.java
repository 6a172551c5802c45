package org.masthead.search.indexing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.StringWriter;
import org.apache.tika.exception.EncryptedDocumentException;
import org.apache.tika.exception.TikaException;
import org.apache.tika.exception.WriteLimitReachedException;
import org.apache.tika.io.TikaInputStream;
import org.apache.tika.metadata.Metadata;
import org.apache.tika.metadata.TikaCoreProperties;
import org.apache.tika.parser.AutoDetectParser;
import org.apache.tika.parser.ParseContext;
import org.apache.tika.parser.Parser;
import org.apache.tika.sax.BodyContentHandler;
import org.apache.tika.sax.WriteOutContentHandler;
import org.xml.sax.SAXException;

/** The other end of {@link Extractor}. It ends with its input, or with its parent. */
final class ExtractorProcess {
    private ExtractorProcess() {}

    static void main() throws IOException {
        ProcessHandle.current().parent().ifPresent(parent -> {
            var _ = parent.onExit().thenRun(() -> Runtime.getRuntime().halt(0));
        });
        // Standard output carries the answers, so nothing that a parser prints may reach it.
        var out = new DataOutputStream(new FileOutputStream(FileDescriptor.out));
        System.setOut(new PrintStream(OutputStream.nullOutputStream(), false, UTF_8));
        var in = new DataInputStream(System.in);
        Parser parser = new AutoDetectParser();
        while (true) {
            Extractor.Result result = read(parser, in.readUTF(), in.readNBytes(in.readInt()));
            byte[] text = requireNonNullElse(result.problem(), result.text()).getBytes(UTF_8);
            out.writeBoolean(result.problem() == null);
            out.writeInt(text.length);
            out.write(text);
            out.flush();
        }
    }

    private static Extractor.Result read(Parser parser, String name, byte[] bytes) {
        var text = new StringWriter();
        var metadata = new Metadata();
        metadata.set(TikaCoreProperties.RESOURCE_NAME_KEY, name);
        try (TikaInputStream file = TikaInputStream.get(bytes)) {
            parser.parse(
                    file,
                    new BodyContentHandler(new WriteOutContentHandler(text, Entries.MAX_TEXT)),
                    metadata,
                    new ParseContext());
        } catch (EncryptedDocumentException e) {
            return Extractor.Result.failed("It is protected by a password.");
        } catch (IOException | SAXException | TikaException | RuntimeException | StackOverflowError e) {
            if (!WriteLimitReachedException.isWriteLimitReached(e)) {
                return Extractor.Result.failed("It is damaged, or not what its name says.");
            }
        }
        return new Extractor.Result(text.toString().strip(), null);
    }
}
