package org.masthead.platform.pages;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * Writes a page's XML, front to back. Text is always escaped, and characters that XML cannot hold are left out. Names
 * are the caller's own constants, with the prefixes that the root declares.
 */
public final class DataTree {
    public static final String MEDIA_TYPE = "application/vnd.masthead.data-tree+xml";
    private static final String ROOT = "bebop:page";
    private static final String NAMESPACES = " xmlns:bebop=\"http://www.arsdigita.com/bebop/1.0\""
            + " xmlns:cms=\"http://www.arsdigita.com/cms/1.0\""
            + " xmlns:kit=\"urn:masthead:kit\""
            + " xmlns:nav=\"http://ccm.redhat.com/navigation\""
            + " xmlns:ui=\"http://www.arsdigita.com/ui/1.0\"";

    /** From this length on, a page's text is mostly markup, which is quicker to write and to parse as CDATA. */
    private static final int LONG_TEXT = 1024;

    private final StringBuilder xml = new StringBuilder(8192);
    private final Deque<String> open = new ArrayDeque<>();
    private boolean inStartTag;

    private DataTree() {}

    /** Opens the root. A theme chooses its layout by the application and the class. */
    public static DataTree page(String application, String pageClass) {
        var tree = new DataTree().open(ROOT);
        tree.xml.append(NAMESPACES);
        return tree.attribute("application", application).attribute("class", pageClass);
    }

    /** Opens the root of some other XML document, such as a feed. */
    public static DataTree document(String root, String namespace) {
        var document = new DataTree();
        document.xml.append("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        return document.open(root).attribute("xmlns", namespace);
    }

    /** Adds the children of the frame's root to those of the page's. Both must come from {@link #toBytes}. */
    public static byte[] withFrame(byte[] page, byte[] frame) {
        int kept = page.length - ("</" + ROOT + ">").length();
        int children = childrenOf(frame);
        byte[] whole = Arrays.copyOf(page, kept + frame.length - children);
        System.arraycopy(frame, children, whole, kept, frame.length - children);
        return whole;
    }

    private static int childrenOf(byte[] page) {
        int end = 0;
        while (page[end] != '>') {
            end++;
        }
        return end + 1;
    }

    /** Writes the children of another page's root here. It must come from {@link #toBytes}. */
    public DataTree include(byte[] page) {
        int children = childrenOf(page);
        endStartTag();
        xml.append(new String(page, children, page.length - children - ("</" + ROOT + ">").length(), UTF_8));
        return this;
    }

    public DataTree open(String name) {
        endStartTag();
        xml.append('<').append(name);
        open.push(name);
        inStartTag = true;
        return this;
    }

    /** Adds to the element just opened, unless the value is null. */
    public DataTree attribute(String name, @Nullable Object value) {
        if (!inStartTag) {
            throw new IllegalStateException("The attribute " + name + " comes after content.");
        }
        if (value != null) {
            xml.append(' ').append(name).append("=\"");
            escape(value.toString(), true);
            xml.append('"');
        }
        return this;
    }

    /** The place for {@link #attributeAt}, in the element just opened. */
    public int attributeMark() {
        return xml.length();
    }

    /** Adds an attribute to an element whose content showed that it is needed. Later marks move, so use those first. */
    public void attributeAt(int mark, String name, String value) {
        String after = xml.substring(mark);
        xml.setLength(mark);
        xml.append(' ').append(name).append("=\"");
        escape(value, true);
        xml.append('"').append(after);
    }

    public DataTree text(Object text) {
        endStartTag();
        String characters = text.toString();
        if (characters.length() >= LONG_TEXT && ROOT.equals(open.peekLast()) && fitsInCdata(characters)) {
            xml.append("<![CDATA[").append(characters).append("]]>");
        } else {
            escape(characters, false);
        }
        return this;
    }

    /** A whole element holding text, unless the text is null. */
    public DataTree element(String name, @Nullable Object text) {
        return text == null ? this : open(name).text(text).close();
    }

    public DataTree close() {
        String name = open.pop();
        if (inStartTag && !open.isEmpty()) {
            xml.append("/>");
            inStartTag = false;
        } else {
            endStartTag();
            xml.append("</").append(name).append('>');
        }
        return this;
    }

    /** Closes what is still open and gives the document in UTF-8. */
    public byte[] toBytes() {
        while (!open.isEmpty()) {
            close();
        }
        return xml.toString().getBytes(UTF_8);
    }

    private void endStartTag() {
        if (inStartTag) {
            xml.append('>');
            inStartTag = false;
        }
    }

    private static boolean fitsInCdata(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if ((c < ' ' && c != '\n' && c != '\t') || c >= 0xFFFE) {
                return false;
            }
        }
        return !text.contains("]]>");
    }

    /** Copies the stretches between escapes whole, since most text has few. */
    private void escape(String text, boolean attribute) {
        int copied = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            String replacement = c > '>' && c < 0xFFFE ? null : replacement(c, attribute);
            if (replacement != null) {
                xml.append(text.substring(copied, i)).append(replacement);
                copied = i + 1;
            }
        }
        xml.append(text.substring(copied));
    }

    private static @Nullable String replacement(char c, boolean attribute) {
        return switch (c) {
            case '<' -> "&lt;";
            case '>' -> "&gt;";
            case '&' -> "&amp;";
            case '\r' -> "&#13;";
            case '"' -> attribute ? "&quot;" : null;
            case '\n' -> attribute ? "&#10;" : null;
            case '\t' -> attribute ? "&#9;" : null;
            default -> c >= ' ' && c < 0xFFFE ? null : "";
        };
    }
}
