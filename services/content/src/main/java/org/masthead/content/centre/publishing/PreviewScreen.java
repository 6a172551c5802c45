package org.masthead.content.centre.publishing;

import static java.util.Objects.requireNonNull;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.masthead.content.access.Role;
import org.masthead.content.centre.Centre;
import org.masthead.content.centre.ItemFrame;
import org.masthead.content.centre.OpenItem;
import org.masthead.content.centre.Parts;
import org.masthead.content.centre.Visitor;
import org.masthead.content.centre.Whereto;
import org.masthead.content.core.Editing;
import org.masthead.content.core.Ids;
import org.masthead.content.core.Names;
import org.masthead.content.core.SiteTime;
import org.masthead.content.previews.Previews;
import org.masthead.content.releases.Release;
import org.masthead.content.releases.Releases;
import org.masthead.platform.http.Problem;
import org.masthead.platform.kit.Component;
import org.masthead.platform.kit.Fields;
import org.masthead.platform.kit.Filter;
import org.masthead.platform.kit.Interaction;
import org.masthead.platform.kit.Parameter;
import org.masthead.platform.kit.Parameters;
import org.masthead.platform.kit.Screen;
import org.masthead.platform.kit.State;
import org.masthead.platform.kit.Text;
import org.masthead.platform.kit.Ui;
import org.masthead.platform.kit.Widget;
import org.masthead.platform.kit.Words;
import org.masthead.platform.pages.PageReply;
import org.masthead.platform.url.Url;
import org.masthead.platform.url.UrlPaths;

/** The site in a frame, as of any time and with a draft or a release applied, and the links that share that view. */
public final class PreviewScreen {
    private static final Parameter<LocalDateTime> AT = Parameters.dateTime("at", Words.of("As it is on", "Stand vom"));
    private static final Parameter<String> VERSION =
            Parameters.choice("version", Words.of("Showing", "Gezeigt wird")).orElse("draft");
    private static final String PUBLISHED = "published";
    private static final List<Widget.Option> VERSIONS = List.of(
            new Widget.Option("draft", Words.of("The draft", "Der Entwurf")),
            new Widget.Option(PUBLISHED, Words.of("What is live then", "Was dann online ist")));

    /** @param draft whether the item's draft is applied */
    record View(
            Editing editing,
            @Nullable OpenItem item,
            @Nullable Release release,
            Optional<LocalDateTime> at,
            boolean draft) {
        Previews.Request request(@Nullable SiteTime expires) {
            return new Previews.Request(
                    Parts.siteTime(at),
                    item != null && draft ? List.of(item.node().objectId()) : List.of(),
                    release == null ? null : release.objectId(),
                    expires,
                    item == null ? null : item.section().key());
        }

        /** A preview without drafts opens at the front page, so the item's own address is put in. */
        String address(Previews.Preview preview) {
            String link = requireNonNull(preview.url());
            if (item == null) {
                return link;
            }
            String page = draft
                    ? link
                    : link
                            + UrlPaths.of(Names.split(item.node().address()), true)
                                    .substring(1);
            return page + "?lang=" + item.draft().language();
        }

        ZoneId zone() {
            if (item != null) {
                return item.zone();
            }
            return release != null && !release.items().isEmpty()
                    ? editing.zone(release.items().getFirst())
                    : editing.addresses(editing.catalogue().sections().getFirst())
                            .site()
                            .timeZone();
        }
    }

    private static final Component<View> BODY = Ui.<View>stack(
            Ui.<View>group(
                    "row",
                    new Filter<View>(
                            "preview",
                            Words.of("Show", "Anzeigen"),
                            Ui.<View>stack(
                                    Fields.field(AT),
                                    Ui.<View>when(view -> view.item() != null, Fields.choice(VERSION, _ -> VERSIONS)))),
                    Parts.<View>quiet(view -> Parts.zone(view.zone()))),
            (Component<View>) PreviewScreen::frameOrReason,
            Sharing.PANELS);

    private static final Screen<View> ITEM = Screen.of(
            Centre.APPLICATION,
            "preview",
            view -> OpenItem.TITLE.of(requireNonNull(view.item())),
            Ui.<View, OpenItem>about(view -> requireNonNull(view.item()), ItemFrame.at(ItemFrame.PREVIEW)),
            BODY);

    private static final Screen<View> RELEASE = Screen.of(
            Centre.APPLICATION,
            "preview",
            Parts.PREVIEW,
            Ui.<View>group(
                    "trail",
                    Ui.<View>link(
                            Text.from(view -> requireNonNull(view.release()).title()),
                            state -> Whereto.release(
                                    state,
                                    requireNonNull(state.model().release()).id(),
                                    ""))),
            BODY);

    private static final Screen<View> SITE =
            Screen.of(Centre.APPLICATION, "preview", Words.of("Preview the site", "Vorschau der Website"), BODY);

    private PreviewScreen() {}

    public static PageReply ofItem(Visitor visitor) {
        return ITEM.serve(visitor.interaction(), view(visitor, OpenItem.of(visitor, Role.PREVIEW), null));
    }

    public static PageReply ofRelease(Visitor visitor) {
        Release release = new Releases(visitor.editing()).locked(visitor.id(0, Ids.RELEASE), Role.PREVIEW);
        return RELEASE.serve(visitor.interaction(), view(visitor, null, release));
    }

    public static PageReply ofSite(Visitor visitor) {
        return SITE.serve(visitor.interaction(), view(visitor, null, null));
    }

    /** The frame beside the editor, which shows the draft as it is at each reload. */
    public static void frameOf(State<?> state, OpenItem item) {
        frame(state, new View(item.editing(), item, null, Optional.empty(), true));
    }

    /** An item's preview screen, set to the first whole minute at which something is live. */
    static Url publishedAt(Url screen, ZonedDateTime time) {
        LocalDateTime minute =
                time.plusMinutes(1).minusNanos(1).toLocalDateTime().truncatedTo(ChronoUnit.MINUTES);
        return screen.with(AT.name(), minute.toString()).with(VERSION.name(), PUBLISHED);
    }

    private static View view(Visitor visitor, @Nullable OpenItem item, @Nullable Release release) {
        Interaction interaction = visitor.interaction();
        boolean draft = !Filter.value(interaction, VERSION).equals(Optional.of(PUBLISHED));
        return new View(visitor.editing(), item, release, Filter.value(interaction, AT), draft);
    }

    private static void frameOrReason(State<? extends View> state) {
        try {
            frame(state, state.model());
        } catch (Problem problem) {
            if (problem.status() >= 500) {
                throw problem;
            }
            Ui.notice(Ui.Tone.DANGER, Parts.reason(state, problem)).write(state);
        }
    }

    private static void frame(State<?> state, View view) {
        String address = view.address(new Previews(view.editing()).glance(view.request(null)));
        state.tree()
                .open("kit:frame")
                .attribute("src", address)
                .attribute("title", state.say(Parts.PREVIEW))
                .close();
    }
}
