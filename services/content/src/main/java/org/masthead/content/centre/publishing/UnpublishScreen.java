package org.masthead.content.centre.publishing;

import java.util.List;
import org.masthead.content.access.Role;
import org.masthead.content.centre.Centre;
import org.masthead.content.centre.ItemFrame;
import org.masthead.content.centre.OpenItem;
import org.masthead.content.centre.Parts;
import org.masthead.content.centre.Standing;
import org.masthead.content.centre.Visitor;
import org.masthead.content.centre.Whereto;
import org.masthead.content.core.Ids;
import org.masthead.content.items.Backlinks;
import org.masthead.content.publishing.Unpublish;
import org.masthead.platform.kit.Component;
import org.masthead.platform.kit.Fields;
import org.masthead.platform.kit.Form;
import org.masthead.platform.kit.Notice;
import org.masthead.platform.kit.Outcome;
import org.masthead.platform.kit.Parameter;
import org.masthead.platform.kit.Parameters;
import org.masthead.platform.kit.Screen;
import org.masthead.platform.kit.Ui;
import org.masthead.platform.kit.Words;
import org.masthead.platform.pages.PageReply;

/** Takes an item off the site, after showing what links to it. */
public final class UnpublishScreen {
    static final Words LABEL = Words.of("Unpublish", "Zurückziehen");

    private static final Notice DONE = new Notice(
            "Unpublished. The draft and the history stay.", "Zurückgezogen. Entwurf und Verlauf bleiben erhalten.");
    private static final Parameter<Boolean> EVERY_LANGUAGE =
            Parameters.flag("all", Words.of("In every language", "In allen Sprachen"));

    private static final Component<Backlinks.Backlink> BACKLINK = Ui.<Backlinks.Backlink>group(
            "row",
            Ui.<Backlinks.Backlink>choose(link -> link.title() == null
                    ? Ui.text(Words.of("A page that you may not see", "Eine Seite, die Sie nicht sehen dürfen"))
                    : Ui.link(
                            Words.verbatim(link.title()),
                            state -> state.at("/items/" + link.item().number(Ids.ITEM) + "/")
                                    .with(Whereto.LANGUAGE, link.language()))),
            Ui.<Backlinks.Backlink>badge(link -> Standing.tone(link.status()), link -> Standing.words(link.status())));

    public static final Component<OpenItem> BACKLINKS = Ui.<OpenItem>panel(
            Words.of("What links here", "Was hierher verlinkt"),
            Ui.<OpenItem, List<Backlinks.Backlink>>about(
                    item -> new Backlinks(item.editing()).to(item.node().objectId()),
                    Parts.list("list", BACKLINK, Words.of("No page links here", "Keine Seite verlinkt hierher"))));

    private static final Screen<OpenItem> SCREEN = Screen.of(
            Centre.APPLICATION,
            "narrow",
            item -> Words.of("Unpublish “%s”", "„%s“ zurückziehen")
                    .with(item.draft().title()),
            BACKLINKS,
            Ui.panel(
                    Parts.NOTHING,
                    Form.<OpenItem>of(
                                    "unpublish",
                                    Ui.<OpenItem>paragraph(item -> Words.of(
                                                    "The page in %s goes offline at once, and its scheduled versions are cancelled. While no language is live, links to it show as plain text.",
                                                    "Die Seite auf %s geht sofort offline, und ihre geplanten Versionen entfallen. Solange keine Sprache online ist, erscheinen Links darauf als einfacher Text.")
                                            .with(Parts.languageName(
                                                    item.draft().language()))),
                                    Ui.<OpenItem>when(
                                            item -> Standing.of(item.editing(), item.node())
                                                            .size()
                                                    > 1,
                                            Fields.field(EVERY_LANGUAGE)),
                                    Ui.<OpenItem>group(
                                            "actions",
                                            Fields.button("unpublish", LABEL, Ui.Tone.DANGER),
                                            Ui.<OpenItem>linkButton(
                                                    Parts.CANCEL,
                                                    Ui.Tone.NEUTRAL,
                                                    state -> state.model().url(state, ItemFrame.PUBLISHING))))
                            .on("unpublish", (state, data) -> {
                                OpenItem item = state.model();
                                new Unpublish(item.editing())
                                        .item(
                                                item.node(),
                                                data.get(EVERY_LANGUAGE)
                                                        ? null
                                                        : item.draft().language());
                                return Outcome.go(item.url(state, ItemFrame.PUBLISHING), DONE);
                            })));

    private UnpublishScreen() {}

    public static PageReply serve(Visitor visitor) {
        return SCREEN.serve(visitor.interaction(), OpenItem.of(visitor, Role.PUBLISH));
    }
}
