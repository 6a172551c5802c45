package org.masthead.content.administration;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.masthead.content.comments.CommentingForm;
import org.masthead.content.comments.CommentingRoutes;
import org.masthead.platform.ids.ObjectId;
import org.masthead.platform.kit.Component;
import org.masthead.platform.kit.Fields;
import org.masthead.platform.kit.Form;
import org.masthead.platform.kit.Outcome;
import org.masthead.platform.kit.Screen;
import org.masthead.platform.kit.Table;
import org.masthead.platform.kit.Tabs;
import org.masthead.platform.kit.Text;
import org.masthead.platform.kit.Ui;
import org.masthead.platform.kit.Widget;
import org.masthead.platform.kit.Words;
import org.masthead.platform.pages.PageReply;

/** The sections, and for each its title, rules, redirects and templates. */
final class SectionScreens {
    private static final Words TITLE = Words.of("Sections", "Bereiche");

    record Shown(String key, String title, @Nullable String url, ObjectId root) {}

    private static final Table<Shown> TABLE = Parts.table(
            "sections",
            TITLE,
            Words.of("You have no role in any section.", "Sie haben in keinem Bereich eine Rolle."),
            Parts.link(Parts.TITLE, Shown::title, section -> "/sections/" + section.key() + "/"),
            Table.Column.text(Parts.KEY, Shown::key),
            Parts.words(
                    Words.of("Address", "Adresse"),
                    section -> section.url() == null
                            ? Words.of("Not on any site yet", "Noch auf keiner Website")
                            : Words.verbatim(section.url())));

    private static final Form<Page<List<Shown>>> CREATE = Form.<Page<List<Shown>>>of(
                    "create",
                    Fields.field(Parts.NEW_TITLE),
                    Fields.field(Parts.NEW_KEY),
                    Parts.submit("add", Parts.ADD))
            .on("add", (state, data) -> {
                state.model()
                        .api()
                        .post("/sections", Map.of("key", data.get(Parts.NEW_KEY), "title", data.get(Parts.NEW_TITLE)));
                return Outcome.go(state.at("/sections/" + data.get(Parts.NEW_KEY) + "/"), Parts.SAVED);
            });

    private static final Screen<Page<List<Shown>>> LIST = Parts.screen(
            TITLE,
            Parts.backToSettings(),
            Ui.<Page<List<Shown>>>group(
                    "with-aside",
                    Ui.<Page<List<Shown>>, List<Shown>>about(Page::value, TABLE),
                    Ui.<Page<List<Shown>>>when(
                            page -> page.office().identity().administrator(),
                            Ui.panel(Words.of("New section", "Neuer Bereich"), CREATE))));

    private static final Form<Page<Shown>> RETITLE = Parts.<Shown>form(
                    "retitle",
                    (section, data) -> data.set(Parts.NEW_TITLE, section.title()),
                    Fields.field(Parts.NEW_TITLE),
                    Parts.submit("save", Parts.SAVE))
            .on("save", (state, data) -> {
                state.model()
                        .api()
                        .put(path(state.model()), data.get(Parts.SEEN), Map.of("title", data.get(Parts.NEW_TITLE)));
                return Parts.saved(state);
            });

    private static final Component<Page<Shown>> COMMENTS = CommentingForm.panel(
            false,
            page -> page.api()
                    .read(path(page) + "/comments", CommentingRoutes.Switch.class)
                    .value()
                    .mode(),
            (page, mode) -> page.api().put(path(page) + "/comments", "", new CommentingRoutes.Switch(mode)));

    private static final Screen<Page<Shown>> ONE = Parts.screen(
            Text.<Page<Shown>>from(page -> page.value().title()),
            Parts.back(TITLE, "/sections/"),
            new Tabs<Page<Shown>>(
                    "section",
                    List.of(
                            new Tabs.Tab<>(
                                    "details",
                                    Words.of("Details", "Angaben"),
                                    Ui.<Page<Shown>>group(
                                            "with-aside",
                                            Ui.panel(Words.of("Details", "Angaben"), RETITLE),
                                            Ui.<Page<Shown>>panel(
                                                    AccessScreen.TITLE,
                                                    Ui.paragraph(Words.of(
                                                            "Roles granted on the section hold in all its folders.",
                                                            "Rollen für den Bereich gelten in allen seinen Ordnern.")),
                                                    Ui.<Page<Shown>>linkButton(
                                                            Words.of("Change the rights", "Rechte ändern"),
                                                            Ui.Tone.NEUTRAL,
                                                            state -> state.at("/folders/"
                                                                    + Parts.number(state.model()
                                                                            .value()
                                                                            .root()) + "/access/"))))),
                            new Tabs.Tab<>("comments", CommentingForm.TITLE, COMMENTS),
                            new Tabs.Tab<>("rules", PolicyTab.TITLE, PolicyTab.CONTENT),
                            new Tabs.Tab<>("redirects", RedirectTab.TITLE, RedirectTab.CONTENT),
                            new Tabs.Tab<>("atoz", AliasTab.TITLE, AliasTab.CONTENT),
                            new Tabs.Tab<>("templates", TemplateTab.TITLE, TemplateTab.CONTENT))));

    private SectionScreens() {}

    static PageReply list(Office office) {
        return LIST.serve(office.interaction(), Page.list(office, "/sections", Shown.class));
    }

    static PageReply one(Office office) {
        return ONE.serve(office.interaction(), Page.read(office, "/sections/" + office.key(), Shown.class));
    }

    static String path(Page<?> page) {
        return "/sections/" + page.office().key();
    }

    static List<Widget.Option> types(Page<?> page) {
        return page.office()
                .read(editing -> editing.catalogue().types().all().stream()
                        .filter(type -> !type.declaration().incomplete())
                        .map(type -> new Widget.Option(type.key(), Words.verbatim(type.label())))
                        .toList());
    }
}
