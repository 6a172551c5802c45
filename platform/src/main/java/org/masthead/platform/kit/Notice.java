package org.masthead.platform.kit;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.masthead.platform.identity.Tokens;
import org.masthead.platform.pages.PageRequest;
import org.masthead.platform.url.Url;

/**
 * A confirmation for the page after an action. Only its key travels in the URL, so a link cannot put words on a page.
 * Make each once, as a constant.
 */
public final class Notice {
    private static final String PARAMETER = "done";
    private static final Map<String, Words> KNOWN = new ConcurrentHashMap<>();

    private final String key;

    public Notice(String english, String german) {
        this.key = Tokens.digest(english).substring(0, 8);
        KNOWN.put(key, new Words(english, german));
    }

    /** The address that shows this notice. */
    public Url on(Url page) {
        return page.with(PARAMETER, key);
    }

    /** The notice that a request's address asks for. Such a page is not stored. */
    public static Optional<Words> asked(PageRequest request) {
        Optional<String> key = request.parameter(PARAMETER);
        key.ifPresent(_ -> request.doNotStore());
        return key.map(KNOWN::get);
    }
}
