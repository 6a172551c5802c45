package org.masthead.platform.text;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import org.jsoup.safety.Cleaner;
import org.jsoup.safety.Safelist;

/** The HTML that editors may write. */
public final class SafeHtml {
    /** The attributes that can point at something. */
    public static final List<String> ADDRESS_ATTRIBUTES = List.of("href", "src", "poster", "cite");

    private static final Set<String> CLASSES =
            Set.of("align-left", "align-right", "align-center", "gallery", "columns", "column", "button", "callout");
    private static final Pattern SCHEME = Pattern.compile("([A-Za-z][A-Za-z0-9+.-]*):");
    private static final Pattern SKIPPED = Pattern.compile("[\\x00-\\x20]");
    private static final Set<String> SCHEMES = Set.of("http", "https", "mailto", "tel");
    private static final Pattern ATTRIBUTE = Pattern.compile(" ([a-z]+)(?:=\"([^\"]*)\")?");
    private static final Pattern ID = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}_:.-]{0,99}");
    private static final Safelist ALLOWED = Safelist.none()
            .addTags(
                    ("a abbr address audio b bdi blockquote br caption cite code col colgroup dd del details dfn div dl"
                                    + " dt em figcaption figure h1 h2 h3 h4 h5 h6 hr i img ins kbd li mark ol p pre q rp rt ruby s samp"
                                    + " small source span strong sub summary sup table tbody td tfoot th thead time tr track u ul"
                                    + " var video wbr")
                            .split(" "))
            .addAttributes(":all", "class", "id", "lang", "dir")
            .addAttributes("a", "href", "title", "hreflang")
            .addAttributes("abbr", "title")
            .addAttributes("audio", "src", "controls")
            .addAttributes("blockquote", "cite")
            .addAttributes("col", "span")
            .addAttributes("colgroup", "span")
            .addAttributes("details", "open")
            .addAttributes("img", "src", "alt", "title", "width", "height")
            .addAttributes("li", "value")
            .addAttributes("ol", "start", "reversed", "type")
            .addAttributes("q", "cite")
            .addAttributes("source", "src", "type")
            .addAttributes("td", "colspan", "rowspan", "headers")
            .addAttributes("th", "colspan", "rowspan", "headers", "scope", "abbr")
            .addAttributes("time", "datetime")
            .addAttributes("track", "src", "kind", "srclang", "label")
            .addAttributes("video", "src", "controls", "poster", "width", "height");

    private SafeHtml() {}

    /**
     * Keeps what the allow-list names, and the text of the rest.
     *
     * @param alsoSafe accepts addresses of the caller's own, such as ids
     * @param identify gives an address as it is to be stored
     */
    public static Element clean(String html, Predicate<String> alsoSafe, UnaryOperator<String> identify) {
        Document clean = new Cleaner(ALLOWED).clean(Jsoup.parseBodyFragment(html));
        clean.outputSettings().prettyPrint(false);
        for (Element element : clean.body().getAllElements()) {
            if (element.attributesSize() == 0) {
                continue;
            }
            element.classNames(element.classNames().stream()
                    .filter(CLASSES::contains)
                    .collect(Collectors.toCollection(LinkedHashSet::new)));
            if (!ID.matcher(element.id()).matches()) {
                element.removeAttr("id");
            }
            for (String attribute : ADDRESS_ATTRIBUTES) {
                String address = element.attr(attribute).strip();
                if (isSafeAddress(address) || alsoSafe.test(address)) {
                    element.attr(attribute, identify.apply(address));
                } else {
                    element.removeAttr(attribute);
                }
            }
        }
        clean.select("img:not([src])").remove();
        return clean.body();
    }

    /** Whether a browser would treat this as a place to go, and never as something to run. */
    public static boolean isSafeAddress(String address) {
        // Browsers skip control characters and spaces when they look for the scheme.
        Matcher scheme = SCHEME.matcher(SKIPPED.matcher(address).replaceAll(""));
        return !address.isEmpty()
                && (!scheme.lookingAt() || SCHEMES.contains(scheme.group(1).toLowerCase(Locale.ROOT)));
    }

    /**
     * The values of all {@link #ADDRESS_ATTRIBUTES}, in the order of the text. Much quicker than parsing, but only for
     * what {@link #clean} has printed: there every {@code <} begins a tag, and every value is in double quotes.
     */
    public static List<String> addressesIn(String cleaned) {
        var addresses = new ArrayList<String>();
        Matcher attribute = ATTRIBUTE.matcher(cleaned);
        for (int tag = cleaned.indexOf('<'); tag >= 0; tag = cleaned.indexOf('<', tag + 1)) {
            int at = tag + 1;
            while (at < cleaned.length() && Character.isLetterOrDigit(cleaned.charAt(at))) {
                at++;
            }
            while (cleaned.startsWith(" ", at)
                    && attribute.region(at, cleaned.length()).lookingAt()) {
                if (attribute.group(2) != null && ADDRESS_ATTRIBUTES.contains(attribute.group(1))) {
                    addresses.add(Parser.unescapeEntities(attribute.group(2), true));
                }
                at = attribute.end();
            }
        }
        return addresses;
    }

    /** Reads stored rich text, for changing and printing again. */
    public static Element parse(String html) {
        Document document = Jsoup.parseBodyFragment(html);
        document.outputSettings().prettyPrint(false);
        return document.body();
    }
}
