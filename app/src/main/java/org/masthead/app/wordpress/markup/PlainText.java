package org.masthead.app.wordpress.markup;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.parser.Tag;

/** Titles, names and excerpts, which WordPress stores as HTML and Masthead as text. */
public final class PlainText {
    private static final Pattern ANGLE = Pattern.compile("<(?!!--)/?([A-Za-z][A-Za-z0-9]*+(?=[^<>]*>))?");
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Cc}\\u00a0]+");

    private PlainText() {}

    /** The text without tags and entities, on one line. Angle brackets that are no HTML, as in List&lt;T&gt;, stay. */
    public static String of(String html) {
        String text = html;
        if (html.indexOf('<') >= 0 || html.indexOf('&') >= 0) {
            String markup = ANGLE.matcher(html).replaceAll(angle -> {
                boolean isTag =
                        angle.group(1) != null && Tag.isKnownTag(angle.group(1).toLowerCase(Locale.ROOT));
                return isTag ? angle.group() : "&lt;" + angle.group().substring(1);
            });
            text = Jsoup.parseBodyFragment(markup).text();
        }
        return Normalizer.normalize(SPACES.matcher(text).replaceAll(" ").strip(), Normalizer.Form.NFC);
    }
}
