package org.masthead.content.types;

import java.util.List;
import java.util.function.UnaryOperator;
import org.jsoup.nodes.Element;
import org.masthead.content.core.Names;
import org.masthead.content.core.Target;
import org.masthead.platform.text.SafeHtml;

/** HTML as editors may write it: {@link SafeHtml}, in which an address may also be a {@link Target}. */
public final class RichText {
    public static final List<String> ADDRESS_ATTRIBUTES = SafeHtml.ADDRESS_ATTRIBUTES;

    private RichText() {}

    /** @param identify gives an address as it is to be stored */
    static Element sanitise(String html, UnaryOperator<String> identify) {
        return SafeHtml.clean(Names.withoutUnprintable(html), RichText::isSafeAddress, identify);
    }

    public static boolean isSafeAddress(String address) {
        return SafeHtml.isSafeAddress(address) || Target.parse(address).isPresent();
    }

    public static Element parse(String html) {
        return SafeHtml.parse(html);
    }

    public static String escape(String text) {
        return org.jsoup.nodes.Entities.escape(text);
    }
}
