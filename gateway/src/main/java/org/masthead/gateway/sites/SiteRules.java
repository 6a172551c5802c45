package org.masthead.gateway.sites;

import static java.util.Objects.requireNonNullElse;

import java.net.IDN;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.masthead.platform.http.Caller;
import org.masthead.platform.http.Problem;
import org.masthead.platform.http.Problem.FieldError;
import org.masthead.platform.http.ServiceClient;
import org.masthead.platform.sites.Mount;
import org.masthead.platform.sites.Site;
import org.masthead.platform.text.Suggestions;
import org.masthead.platform.themes.ThemeVersion;

/** What makes a site valid. Faults are gathered, so that one reply names them all. */
public final class SiteRules {
    static final int MOST_SITES = 1000;
    private static final int MOST_ENTRIES = 200;
    private static final int LONGEST_NAME = 200;
    private static final Pattern KEY = Pattern.compile("[a-z0-9][a-z0-9_-]{0,62}");
    private static final Pattern HOST = Pattern.compile("[a-z0-9_][a-z0-9_.-]{0,252}|\\[[0-9a-f:.]{2,45}]");
    private static final Pattern LANGUAGE = Pattern.compile("[a-zA-Z]{2,3}(-[a-zA-Z0-9]{2,8}){0,3}");
    private static final Pattern MOUNT_PATH = Pattern.compile("/[^?#\\p{Cntrl}]{0,200}");

    private final Applications applications;
    private final ServiceClient client;

    public SiteRules(Applications applications, ServiceClient client) {
        this.applications = applications;
        this.client = client;
    }

    /**
     * Waits for other roles, to learn whether the theme and the mounted instances exist.
     *
     * @throws Problem 422 with every fault
     */
    Site accept(Caller caller, String key, SiteInput input) {
        var faults = new ArrayList<FieldError>();
        if (!KEY.matcher(key).matches()) {
            faults.add(new FieldError("key", "Use 1 to 63 lower-case letters, digits, - and _."));
        } else if (input.key() != null && !input.key().equals(key)) {
            faults.add(new FieldError("key", "It must be \"" + key + "\", as in the address."));
        }
        String name = input.name().strip();
        if (name.isEmpty() || name.length() > LONGEST_NAME || name.chars().anyMatch(Character::isISOControl)) {
            faults.add(new FieldError("name", "Use one line of 1 to " + LONGEST_NAME + " characters."));
        }
        String theme = requireNonNullElse(input.theme(), ThemeVersion.DEFAULT);
        if (!ThemeVersion.isName(theme) || !exists(caller, Applications.CONTENT_ROLE, "/themes/" + theme)) {
            faults.add(new FieldError("theme", "There is no published theme \"" + theme + "\"."));
        }
        var site = new Site(
                key,
                name,
                each("hosts", requireNonNullElse(input.hosts(), List.of()), SiteRules::host, faults),
                input.origin(),
                theme,
                each("languages", requireNonNullElse(input.languages(), List.of("en")), SiteRules::language, faults),
                requireNonNullElse(input.timeZone(), ZoneId.of("UTC")),
                each("mounts", input.mounts(), mount -> mount(caller, mount), faults));
        if (input.languages() != null && input.languages().isEmpty()) {
            faults.add(new FieldError("languages", "Name at least one."));
        }
        if (site.mounts().stream().map(SiteRules::placeOf).distinct().count()
                < site.mounts().size()) {
            faults.add(new FieldError("mounts", "Two of them have the same path."));
        }
        if (!faults.isEmpty()) {
            throw Problem.invalid(faults);
        }
        return site;
    }

    /** @throws Problem 422 unless the store has a theme of that name, published or not */
    void requireDevelopmentTheme(Caller caller, String theme) {
        if (!ThemeVersion.isName(theme)
                || !exists(caller, Applications.CONTENT_ROLE, "/themes/" + theme + "?stage=development")) {
            throw Problem.invalid("theme", "There is no theme \"" + theme + "\".");
        }
    }

    /** @throws Problem 409 if some host would lead to two sites */
    static void requireRoom(Site site, List<Site> existing) {
        List<Site> others = existing.stream()
                .filter(other -> !other.key().equals(site.key()))
                .toList();
        if (others.size() >= MOST_SITES) {
            throw Problem.conflict("An installation holds at most " + MOST_SITES + " sites.");
        }
        for (Site other : others) {
            if (site.hosts().isEmpty() && other.hosts().isEmpty()) {
                throw Problem.conflict("The site \"" + other.key()
                        + "\" already takes every host that no site names; give one of the two its own hosts.");
            }
            for (String host : site.hosts()) {
                if (other.hosts().contains(host)) {
                    throw Problem.conflict("The host " + host + " already leads to the site \"" + other.key() + "\".");
                }
            }
        }
    }

    private static <I, T> List<T> each(String field, List<I> inputs, Function<I, T> read, List<FieldError> faults) {
        if (inputs.size() > MOST_ENTRIES) {
            faults.add(new FieldError(field, "Give at most " + MOST_ENTRIES + "."));
            return List.of();
        }
        var values = new ArrayList<T>();
        for (int i = 0; i < inputs.size(); i++) {
            try {
                values.add(read.apply(inputs.get(i)));
            } catch (IllegalArgumentException e) {
                faults.add(new FieldError(field + "[" + i + "]", String.valueOf(e.getMessage())));
            }
        }
        return values.stream().distinct().toList();
    }

    /** What no two mounts of a site may have in common. */
    static String placeOf(Mount mount) {
        return mount.path() + (mount.exact() ? "?exact" : "");
    }

    private static String host(String text) {
        String expected = "Expected a host name such as www.example.org, without scheme or port.";
        String host;
        try {
            host = IDN.toASCII(text.strip()).toLowerCase(Locale.ROOT).replaceFirst("\\.$", "");
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(expected, e);
        }
        require(HOST.matcher(host).matches(), expected);
        return host;
    }

    private static String language(String text) {
        require(LANGUAGE.matcher(text).matches(), "Expected a language tag such as en or de-AT.");
        return Locale.forLanguageTag(text).toLanguageTag();
    }

    private Mount mount(Caller caller, SiteInput.MountInput input) {
        require(MOUNT_PATH.matcher(input.path()).matches(), "Expected a path such as /news/, without a query.");
        var mount = new Mount(input.path(), input.application(), input.instance(), input.exact());
        require(
                !mount.exact() || mount.application().equals(Applications.PORTAL),
                "Only a portal can be an exact mount.");
        for (String reserved : Directory.RESERVED) {
            require(!mount.path().startsWith(reserved), reserved + " is taken on every site.");
        }
        Applications.Application application = applications.byName().get(mount.application());
        if (application == null) {
            throw new IllegalArgumentException("There is no application \"" + mount.application() + "\"."
                    + Suggestions.didYouMean(
                            mount.application(), applications.byName().keySet()));
        }
        String collection = Directory.API + application.instances();
        require(
                KEY.matcher(mount.instance()).matches()
                        && exists(caller, application.role(), collection + "/" + mount.instance()),
                "There is no \"" + mount.instance() + "\" in " + collection + ".");
        return mount;
    }

    private boolean exists(Caller caller, String role, String target) {
        ServiceClient.Answer answer = client.get(caller, role, target).await();
        return answer.status() != 404 && answer.ok().status() == 200;
    }

    private static void require(boolean condition, String otherwise) {
        if (!condition) {
            throw new IllegalArgumentException(otherwise);
        }
    }
}
