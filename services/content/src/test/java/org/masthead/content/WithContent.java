package org.masthead.content;

import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.AfterEach;

/** Gives each test a new, empty installation. */
public abstract class WithContent {
    protected static final Duration HOUR = Duration.ofHours(1);

    protected final ContentFixture site = new ContentFixture();
    protected final Api admin = site.admin();

    protected static Instant hours(int count) {
        return ContentFixture.START.plus(HOUR.multipliedBy(count));
    }

    protected static String number(String id) {
        return id.substring(id.indexOf(':') + 1);
    }

    @AfterEach
    void stopSite() {
        site.close();
    }
}
