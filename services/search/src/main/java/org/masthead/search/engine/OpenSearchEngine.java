package org.masthead.search.engine;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URI;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import org.apache.hc.core5.http.Header;
import org.apache.hc.core5.http.HttpHost;
import org.apache.hc.core5.http.message.BasicHeader;
import org.apache.hc.core5.util.Timeout;
import org.jspecify.annotations.Nullable;
import org.opensearch.client.json.JsonData;
import org.opensearch.client.json.jackson.JacksonJsonpMapper;
import org.opensearch.client.opensearch.OpenSearchClient;
import org.opensearch.client.opensearch._types.mapping.DynamicMapping;
import org.opensearch.client.opensearch._types.mapping.Property;
import org.opensearch.client.transport.OpenSearchTransport;
import org.opensearch.client.transport.httpclient5.ApacheHttpClient5TransportBuilder;

/** Indexes in an OpenSearch cluster. It needs no plugin, and is not contacted until it is used. */
public final class OpenSearchEngine implements Engine {
    private final OpenSearchTransport transport;
    private final OpenSearchClient client;

    /** @param credentials {@code user:password}, or null */
    public OpenSearchEngine(URI address, @Nullable String credentials) {
        var builder = ApacheHttpClient5TransportBuilder.builder(HttpHost.create(address))
                .setMapper(new JacksonJsonpMapper())
                .setHttpClientConfigCallback(http -> http.disableContentCompression())
                .setConnectionConfigCallback(connection -> connection.setConnectTimeout(Timeout.ofSeconds(2)))
                .setRequestConfigCallback(request -> request.setResponseTimeout(Timeout.ofSeconds(20)));
        if (credentials != null) {
            String basic = "Basic " + Base64.getEncoder().encodeToString(credentials.getBytes(UTF_8));
            builder.setDefaultHeaders(new Header[] {new BasicHeader("Authorization", basic)});
        }
        this.transport = builder.build();
        this.client = new OpenSearchClient(transport);
    }

    @Override
    public boolean isShared() {
        return true;
    }

    @Override
    public List<String> names(String prefix) throws IOException {
        return List.copyOf(client.indices()
                .getAlias(get -> get.index(prefix + "*"))
                .result()
                .keySet());
    }

    @Override
    public Index open(String name) throws IOException {
        if (!client.indices().exists(exists -> exists.index(name)).value()) {
            var properties = new HashMap<String, Property>();
            for (Field field : Field.values()) {
                properties.put(field.key(), property(field));
            }
            // One shard, so that scores and counts are exact.
            client.indices()
                    .create(create -> create.index(name)
                            .settings(settings -> settings.numberOfShards(1)
                                    .autoExpandReplicas("0-1")
                                    // Splitting a search of a few milliseconds over threads costs more than it saves.
                                    .customSettings("search.concurrent_segment_search.mode", JsonData.of("none")))
                            .mappings(mapping -> mapping.dynamic(DynamicMapping.False)
                                    .source(source -> source.includes(OpenSearchIndex.STORED))
                                    .properties(properties)));
        }
        return new OpenSearchIndex(client, name);
    }

    private static Property property(Field field) {
        return Property.of(property -> switch (field.kind) {
            case KEY -> property.keyword(keyword -> keyword.docValues(false));
            case FACET -> property.keyword(keyword -> keyword);
            case PROSE -> property.text(text -> text.analyzer("whitespace"));
            case TIME -> property.long_(number -> number);
        });
    }

    @Override
    public void drop(String name) throws IOException {
        client.indices().delete(delete -> delete.index(name).ignoreUnavailable(true));
    }

    @Override
    public void close() throws IOException {
        transport.close();
    }
}
