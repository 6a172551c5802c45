package org.masthead.content.centre;

import static java.util.Objects.requireNonNullElse;

import io.vertx.sqlclient.Row;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.masthead.content.core.Editing;
import org.masthead.content.core.SiteTime;
import org.masthead.content.folders.Node;
import org.masthead.content.types.Field;
import org.masthead.platform.http.Problem;
import org.masthead.platform.kit.Component;
import org.masthead.platform.kit.Notice;
import org.masthead.platform.kit.Paginator;
import org.masthead.platform.kit.Phrasebook;
import org.masthead.platform.kit.State;
import org.masthead.platform.kit.Text;
import org.masthead.platform.kit.Ui;
import org.masthead.platform.kit.Words;
import org.masthead.platform.url.Url;

/** Small components and words that many screens share. */
public final class Parts {
    public static final Words TITLE = Words.of("Title", "Titel");
    public static final Words STATUS = Words.of("Status", "Status");
    public static final Words PAGE = Words.of("Page", "Seite");
    public static final Words LANGUAGE = Words.of("Language", "Sprache");
    public static final Words SAVE = Words.of("Save", "Speichern");
    public static final Words CANCEL = Words.of("Cancel", "Abbrechen");
    public static final Words PREVIEW = Words.of("Preview", "Vorschau");
    public static final Words PUBLISH = Words.of("Publish", "Veröffentlichen");
    public static final Words NOTHING = Words.verbatim("");
    public static final Notice SAVED = new Notice("Your changes are saved.", "Ihre Änderungen sind gespeichert.");

    private static final Phrasebook TYPE_LABELS = Phrasebook.of("types");

    private Parts() {}

    /** A label from a type's declaration. Those of the types that ship are translated. */
    public static Words label(String english) {
        return TYPE_LABELS.translate(english);
    }

    public static Words label(Field field) {
        return label(requireNonNullElse(field.label(), field.name()));
    }

    public static Words languageName(String tag) {
        Locale locale = Locale.forLanguageTag(tag);
        return Words.of(locale.getDisplayName(Locale.ENGLISH), locale.getDisplayName(Locale.GERMAN));
    }

    public static <M> Component<M> quiet(Text<? super M> text) {
        return state -> state.tree().element("kit:aside", state.say(text));
    }

    /** A link with an icon that the theme knows by that name. */
    public static void link(State<?> state, @Nullable String icon, Words label, Object target, boolean current) {
        state.tree()
                .open("bebop:link")
                .attribute("href", target)
                .attribute("icon", icon)
                .attribute("current", current ? true : null)
                .text(state.say(label))
                .close();
    }

    public static void tab(State<?> state, Words label, Url target, boolean selected) {
        state.tree()
                .open("kit:tab")
                .attribute("label", state.say(label))
                .attribute("href", target)
                .attribute("selected", selected ? true : null)
                .close();
    }

    /** A part of the screen that the editor's script replaces after each automatic save. */
    public static <M> Component<M> region(String name, Component<? super M> content) {
        return Ui.<M>within(
                state -> state.tree().open("kit:region").attribute("name", name),
                List.<Component<? super M>>of(content));
    }

    /** Links to the folders that lead to a node, as far as the user may open them. */
    public static void trail(State<?> state, Editing editing, Node node) {
        state.tree().open("kit:group").attribute("kind", "trail");
        for (Node folder : Reach.above(editing, node)) {
            link(state, null, Words.verbatim(String.valueOf(folder.title())), Whereto.node(state, folder), false);
        }
        state.tree().close();
    }

    /** Each of some things in a group of that kind, or the words for there being none. */
    public static <R> Component<List<R>> list(String kind, Component<R> line, Words none) {
        return Ui.<List<R>>stack(
                Ui.<List<R>>when(List::isEmpty, Ui.empty(none)),
                Ui.<List<R>>group(kind, Ui.<List<R>, R>each(all -> all, line)));
    }

    /** A page of rows that each have the count of all pages' rows in the column {@code total}. */
    public static <R> Paginator.Rows<R> page(List<Row> rows, Function<Row, R> read) {
        return new Paginator.Rows<>(
                rows.stream().map(read).toList(),
                rows.isEmpty() ? 0 : rows.getFirst().getLong("total"));
    }

    /** Why something was refused, in one sentence. */
    public static Words reason(State<?> state, Problem problem) {
        return state.interaction()
                .phrasebook()
                .translate(
                        problem.errors().isEmpty()
                                ? problem.detail()
                                : problem.errors().getFirst().message());
    }

    public static Words zone(ZoneId zone) {
        return Words.of("Time zone: %s", "Zeitzone: %s").with(zone);
    }

    public static @Nullable SiteTime siteTime(Optional<LocalDateTime> time) {
        return time.map(local -> {
                    try {
                        return new SiteTime(local.toString());
                    } catch (IllegalArgumentException outOfRange) {
                        throw Problem.badRequest("There is no such date or time as " + local + ".");
                    }
                })
                .orElse(null);
    }

    /** A pattern for {@code ilike} that finds the text anywhere, whatever characters it has. */
    public static String containing(String text) {
        return "%" + text.replaceAll("[\\\\%_]", "\\\\$0") + "%";
    }
}
