package org.masthead.platform.pages;

import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.masthead.platform.http.Call;
import org.masthead.platform.http.Problem;
import org.masthead.platform.identity.Identity;
import org.masthead.platform.json.Json;
import org.masthead.platform.sites.Mount;
import org.masthead.platform.url.Url;

/**
 * A page request inside an application. It notes what the page reads through it (parameters, language, identity), so
 * the {@link Dependencies} are complete by construction. One request, one thread.
 */
public final class PageRequest {
    private final Call call;
    private final Visit visit;
    private final Set<String> tags = new HashSet<>();
    private final Set<String> parameters = new HashSet<>();
    private List<String> languages = List.of();
    private @Nullable Instant validUntil;
    private @Nullable Instant expires;
    private boolean personal;
    private boolean anonymous;
    private boolean storable = true;

    public PageRequest(Call call) {
        this.call = call;
        this.visit = Json.read(
                call.header(Visit.HEADER).orElseThrow(() -> Problem.badRequest(Visit.HEADER + " is missing.")),
                Visit.class);
    }

    /** The request itself, for what no stored page depends on: its method, its body, a range. */
    public Call call() {
        return call;
    }

    /** For handing on to another role, whose dependencies the page must then {@link #include}. */
    public Visit visit() {
        return visit;
    }

    public String site() {
        return visit.site();
    }

    public long siteMapVersion() {
        return visit.siteMapVersion();
    }

    public Mount mount() {
        return visit.mount();
    }

    /** The address without its query; see {@link #parameter}. */
    public Url url() {
        return visit.url().withQuery(null);
    }

    public Optional<String> parameter(String name) {
        return parameters(name).stream().findFirst();
    }

    public List<String> parameters(String name) {
        parameters.add(name);
        return visit.url().parameters().all(name);
    }

    /** Chooses by {@code ?lang=}, else by {@code Accept-Language}. A page chooses once. */
    public String language(List<String> offered) {
        if (offered.size() == 1) {
            languages = offered;
            return offered.getFirst();
        }
        Optional<String> named = parameter(Languages.PARAMETER).flatMap(wanted -> Languages.match(offered, wanted));
        languages = named.map(List::of).orElse(offered);
        return named.orElseGet(() -> Languages.negotiate(offered, visit.acceptLanguage()));
    }

    /** Who is asking. Reading it makes the page personal. */
    public Identity identity() {
        personal = true;
        return call.identity();
    }

    /** Who is asking, for a page that all anonymous visitors share. It is personal for anybody who has signed in. */
    public Identity viewer() {
        anonymous = true;
        return call.identity().signedIn() ? identity() : call.identity();
    }

    /** Takes on what another role's part of this page depends on. That part must be in a language given to it. */
    public void include(Dependencies part) {
        tags.addAll(part.tags());
        parameters.addAll(part.parameters());
        changesAt(part.validUntil());
        expiresAt(part.expires());
        personal |= part.personal();
        anonymous |= part.anonymous();
    }

    /** For a parameter whose value means nothing: storing the reply would let junk fill the cache. */
    public void doNotStore() {
        storable = false;
    }

    boolean storable() {
        return storable;
    }

    public void dependsOn(String tag) {
        tags.add(tag);
    }

    /** Notes that the page will look different from then on, if there is such a time. */
    public void changesAt(@Nullable Instant instant) {
        validUntil = Dependencies.earlier(validUntil, instant);
    }

    /** Notes that something on the page stops being public then, if there is such a time. */
    public void expiresAt(@Nullable Instant instant) {
        changesAt(instant);
        expires = Dependencies.earlier(expires, instant);
    }

    public Dependencies dependencies() {
        return new Dependencies(
                Set.copyOf(tags), validUntil, expires, Set.copyOf(parameters), languages, personal, anonymous);
    }
}
