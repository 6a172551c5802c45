package org.masthead.content.administration;

import java.util.Comparator;
import java.util.List;
import org.masthead.content.atoz.AliasRoutes;
import org.masthead.content.atoz.Alphabet;
import org.masthead.content.core.Names;
import org.masthead.platform.kit.Component;
import org.masthead.platform.kit.Fields;
import org.masthead.platform.kit.Form;
import org.masthead.platform.kit.Outcome;
import org.masthead.platform.kit.Paginator;
import org.masthead.platform.kit.Parameter;
import org.masthead.platform.kit.Parameters;
import org.masthead.platform.kit.State;
import org.masthead.platform.kit.Table;
import org.masthead.platform.kit.Ui;
import org.masthead.platform.kit.Words;

/** The words that a section adds to the A to Z. */
final class AliasTab {
    static final Words TITLE = Words.of("A to Z", "A bis Z");
    private static final Parameter<String> WORD = Parameters.text("title", Words.of("Word", "Begriff"), Names.MAX_TITLE)
            .required()
            .hint("What people look under, such as Rubbish.", "Wonach gesucht wird, etwa Sperrmüll.");
    private static final Parameter<String> TARGET =
            Parameters.text("target", Words.of("Leads to", "Führt zu"), 2000).required();
    private static final Parameter<String> LANGUAGE = Parameters.text("language", Words.of("Language", "Sprache"), 35)
            .hint("Such as en; empty for all.", "Etwa de; leer für alle.");

    private static final Table<AliasRoutes.Alias> TABLE = Parts.table(
            "aliases",
            TITLE,
            Words.of(
                    "The A to Z lists topics and pages by their own titles alone.",
                    "A bis Z führt Themen und Seiten nur unter ihren eigenen Titeln."),
            Table.Column.text(WORD.label(), AliasRoutes.Alias::title),
            Table.Column.text(TARGET.label(), AliasRoutes.Alias::target),
            Table.Column.text(LANGUAGE.label(), AliasRoutes.Alias::language),
            Parts.removal(AliasRoutes.Alias::id));

    private static final Form<Page<?>> LIST = Form.<Page<?>>of(
                    "aliases", new Paginator<Page<?>, AliasRoutes.Alias>("aliases", 25, AliasTab::page, TABLE))
            .on("remove", (state, data) -> {
                state.model().api().delete(path(state.model()) + "/" + data.argument(), "");
                return Outcome.go(state.here(), Parts.REMOVED);
            });

    private static final Form<Page<?>> ADD = Form.<Page<?>>of(
                    "alias",
                    Fields.field(WORD),
                    Fields.field(TARGET),
                    Fields.field(LANGUAGE),
                    Parts.submit("add", Parts.ADD))
            .on("add", (state, data) -> {
                state.model()
                        .api()
                        .post(
                                path(state.model()),
                                new AliasRoutes.NewAlias(
                                        data.get(WORD),
                                        data.get(TARGET),
                                        data.find(LANGUAGE).orElse(null)));
                return Parts.saved(state);
            });

    static final Component<Page<?>> CONTENT = Ui.<Page<?>>group(
            "with-aside",
            LIST,
            Ui.<Page<?>>panel(Words.of("Another word for a page", "Ein weiterer Begriff für eine Seite"), ADD));

    private AliasTab() {}

    private static Paginator.Rows<AliasRoutes.Alias> page(State<? extends Page<?>> state, long offset, int limit) {
        List<AliasRoutes.Alias> all = state.model().api().list(path(state.model()), AliasRoutes.Alias.class).stream()
                .sorted(Comparator.comparing(
                        AliasRoutes.Alias::title,
                        Alphabet.of(state.interaction().language()).order()))
                .toList();
        List<AliasRoutes.Alias> shown = Paginator.Rows.of(all, offset, limit).rows().stream()
                .map(alias -> new AliasRoutes.Alias(
                        alias.id(),
                        alias.title(),
                        Parts.address(state.model().office(), alias.target()),
                        alias.language()))
                .toList();
        return new Paginator.Rows<>(shown, all.size());
    }

    private static String path(Page<?> page) {
        return SectionScreens.path(page) + "/aliases";
    }
}
