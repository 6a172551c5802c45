package org.masthead.platform.http;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How often an object has changed, for optimistic locking. It travels as an ETag. */
public record Version(long number) {
    private static final Pattern ETAG = Pattern.compile("(?:W/)?\"?([0-9]{1,18})\"?");

    /** A tag that we never sent gives a version that no object has. */
    static Version fromEtag(String etag) {
        Matcher matcher = ETAG.matcher(etag.strip());
        return new Version(matcher.matches() ? Long.parseLong(matcher.group(1)) : -1);
    }

    public String etag() {
        return "\"" + number + "\"";
    }

    /** @throws Problem 412 unless the stored object is still at this version */
    public void require(long stored) {
        if (stored != number) {
            throw new Problem(
                    412,
                    "Somebody has changed this since you read it; its ETag is now " + new Version(stored).etag()
                            + ". Read it again and repeat your change.");
        }
    }
}
