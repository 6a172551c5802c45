package org.masthead.platform.text;

/** Cuts text that must fit. */
public final class Ellipsis {
    private Ellipsis() {}

    /** The text, or if it is longer than the limit, its beginning and an ellipsis. It cuts after a word if it can. */
    public static String shorten(String text, int limit) {
        if (text.length() <= limit) {
            return text;
        }
        int space = text.lastIndexOf(' ', limit - 1);
        int end = space > limit / 2 ? space : limit - 1;
        return text.substring(0, Character.isLowSurrogate(text.charAt(end)) ? end - 1 : end) + "…";
    }
}
