package org.masthead.app.wordpress.export;

import java.io.IOException;
import java.io.Reader;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Entities;

/**
 * Makes well-formed XML of what WordPress writes, which it does by joining strings: control characters, HTML entities,
 * bare ampersands and CDATA ends inside CDATA all occur. Line numbers stay as they were. Missing tags are not mended,
 * because they mean that the file is incomplete.
 */
final class MendingReader extends Reader {
    private static final int LOOKAHEAD = 4096;
    private static final int CHUNK = 1 << 15;
    private static final String CDATA_START = "<![CDATA[";
    private static final String CDATA_END = "]]>";
    private static final Pattern REFERENCE =
            Pattern.compile("&(?:#([0-9]{1,7})|#[xX]([0-9a-fA-F]{1,6})|([A-Za-z][A-Za-z0-9]{0,31}));");
    private static final Pattern XML_ENTITY = Pattern.compile("amp|lt|gt|quot|apos");

    private enum Within {
        PROLOG,
        MARKUP,
        COMMENT,
        CDATA
    }

    private final Reader source;
    private final Repairs repairs;
    private final char[] chunk = new char[CHUNK];
    private final StringBuilder out = new StringBuilder();
    private String in = "";
    private int at;
    private int delivered;
    private boolean ended;
    private long line = 1;
    private Within within = Within.PROLOG;
    private String openElement = "";

    MendingReader(Reader source, Repairs repairs) {
        this.source = source;
        this.repairs = repairs;
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
        while (delivered == out.length()) {
            if (ended && at >= in.length()) {
                return -1;
            }
            mendChunk();
        }
        int count = Math.min(length, out.length() - delivered);
        out.getChars(delivered, delivered + count, target, offset);
        delivered += count;
        return count;
    }

    private void mendChunk() throws IOException {
        int count = source.read(chunk);
        ended = count < 0;
        in = in.substring(at) + new String(chunk, 0, Math.max(count, 0));
        at = 0;
        out.setLength(0);
        delivered = 0;
        int end = ended ? in.length() : in.length() - LOOKAHEAD;
        while (at < end) {
            mend(in.charAt(at));
        }
    }

    private void mend(char c) {
        if (c == '\n' || (c == '\r' && !in.startsWith("\n", at + 1))) {
            line++;
        }
        if (!isAllowed(c) && !Character.isSurrogate(c)) {
            replace(1, spaceFor(c), Repairs.Kind.CONTROL_CHARACTER);
        } else if (within == Within.PROLOG) {
            prolog(c);
        } else if (within == Within.MARKUP && c == '<') {
            tag();
        } else if (within == Within.MARKUP && c == '&') {
            reference();
        } else if (within != Within.COMMENT && c == ']' && in.startsWith(CDATA_END, at)) {
            cdataEnd();
        } else if (within == Within.COMMENT && c == '-' && in.startsWith("-->", at)) {
            copy("-->", Within.MARKUP);
        } else {
            // Comments are never read, and a double hyphen in one is fatal to the parser.
            out.append(within == Within.COMMENT && c == '-' ? ' ' : c);
            at++;
        }
    }

    /** Drops the XML declaration: it has served its purpose, and is illegal after the blank lines of a plugin. */
    private void prolog(char c) {
        if (c == '\uFEFF') {
            at++;
        } else if (Character.isWhitespace(c)) {
            out.append(c);
            at++;
        } else {
            int declarationEnd = in.startsWith("<?xml ", at) ? in.indexOf("?>", at) : -1;
            at = declarationEnd < 0 ? at : declarationEnd + 2;
            within = Within.MARKUP;
        }
    }

    private void tag() {
        if (in.startsWith(CDATA_START, at)) {
            copy(CDATA_START, Within.CDATA);
        } else if (in.startsWith("<!--", at)) {
            copy("<!--", Within.COMMENT);
        } else {
            openElement = nameAt(at + 1);
            copy("<", Within.MARKUP);
        }
    }

    private String nameAt(int start) {
        int end = start;
        while (end < in.length() && in.charAt(end) > ' ' && "/<>".indexOf(in.charAt(end)) < 0) {
            end++;
        }
        return in.substring(start, end);
    }

    private void reference() {
        Matcher reference = REFERENCE.matcher(in).region(at, in.length());
        if (!reference.lookingAt()) {
            replace(1, "&amp;", Repairs.Kind.AMPERSAND);
        } else if (reference.group(3) == null) {
            int code = reference.group(1) != null
                    ? Integer.parseInt(reference.group(1))
                    : Integer.parseInt(reference.group(2), 16);
            if (isAllowed(code)) {
                out.append("&#").append(code).append(';');
                at = reference.end();
            } else {
                replace(reference.group().length(), spaceFor(code), Repairs.Kind.CONTROL_CHARACTER);
            }
        } else if (XML_ENTITY.matcher(reference.group(3)).matches()) {
            copy(reference.group(), Within.MARKUP);
        } else {
            String meaning = Entities.getByName(reference.group(3));
            String text = meaning.isEmpty() ? reference.group() : meaning;
            replace(
                    reference.group().length(),
                    text.replace("&", "&amp;").replace("<", "&lt;"),
                    Repairs.Kind.AMPERSAND);
        }
    }

    private void cdataEnd() {
        if (within == Within.MARKUP) {
            replace(CDATA_END.length(), "]]&gt;", Repairs.Kind.CDATA_END);
        } else if (!endsTheSection()) {
            replace(CDATA_END.length(), "]]]]><![CDATA[>", Repairs.Kind.CDATA_END);
        } else {
            if (in.startsWith(CDATA_START, at + CDATA_END.length())) {
                repairs.note(Repairs.Kind.SPLIT_CDATA, line);
            }
            copy(CDATA_END, Within.MARKUP);
        }
    }

    /** A real end is followed by another section or the element's end tag; one in a pasted script is not. */
    private boolean endsTheSection() {
        int limit = Math.min(in.length(), at + LOOKAHEAD - 100);
        for (int i = at + CDATA_END.length(); i < limit; i++) {
            if (in.startsWith(CDATA_END, i)) {
                return false;
            }
            if (in.charAt(i) == '<') {
                return openElement.isEmpty()
                        || in.startsWith("<!", i)
                        || (in.startsWith("</", i) && nameAt(i + 2).equals(openElement));
            }
        }
        return true;
    }

    private void copy(String text, Within next) {
        out.append(text);
        at += text.length();
        within = next;
    }

    private void replace(int length, String replacement, Repairs.Kind kind) {
        out.append(replacement);
        at += length;
        repairs.note(kind, line);
    }

    /** Word processors break lines with a vertical tab or form feed, which must not join the words around it. */
    private static String spaceFor(int code) {
        return code == 0x0B || code == '\f' ? " " : "";
    }

    private static boolean isAllowed(int code) {
        return (code >= ' ' && code < 0xD800)
                || code == '\n'
                || code == '\t'
                || code == '\r'
                || (code >= 0xE000 && code <= 0xFFFD)
                || (code >= 0x10000 && code <= Character.MAX_CODE_POINT);
    }

    boolean isAtEnd() {
        return ended && at >= in.length() && delivered == out.length();
    }

    @Override
    public void close() throws IOException {
        source.close();
    }
}
