package org.masthead.gateway.sites;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.ZoneId;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.masthead.gateway.sites.SiteScreens.Open;
import org.masthead.platform.kit.Component;
import org.masthead.platform.kit.Fields;
import org.masthead.platform.kit.Form;
import org.masthead.platform.kit.FormData;
import org.masthead.platform.kit.Invalid;
import org.masthead.platform.kit.Outcome;
import org.masthead.platform.kit.Parameter;
import org.masthead.platform.kit.Parameters;
import org.masthead.platform.kit.State;
import org.masthead.platform.kit.Ui;
import org.masthead.platform.kit.Widget;
import org.masthead.platform.kit.Words;
import org.masthead.platform.themes.ThemeVersion;
import org.masthead.platform.url.Origin;

/** Everything about a site but its mounts. */
final class SiteForm {
    static final Parameter<String> HOSTS = Parameters.textArea("hosts", Words.of("Host names", "Hostnamen"), 60_000)
            .hint(
                    "One a line. A site with none takes every host that no other names. Keep the one at which you are working now.",
                    "Einer je Zeile. Ohne Angabe erhält die Website alle Hosts, die keine andere nennt. Behalten Sie den, unter dem Sie gerade arbeiten.");
    static final Parameter<String> THEME =
            Parameters.choice("theme", Words.verbatim("Theme")).required();
    static final Parameter<String> LANGUAGES = Parameters.text("languages", Words.of("Languages", "Sprachen"), 2000)
            .required()
            .hint("Tags such as en, de-AT; the default first.", "Kürzel wie de, en-GB; die Standardsprache zuerst.");

    private static final Parameter<String> ETAG = Parameters.hidden("etag").orElse("");
    private static final Parameter<String> NAME =
            Parameters.text("name", Words.verbatim("Name"), 200).required();
    private static final Parameter<String> KEY = Parameters.text("key", Words.of("Key", "Schlüssel"), 63)
            .required()
            .hint(
                    "For the API, such as intranet. It cannot be changed.",
                    "Für die API, etwa intranet. Er lässt sich nicht ändern.");
    private static final Parameter<Origin> ORIGIN = Parameters.<Origin>of(
                    "origin",
                    Words.of("Public address", "Öffentliche Adresse"),
                    Widget.input("url"),
                    SiteForm::origin,
                    Origin::toString)
            .hint(
                    "Such as https://www.example.org. Mailed links lead there, and with https, signing in works only there.",
                    "Etwa https://www.example.org. Links in E-Mails führen dorthin; mit https gelingt die Anmeldung nur dort.");
    private static final Parameter<String> ZONE =
            Parameters.choice("timeZone", Words.of("Time zone", "Zeitzone")).required();

    private SiteForm() {}

    static Component<Open> of(Words button) {
        return Form.<Open>of(
                        "site",
                        Fields.field(ETAG),
                        Fields.field(NAME),
                        Ui.<Open>when(open -> open.etag().isEmpty(), Fields.field(KEY)),
                        Fields.field(HOSTS),
                        Fields.field(ORIGIN),
                        Fields.<Open>choice(THEME, SiteForm::themes),
                        Fields.field(LANGUAGES),
                        Fields.<Open>choice(ZONE, SiteForm::zones),
                        Ui.group("actions", Fields.button("save", button, Ui.Tone.PRIMARY)))
                .starting((open, data) -> data.set(ETAG, open.etag())
                        .set(NAME, open.site().name())
                        .set(HOSTS, String.join("\n", open.site().hosts()))
                        .set(ORIGIN, open.site().origin())
                        .set(THEME, open.site().theme())
                        .set(LANGUAGES, String.join(", ", open.site().languages()))
                        .set(ZONE, open.site().timeZone().getId()))
                .on("save", SiteForm::save);
    }

    private static Outcome save(State<? extends Open> state, FormData data) {
        Open open = state.model();
        boolean isNew = open.etag().isEmpty();
        String key = isNew ? data.get(KEY) : open.site().key();
        open.save(
                new SiteInput(
                        key,
                        data.get(NAME),
                        words(data.find(HOSTS).orElse("")),
                        data.find(ORIGIN).orElse(null),
                        data.get(THEME),
                        words(data.get(LANGUAGES)),
                        ZoneId.of(data.get(ZONE)),
                        SiteInput.mountsOf(open.site())),
                isNew ? "" : data.get(ETAG));
        return Outcome.go(
                isNew ? state.at("/sites/" + key + "/").with("site.tab", "mounts") : state.here(), SiteScreens.SAVED);
    }

    private static List<Widget.Option> themes(Open open) {
        Stream<String> names = open.api(Applications.CONTENT_ROLE).list("/themes", JsonNode.class).stream()
                .map(theme -> theme.path("name").asText());
        return options(
                names.filter(name -> !name.equals(ThemeVersion.ADMIN)),
                open.site().theme());
    }

    private static List<Widget.Option> zones(Open open) {
        return options(
                ZoneId.getAvailableZoneIds().stream().filter(zone -> zone.matches("UTC|(?!Etc|SystemV).*/.*")),
                open.site().timeZone().getId());
    }

    private static List<Widget.Option> options(Stream<String> values, String current) {
        return Stream.concat(values, Stream.of(current))
                .distinct()
                .sorted()
                .map(value -> new Widget.Option(value, Words.verbatim(value)))
                .toList();
    }

    private static List<String> words(String text) {
        return Pattern.compile("[\\s,]+")
                .splitAsStream(text)
                .filter(word -> !word.isEmpty())
                .toList();
    }

    private static Origin origin(String text) {
        try {
            return Origin.parse(text.strip());
        } catch (IllegalArgumentException unreadable) {
            throw new Invalid(Words.of(
                    "Enter an address such as https://www.example.org, without a path.",
                    "Geben Sie eine Adresse wie https://www.example.org ein, ohne Pfad."));
        }
    }
}
