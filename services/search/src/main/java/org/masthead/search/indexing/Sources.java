package org.masthead.search.indexing;

import io.vertx.core.Future;
import io.vertx.core.buffer.Buffer;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.masthead.platform.http.Caller;
import org.masthead.platform.http.ServiceClient;
import org.masthead.platform.json.Json;
import org.masthead.platform.search.DocumentSource;
import org.masthead.platform.search.DocumentSource.Access;
import org.masthead.platform.search.DocumentSource.Changes;
import org.masthead.platform.search.DocumentSource.Keys;
import org.masthead.platform.search.DocumentSource.Labels;
import org.masthead.platform.url.Percent;

/** Calls the roles that implement {@link DocumentSource}. */
public record Sources(ServiceClient client, String role, List<String> names) {
    /** Without those that this installation does not run. */
    @Override
    public List<String> names() {
        return names.stream().filter(client.peers()::isKnown).toList();
    }

    /** Keys are a source's own, so one source cannot open the documents of another. */
    public static List<String> keys(String source, Collection<String> keys) {
        return keys.stream().map(key -> source + " " + key).toList();
    }

    Future<Supplier<Changes>> changes(String source, long after) {
        return client.get(Caller.service(role), source, DocumentSource.CHANGES + "?after=" + after)
                .map(answer -> () -> answer.json(Changes.class));
    }

    public Future<Access> access(Caller caller, String source, long position) {
        return client.get(caller, source, DocumentSource.ACCESS + "?position=" + position)
                .map(answer -> answer.json(Access.class));
    }

    public Future<Map<String, String>> labels(Caller caller, String source, List<String> keys, String language) {
        String target = DocumentSource.LABELS + "?language=" + Percent.encode(language);
        return post(caller.asService(role), source, target, keys)
                .map(answer -> answer.json(Labels.class).byKey());
    }

    void offerAgain(String source, List<String> ids) {
        post(Caller.service(role), source, DocumentSource.AGAIN, ids).await().ok();
    }

    /** Empty if the file is gone. */
    Optional<byte[]> file(String source, String route) {
        ServiceClient.Answer answer =
                client.get(Caller.service(role), source, route).await();
        return answer.status() == 404
                ? Optional.empty()
                : Optional.of(answer.ok().body().getBytes());
    }

    private Future<ServiceClient.Answer> post(Caller caller, String source, String target, List<String> keys) {
        return client.ask(caller, source, target, Buffer.buffer(Json.bytes(new Keys(keys))));
    }
}
