package org.masthead.search;

import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.masthead.platform.config.Secret;
import org.masthead.platform.config.Setting;
import org.masthead.platform.config.SettingTypes;

/** The settings of the search role. */
public final class SearchSettings {
    public static final Setting<Path> FOLDER = Setting.optional(
            "search.folder",
            SettingTypes.PATH,
            "Where the embedded engine keeps its index; by default search in the data folder.");
    public static final Setting<URI> OPENSEARCH_URL = Setting.optional(
            "search.opensearch.url",
            SettingTypes.ADDRESS,
            "An OpenSearch cluster to use instead of the embedded engine.");
    public static final Setting<Secret> OPENSEARCH_CREDENTIALS = Setting.optional(
            "search.opensearch.credentials",
            SettingTypes.secret(text -> text.contains(":"), "USER:PASSWORD"),
            "USER:PASSWORD for the cluster.");
    public static final Setting<List<String>> SOURCES = Setting.of(
            "search.sources",
            SettingTypes.list(SettingTypes.TEXT),
            List.of("content", "forum"),
            "The roles whose documents are indexed.");
    public static final Setting<Duration> EXTRACTION_TIME = Setting.of(
            "search.extraction.time",
            SettingTypes.DURATION,
            Duration.ofSeconds(60),
            "How long reading the text of one file may take.");
    public static final Setting<Long> EXTRACTION_MEMORY = Setting.of(
            "search.extraction.memory", SettingTypes.BYTES, 256L << 20, "The heap of the process that reads files.");

    private SearchSettings() {}
}
