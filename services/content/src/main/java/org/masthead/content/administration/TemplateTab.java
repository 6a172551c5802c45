package org.masthead.content.administration;

import java.util.List;
import java.util.Map;
import org.masthead.content.templates.Template;
import org.masthead.content.templates.Templates;
import org.masthead.platform.kit.Component;
import org.masthead.platform.kit.Fields;
import org.masthead.platform.kit.Form;
import org.masthead.platform.kit.Outcome;
import org.masthead.platform.kit.Parameter;
import org.masthead.platform.kit.Parameters;
import org.masthead.platform.kit.Table;
import org.masthead.platform.kit.Ui;
import org.masthead.platform.kit.Widget;
import org.masthead.platform.kit.Words;

/** The templates that a section has registered. */
final class TemplateTab {
    static final Words TITLE = Words.of("Templates", "Vorlagen");
    private static final Parameter<String> NAME =
            Parameters.text("name", Parts.NAME, 200).required();
    private static final Parameter<String> TYPE =
            Parameters.choice("type", Parts.TYPE).required();
    private static final Parameter<String> CONTEXT = Parameters.text("context", Words.of("Use context", "Kontext"), 63)
            .orElse(Template.PUBLIC)
            .hint("public, print, plain, or one of your own.", "public, print, plain oder ein eigener.");
    private static final Parameter<String> OUTPUT =
            Parameters.choice("output", Words.of("Output", "Ausgabe")).orElse("HTML");
    private static final Parameter<String> LAYOUT = Parameters.text("layout", Words.of("Layout", "Layout"), 63)
            .orElse("itemPage")
            .hint("A page class that the theme knows.", "Eine Seitenklasse, die das Design kennt.");

    private static final Table<Template> TABLE = Parts.table(
            "templates",
            TITLE,
            Words.of("Every page has the templates that ship.", "Jede Seite hat die mitgelieferten Vorlagen."),
            Table.Column.text(Parts.NAME, Template::name),
            Table.Column.text(Parts.TYPE, Template::type),
            Table.Column.text(CONTEXT.label(), template -> template.context() + " (" + template.output() + ")"),
            Table.Column.text(LAYOUT.label(), Template::layout),
            Table.Column.of(
                    Words.of("Default", "Standard"),
                    Ui.<Template>choose(template -> template.chosen()
                            ? Ui.badge(_ -> Ui.Tone.GOOD, Words.of("Default", "Standard"))
                            : Fields.<Template>button(
                                    "choose",
                                    Words.of("Make default", "Zum Standard machen"),
                                    Ui.Tone.NEUTRAL,
                                    Template::id))),
            Parts.removal(Template::id));

    private static final Form<Page<?>> LIST = Form.<Page<?>>of(
                    "templates",
                    Ui.<Page<?>, List<Template>>about(page -> page.api().list(path(page), Template.class), TABLE))
            .on("choose", (state, data) -> {
                state.model().api().post(path(state.model()) + "/" + data.argument() + "/default", Map.of());
                return Parts.saved(state);
            })
            .on("remove", (state, data) -> {
                state.model().api().delete(path(state.model()) + "/" + data.argument(), "");
                return Outcome.go(state.here(), Parts.REMOVED);
            });

    private static final Form<Page<?>> ADD = Form.<Page<?>>of(
                    "template",
                    Fields.field(NAME),
                    Fields.<Page<?>>choice(TYPE, SectionScreens::types),
                    Fields.field(CONTEXT),
                    Fields.choice(
                            OUTPUT,
                            _ -> List.of(
                                    new Widget.Option("HTML", Words.verbatim("HTML")),
                                    new Widget.Option("TEXT", Words.of("Plain text", "Reiner Text")))),
                    Fields.field(LAYOUT),
                    Parts.components(),
                    Parts.submit("add", Parts.ADD))
            .on("add", (state, data) -> {
                state.model()
                        .api()
                        .post(
                                path(state.model()),
                                new Templates.NewTemplate(
                                        data.get(TYPE),
                                        data.get(CONTEXT),
                                        Template.Output.valueOf(data.get(OUTPUT)),
                                        data.get(NAME),
                                        data.get(LAYOUT),
                                        Parts.components(data)));
                return Parts.saved(state);
            });

    static final Component<Page<?>> CONTENT =
            Ui.<Page<?>>group("with-aside", LIST, Ui.<Page<?>>panel(Words.of("New template", "Neue Vorlage"), ADD));

    private TemplateTab() {}

    private static String path(Page<?> page) {
        return SectionScreens.path(page) + "/templates";
    }
}
