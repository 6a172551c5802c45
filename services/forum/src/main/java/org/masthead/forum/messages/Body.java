package org.masthead.forum.messages;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Entities;
import org.jsoup.safety.Cleaner;
import org.jsoup.safety.Safelist;
import org.jspecify.annotations.Nullable;
import org.masthead.forum.core.Texts;
import org.masthead.platform.text.Ellipsis;

/** What a message says. HTML has been through the allow-list; plain text is escaped whenever it is shown. */
public record Body(String source, Format format) {
    public static final int LIMIT = 20_000;

    private static final int EXCERPT = 200;
    private static final Safelist ALLOWED = Safelist.basic()
            .addTags("del", "s")
            .removeProtocols("a", "href", "ftp")
            .addEnforcedAttribute("a", "rel", "nofollow ugc");
    private static final Pattern ADDRESS = Pattern.compile("https?://[^\\s<>\"]*[^\\s<>\".,;:!?')\\]]");
    private static final Pattern BLANK_LINE = Pattern.compile("\\n\\s*\\n");

    public enum Format {
        PLAIN,
        HTML
    }

    /** @throws Problem 422 if it is too long, or has no words left */
    public static Body accept(String typed, @Nullable Format format) {
        Body body = cleaned(Texts.within("body", Texts.tidy(typed), LIMIT), format);
        Texts.required("body", Texts.oneLine(body.text()));
        return body;
    }

    /** @param format null for plain text */
    public static Body cleaned(String typed, @Nullable Format format) {
        String text = Texts.tidy(typed);
        if (format != Format.HTML) {
            return new Body(text, Format.PLAIN);
        }
        Document clean = new Cleaner(ALLOWED).clean(Jsoup.parseBodyFragment(text));
        clean.outputSettings().prettyPrint(false);
        clean.select("a").stream()
                .filter(link -> !link.hasAttr("href") || !link.hasText())
                .forEach(Element::unwrap);
        return new Body(clean.body().html().strip(), Format.HTML);
    }

    public String html() {
        if (format == Format.HTML) {
            return source;
        }
        return BLANK_LINE
                .splitAsStream(source)
                .filter(paragraph -> !paragraph.isEmpty())
                .map(paragraph -> "<p>" + linked(paragraph).replace("\n", "<br>") + "</p>")
                .collect(Collectors.joining());
    }

    /** Without markup, for mail and search. */
    public String text() {
        if (format == Format.PLAIN) {
            return source;
        }
        Element body = Jsoup.parseBodyFragment(source).body();
        body.select("p, li, blockquote, pre, dt, dd")
                .forEach(block -> block.prependText("\n\n").appendText("\n\n"));
        return BLANK_LINE.matcher(body.wholeText()).replaceAll("\n\n").strip();
    }

    /** Its first words, on one line. */
    public String excerpt() {
        return Ellipsis.shorten(Texts.oneLine(text()), EXCERPT);
    }

    private static String linked(String text) {
        var html = new StringBuilder();
        int done = 0;
        for (Matcher found = ADDRESS.matcher(text); found.find(); done = found.end()) {
            String address = Entities.escape(found.group());
            html.append(Entities.escape(text.substring(done, found.start())))
                    .append("<a href=\"%1$s\" rel=\"nofollow ugc\">%1$s</a>".formatted(address));
        }
        return html.append(Entities.escape(text.substring(done))).toString();
    }
}
