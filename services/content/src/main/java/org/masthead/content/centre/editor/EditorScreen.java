package org.masthead.content.centre.editor;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.masthead.content.access.Role;
import org.masthead.content.centre.Centre;
import org.masthead.content.centre.Checks;
import org.masthead.content.centre.Differences;
import org.masthead.content.centre.ItemFrame;
import org.masthead.content.centre.OpenItem;
import org.masthead.content.centre.Parts;
import org.masthead.content.centre.Standing;
import org.masthead.content.centre.Visitor;
import org.masthead.content.centre.Whereto;
import org.masthead.content.centre.publishing.PreviewScreen;
import org.masthead.content.core.Names;
import org.masthead.content.items.Revisions;
import org.masthead.content.items.SaveItem;
import org.masthead.content.workflow.Review;
import org.masthead.platform.http.Problem;
import org.masthead.platform.kit.Component;
import org.masthead.platform.kit.Fields;
import org.masthead.platform.kit.Form;
import org.masthead.platform.kit.FormData;
import org.masthead.platform.kit.Interaction;
import org.masthead.platform.kit.Notice;
import org.masthead.platform.kit.Outcome;
import org.masthead.platform.kit.Screen;
import org.masthead.platform.kit.State;
import org.masthead.platform.kit.Ui;
import org.masthead.platform.kit.Words;
import org.masthead.platform.pages.DataTree;
import org.masthead.platform.pages.PageReply;
import org.masthead.platform.url.Url;

/** Edits one language of an item, beside its preview or beside the language that it is translated from. */
public final class EditorScreen {
    private static final Notice KEPT_MINE = new Notice(
            "Your version is now the draft. The other one is in the history.",
            "Ihre Fassung ist jetzt der Entwurf. Die andere steht im Verlauf.");
    private static final Notice KEPT_THEIRS = new Notice(
            "The other version stays the draft. Yours is in the history.",
            "Die andere Fassung bleibt der Entwurf. Ihre steht im Verlauf.");

    private static final Component<Manuscript> CHECKS = Parts.region(
            "checks",
            Ui.<Manuscript>when(
                    Manuscript::exists,
                    Ui.<Manuscript, List<Checks.Finding>>about(
                            manuscript -> Checks.of(
                                    manuscript.editing(),
                                    manuscript.item().node(),
                                    manuscript.item().draft()),
                            Checks.VIEW)));

    private static final Component<Manuscript> UNDER_REVIEW = Parts.region(
            "review",
            Ui.<Manuscript>when(
                    manuscript -> manuscript.exists()
                            && awaitsPublishing(manuscript.item().standing()),
                    Ui.notice(
                            Ui.Tone.WARNING,
                            Words.of(
                                    "This draft has been submitted for approval. If you change it, it must be submitted again.",
                                    "Dieser Entwurf wurde zur Freigabe eingereicht. Wenn Sie ihn ändern, muss er neu eingereicht werden."))));

    private static final Component<Manuscript> CONFLICT = Ui.<Manuscript>panel(
            Words.of(
                    "This page was changed while you were editing",
                    "Diese Seite wurde geändert, während Sie sie bearbeitet haben"),
            Ui.<Manuscript>paragraph(manuscript -> Words.of(
                            "%s saved another version. Words that only theirs has are struck out, and words that only yours has are underlined. You can go on editing yours below. Whichever you choose, the other is kept in the history.",
                            "%s hat eine andere Fassung gespeichert. Was nur dort steht, ist durchgestrichen; was nur in Ihrer steht, ist unterstrichen. Sie können Ihre unten weiter bearbeiten. Die Fassung, die Sie nicht wählen, bleibt im Verlauf.")
                    .with(manuscript.item().draft().authorName())),
            (Component<Manuscript>) state -> {
                OpenItem theirs = state.model().item();
                Typed mine = state.model().typed(state.form());
                Differences.VIEW.write(state.with(Differences.between(
                        theirs.editing(),
                        theirs.node(),
                        theirs.draft(),
                        Differences.holding(theirs.draft(), mine.title(), mine.fields()))));
            },
            Ui.group(
                    "actions",
                    Fields.button("mine", Words.of("Make mine the draft", "Meine Fassung verwenden"), Ui.Tone.PRIMARY),
                    Fields.button(
                            "theirs",
                            Words.of("Keep theirs as the draft", "Die andere Fassung behalten"),
                            Ui.Tone.NEUTRAL)));

    private static final Form<Manuscript> FORM = Form.<Manuscript>of(
                    "editor",
                    Ui.<Manuscript>within(
                            EditorScreen::openBar,
                            List.of(
                                    Fields.button("autosave", Parts.SAVE, Ui.Tone.NEUTRAL),
                                    Fields.button("save", Parts.SAVE, Ui.Tone.NEUTRAL),
                                    Fields.button(
                                            "continue",
                                            Words.of("Go to publishing", "Zur Veröffentlichung"),
                                            Ui.Tone.PRIMARY))),
                    Parts.<Manuscript>region("conflict", state -> {
                        if (state.model().isStale(state.form())) {
                            CONFLICT.write(state);
                        }
                    }),
                    UNDER_REVIEW,
                    Parts.<Manuscript>region(
                            "base",
                            state -> base(
                                    state,
                                    state.form().submitted() ? Typed.text(state.form(), Manuscript.BASE) : null)),
                    (Component<Manuscript>) state -> new Steps(state).write(),
                    CHECKS)
            .on(
                    "autosave",
                    fresh((state, data) -> autosaved(state, state.model().save(data, false))))
            .on("save", fresh((state, data) -> saved(state, data, state.here(), Parts.SAVED)))
            .on(
                    "continue",
                    fresh((state, data) -> saved(
                            state,
                            data,
                            Whereto.item(
                                    state,
                                    state.model().item().node(),
                                    state.model().language(),
                                    ItemFrame.PUBLISHING),
                            Parts.SAVED)))
            .on("mine", refusing((state, data) -> saved(state, data, state.here(), KEPT_MINE)))
            .on("theirs", refusing((state, data) -> {
                Manuscript manuscript = state.model();
                new SaveItem(manuscript.editing())
                        .restore(
                                manuscript.save(data, false).item(),
                                manuscript.item().draft());
                return Outcome.go(state.here(), KEPT_THEIRS);
            }));

    private static final Component<Manuscript> FRAME = Ui.about(Manuscript::item, ItemFrame.at(ItemFrame.EDIT));

    private static final Screen<Manuscript> EDIT = Screen.of(
            Centre.APPLICATION,
            "editor",
            manuscript -> OpenItem.TITLE.of(manuscript.item()),
            FRAME,
            Ui.<Manuscript>group("beside", FORM, (Component<Manuscript>)
                    state -> PreviewScreen.frameOf(state, state.model().item())));

    private static final Screen<Manuscript> TRANSLATE = Screen.of(
            Centre.APPLICATION,
            "editor",
            manuscript -> Words.of("%s, in %s", "%s, auf %s")
                    .with(requireNonNull(manuscript.original()).title(), Parts.languageName(manuscript.language())),
            FRAME,
            FORM);

    private EditorScreen() {}

    /** Those who may not edit are sent on to where the item stands. */
    public static PageReply edit(Visitor visitor) {
        Interaction interaction = visitor.interaction();
        OpenItem item = OpenItem.of(visitor, interaction.isPost() ? Role.EDIT : Role.PREVIEW);
        if (!item.may(Role.EDIT)) {
            Url here = interaction.request().url();
            return new PageReply.Redirect(
                    302, here.at(here.path() + ItemFrame.PUBLISHING).toString(), true);
        }
        return EDIT.serve(interaction, new Manuscript(item, item.draft().language(), null));
    }

    /** From the language that the query names into the one that the path names, which begins as a copy. */
    public static PageReply translate(Visitor visitor) {
        OpenItem original = OpenItem.of(visitor, Role.EDIT);
        String language = Names.language("language", visitor.arguments().get(1));
        OpenItem item = new Revisions(visitor.editing())
                .drafts(original.node()).stream()
                        .filter(draft -> draft.language().equals(language))
                        .findFirst()
                        .map(draft -> new OpenItem(original.editing(), original.node(), draft))
                        .orElse(original);
        return TRANSLATE.serve(visitor.interaction(), new Manuscript(item, language, original.draft()));
    }

    private static boolean awaitsPublishing(Standing standing) {
        return standing.edited()
                && (standing.review() == Review.State.OPEN || standing.review() == Review.State.APPROVED);
    }

    private static void openBar(State<? extends Manuscript> state) {
        OpenItem item = state.model().item();
        Optional<String> other = Standing.of(item.editing(), item.node()).stream()
                .map(Standing::language)
                .filter(language -> state.model().original() == null
                        && !language.equals(state.model().language()))
                .findFirst();
        state.tree()
                .open("kit:editorBar")
                .attribute("unsaved", state.form().submitted() ? true : null)
                .attribute(
                        "sideBySide",
                        other.map(language -> Whereto.item(
                                        state,
                                        item.node(),
                                        language,
                                        "translate/" + state.model().language() + "/"))
                                .orElse(null));
    }

    /** @param typed what the form came with, which holds until a save has succeeded */
    private static void base(State<? extends Manuscript> state, @Nullable String typed) {
        String stored = state.model().exists()
                ? String.valueOf(state.model().item().draft().id())
                : "";
        state.tree()
                .open("bebop:pageState")
                .attribute("name", Manuscript.BASE)
                .attribute("value", requireNonNullElse(typed, stored))
                .close();
    }

    /** Saves nothing over a version that the user has not seen; the form then shows both. */
    private static Form.Action<Manuscript> fresh(Form.Action<Manuscript> action) {
        return refusing((state, data) -> state.model().isStale(data) ? new Outcome.Stay() : action.run(state, data));
    }

    private static Form.Action<Manuscript> refusing(Form.Action<Manuscript> action) {
        return (state, data) -> {
            try {
                return action.run(state, data);
            } catch (Problem problem) {
                return Typed.refuse(state, data, problem);
            }
        };
    }

    private static Outcome saved(State<? extends Manuscript> state, FormData data, Url next, Notice notice) {
        state.model().save(data, true);
        return Outcome.go(next, notice);
    }

    /** Answers the script with just the regions that a save changes. */
    private static Outcome autosaved(State<? extends Manuscript> state, SaveItem.Saved saved) {
        var item = new OpenItem(state.model().editing(), saved.item(), saved.draft());
        if (saved.draft().id() != state.model().item().draft().id()) {
            item.editing()
                    .sql()
                    .execute("insert into autosave values ($1)", saved.draft().id());
        }
        DataTree tree = DataTree.page(Centre.APPLICATION, "saved").open("kit:screen");
        Ui.<Manuscript>stack(
                        Parts.<Manuscript>region("base", after -> base(after, null)),
                        Parts.region("conflict", Ui.stack()),
                        FRAME,
                        UNDER_REVIEW,
                        CHECKS)
                .write(new State<>(
                        state.interaction(),
                        tree,
                        new Manuscript(item, state.model().language(), null)));
        return new Outcome.Send(
                new PageReply.Tree(tree.close(), state.interaction().language()));
    }
}
