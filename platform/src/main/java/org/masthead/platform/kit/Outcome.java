package org.masthead.platform.kit;

import org.masthead.platform.pages.PageReply;
import org.masthead.platform.url.Url;

/** What follows a form's action. */
public sealed interface Outcome {
    /** Sends the browser on, so that reloading repeats nothing. */
    record Go(String location) implements Outcome {}

    /** Shows the page again, with the form as it was typed. */
    record Stay() implements Outcome {}

    /** Answers with something else, such as a download or a redirect that sets a cookie. */
    record Send(PageReply reply) implements Outcome {}

    static Outcome go(Url url) {
        return new Go(url.toString());
    }

    static Outcome go(Url url, Notice notice) {
        return go(notice.on(url));
    }
}
