package org.masthead.renderer;

import java.time.Duration;
import org.masthead.platform.config.Setting;
import org.masthead.platform.config.SettingTypes;
import org.masthead.platform.config.Settings;
import org.masthead.renderer.sandbox.Limits;

/** The settings of the renderer role. */
public final class RendererSettings {
    public static final Setting<Integer> THREADS = Setting.of(
            "renderer.threads",
            SettingTypes.integer(0, 256),
            0,
            "How many pages are rendered at once; 0 is one for each core, and at least two.");
    public static final Setting<Integer> QUEUE = Setting.of(
            "renderer.queue",
            SettingTypes.integer(1, 100_000),
            1_000,
            "How many pages may wait for a thread before more are refused with 503.");
    public static final Setting<Long> THEME_CACHE = Setting.of(
            "renderer.theme-cache",
            SettingTypes.BYTES,
            256L << 20,
            "Roughly how much memory compiled themes may take; their files may take as much again.");
    public static final Setting<Duration> PAGE_TIME = Setting.of(
            "renderer.page-time",
            SettingTypes.DURATION,
            Limits.DEFAULT.cpu(),
            "The processor time after which a theme is stopped on a page.");
    public static final Setting<Long> PAGE_MEMORY = Setting.of(
            "renderer.page-memory",
            SettingTypes.BYTES,
            Limits.DEFAULT.allocatedBytes(),
            "How much memory a theme may allocate for one page.");
    public static final Setting<Long> PAGE_SIZE = Setting.of(
            "renderer.page-size",
            SettingTypes.BYTES,
            Limits.DEFAULT.outputBytes(),
            "The largest page that a theme may write.");

    private RendererSettings() {}

    static Limits limits(Settings settings) {
        return new Limits(settings.get(PAGE_TIME), settings.get(PAGE_MEMORY), settings.get(PAGE_SIZE));
    }

    static int threads(Settings settings) {
        int threads = settings.get(THREADS);
        return threads > 0 ? threads : Math.max(2, Runtime.getRuntime().availableProcessors());
    }
}
