package org.masthead.content.centre.publishing;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.List;
import org.masthead.content.centre.Parts;
import org.masthead.content.centre.Titles;
import org.masthead.content.core.Editing;
import org.masthead.content.core.Ids;
import org.masthead.content.core.SiteTime;
import org.masthead.content.core.Target;
import org.masthead.content.previews.Previews;
import org.masthead.content.releases.Releases;
import org.masthead.platform.ids.ObjectId;
import org.masthead.platform.kit.Component;
import org.masthead.platform.kit.Fields;
import org.masthead.platform.kit.Form;
import org.masthead.platform.kit.FormData;
import org.masthead.platform.kit.Notice;
import org.masthead.platform.kit.Outcome;
import org.masthead.platform.kit.Parameter;
import org.masthead.platform.kit.Parameters;
import org.masthead.platform.kit.State;
import org.masthead.platform.kit.Ui;
import org.masthead.platform.kit.Words;

/** Makes a link by which anyone can see a preview, and revokes such links. */
final class Sharing {
    private static final Notice REVOKED = new Notice("The link no longer works.", "Der Link funktioniert nicht mehr.");
    private static final Parameter<Long> DAYS = Parameters.integer(
                    "days", Words.of("Days that the link works", "Gültigkeit in Tagen"), 1, 90)
            .orElse(7L);

    /** Holds the new link from the action to the screen that follows; it is no field, so nothing can be posted to it. */
    private static final Parameter<String> LINK = Parameters.hidden("link");

    private record Shared(ObjectId id, Words what, String madeBy, ZonedDateTime expires) {}

    private static final Component<Shared> SHARED = Ui.<Shared>group(
            "lines",
            Ui.<Shared>text(Shared::what),
            Ui.<Shared>group(
                    "row",
                    Parts.<Shared>quiet(
                            shared -> Words.of("By %s, until", "Von %s, bis").with(shared.madeBy())),
                    Ui.<Shared>time(Shared::expires),
                    Fields.<Shared>button("revoke", Words.of("Revoke", "Widerrufen"), Ui.Tone.DANGER, Shared::id)));

    static final Component<PreviewScreen.View> PANELS = Ui.<PreviewScreen.View>group(
            "columns",
            Ui.panel(
                    Words.of("Share this preview", "Diese Vorschau teilen"),
                    Form.<PreviewScreen.View>of(
                                    "share",
                                    Ui.paragraph(
                                            Words.of(
                                                    "Anyone with the link can browse the site as it is shown above, without an account. That includes the restricted pages that you can read.",
                                                    "Mit dem Link können alle die Website so sehen wie oben, ohne Konto. Dazu gehören die geschützten Seiten, die Sie lesen dürfen.")),
                                    Ui.group(
                                            "row",
                                            Fields.field(DAYS),
                                            Fields.button(
                                                    "share",
                                                    Words.of("Make a link", "Link erstellen"),
                                                    Ui.Tone.PRIMARY)),
                                    (Component<Object>) Sharing::newLink)
                            .on("share", Sharing::share)),
            Ui.panel(
                    Words.of("Shared links", "Geteilte Links"),
                    Form.<PreviewScreen.View>of(
                                    "links",
                                    Ui.about(
                                            Sharing::shared,
                                            Parts.list(
                                                    "list",
                                                    SHARED,
                                                    Words.of(
                                                            "You have shared no link",
                                                            "Sie haben keinen Link geteilt"))))
                            .on("revoke", (state, data) -> {
                                new Previews(state.model().editing()).revoke(ObjectId.parse(data.argument()));
                                return Outcome.go(state.here(), REVOKED);
                            })));

    private Sharing() {}

    private static Outcome share(State<? extends PreviewScreen.View> state, FormData data) {
        PreviewScreen.View view = state.model();
        Instant expires = view.editing().now().plus(Duration.ofDays(data.get(DAYS)));
        String address =
                view.address(new Previews(view.editing()).create(view.request(SiteTime.of(expires, ZoneOffset.UTC))));
        data.set(LINK, state.here().origin() + address);
        return new Outcome.Stay();
    }

    private static void newLink(State<?> state) {
        state.form()
                .find(LINK)
                .ifPresent(link -> state.tree()
                        .open("bebop:formWidget")
                        .attribute("type", "text")
                        .attribute("name", "shared-link")
                        .attribute("label", state.say(Words.of("The link", "Der Link")))
                        .attribute(
                                "hint",
                                state.say(Words.of(
                                        "Copy it now. It is not shown again.",
                                        "Kopieren Sie ihn jetzt. Er wird nicht noch einmal gezeigt.")))
                        .attribute("value", link)
                        .attribute("readonly", "readonly")
                        .attribute("autofocus", "autofocus")
                        .close());
    }

    private static List<Shared> shared(PreviewScreen.View view) {
        List<Previews.Preview> previews = new Previews(view.editing()).shared();
        Titles titles = Titles.of(
                view.editing(),
                previews.stream()
                        .flatMap(preview -> preview.drafts().stream().limit(1))
                        .map(id -> Target.of(Ids.ITEM, id.number(Ids.ITEM)))
                        .toList());
        return previews.stream()
                .map(preview -> new Shared(
                        preview.id(),
                        what(view.editing(), preview, titles),
                        preview.madeBy(),
                        preview.expires().atZone(view.zone())))
                .toList();
    }

    private static Words what(Editing editing, Previews.Preview preview, Titles titles) {
        if (preview.release() != null) {
            return Words.verbatim(new Releases(editing)
                    .get(preview.release().number(Ids.RELEASE))
                    .title());
        }
        return preview.drafts().isEmpty()
                ? Words.of("The site, without drafts", "Die Website, ohne Entwürfe")
                : Words.verbatim(titles.of(preview.drafts().getFirst().toString()));
    }
}
