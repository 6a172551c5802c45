package org.masthead.renderer.compiler;

/** XSLT being written. */
final class Code {
    private final StringBuilder text = new StringBuilder();

    /** A string as an XPath literal: the only way by which a theme's words get into an expression. */
    static String literal(String value) {
        return "'" + value.replace("'", "''") + "'";
    }

    /** Opens an element; {@code attributes} are names and values in turn. */
    Code open(String name, String... attributes) {
        return tag(name, attributes, ">");
    }

    Code empty(String name, String... attributes) {
        return tag(name, attributes, "/>");
    }

    Code close(String name) {
        text.append("</").append(name).append('>');
        return this;
    }

    Code text(String value) {
        open("xsl:text").escape(value);
        return close("xsl:text");
    }

    Code tick() {
        return empty("xsl:sequence", "select", "e:tick()");
    }

    Code append(Code code) {
        text.append(code.text);
        return this;
    }

    int length() {
        return text.length();
    }

    /** What has been written so far, which this buffer then forgets. */
    Code take() {
        Code taken = new Code().append(this);
        text.setLength(0);
        return taken;
    }

    private Code tag(String name, String[] attributes, String end) {
        text.append('<').append(name);
        for (int i = 0; i < attributes.length; i += 2) {
            text.append(' ').append(attributes[i]).append("=\"");
            escape(attributes[i + 1]);
            text.append('"');
        }
        text.append(end);
        return this;
    }

    private void escape(String value) {
        for (int i = 0; i < value.length(); i++) {
            char c = value.charAt(i);
            switch (c) {
                case '<', '>', '&', '"', '\n', '\r', '\t' ->
                    text.append("&#").append((int) c).append(';');
                default -> text.append(c);
            }
        }
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
