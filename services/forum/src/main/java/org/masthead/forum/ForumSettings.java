package org.masthead.forum;

import org.masthead.platform.config.Setting;
import org.masthead.platform.config.SettingTypes;

/** The settings of the forum role. */
public final class ForumSettings {
    public static final Setting<Integer> PER_MINUTE = Setting.of(
            "forum.posts-per-minute",
            SettingTypes.integer(1, 100_000),
            5,
            "How many posts, edits and reports one user, or one guest's address, may send in a minute.");

    public static final Setting<Integer> PER_HOUR = Setting.of(
            "forum.posts-per-hour",
            SettingTypes.integer(1, 100_000),
            30,
            "How many posts, edits and reports one user, or one guest's address, may send in an hour.");

    public static final Setting<Long> ATTACHMENT_SIZE =
            Setting.of("forum.attachment-size", SettingTypes.BYTES, 10L << 20, "The largest file on a message.");

    public static final Setting<Integer> DIGEST_HOUR = Setting.of(
            "forum.digest-hour",
            SettingTypes.integer(0, 23),
            7,
            "The hour at which daily digests go out, in the time zone of the subscriber's site.");

    private ForumSettings() {}
}
