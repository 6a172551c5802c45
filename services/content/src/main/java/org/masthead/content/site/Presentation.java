package org.masthead.content.site;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.masthead.content.templates.Template;
import org.masthead.content.types.FieldKind;
import org.masthead.content.types.PlainText;
import org.masthead.platform.http.Reply;
import org.masthead.platform.pages.PageReply;

/** How an item is to be shown: by the template for the request's use context and output type. */
record Presentation(Template.Look look, Template.Output output) {
    /** @throws Problem 404 if there is no such template */
    static Presentation of(View view, Spot spot, LiveItem item, String usualLayout) {
        String context = view.request().parameter(Template.CONTEXT_PARAMETER).orElse(Template.PUBLIC);
        Template.Output output =
                switch (view.request().parameter(Template.OUTPUT_PARAMETER).orElse("html")) {
                    case "html" -> Template.Output.HTML;
                    case "text" -> Template.Output.TEXT;
                    default -> throw view.noSuchPage();
                };
        view.request()
                .dependsOn(Template.tag(item.node().sectionId(), item.node().type()));
        return Optional.of(context)
                .flatMap(name -> spot.isTemplated(item.node()) && name.matches("[a-z0-9-]{1,63}")
                        ? Template.layoutFor(view.sql(), item.node(), name, output, usualLayout)
                        : Template.shipped(name, output, usualLayout))
                .map(look -> new Presentation(look, output))
                .orElseThrow(view::noSuchPage);
    }

    /** The item's title and words, which no theme has a part in. */
    static PageReply text(LiveItem item, String language) {
        LiveItem.Version version = item.in(language);
        Set<FieldKind> worded = Set.of(
                FieldKind.TEXT, FieldKind.RICH_TEXT, FieldKind.NUMBER, FieldKind.DATE, FieldKind.TIME, FieldKind.PARTS);
        String text = PlainText.of(
                        item.type().fields(),
                        version.fields(),
                        field -> field.reachesTree() && worded.contains(field.kind()))
                .stream()
                .map(passage -> passage.field().kind() == FieldKind.RICH_TEXT
                                || passage.field().multiline()
                        ? passage.text()
                        : passage.label() + ": " + passage.text())
                .collect(Collectors.joining("\n\n", version.title() + "\n\n", "\n"));
        return new PageReply.Raw(Reply.bytes("text/plain; charset=utf-8", text.getBytes(UTF_8))
                .header("Content-Language", version.language())
                .header("Cache-Control", item.node().audienceId() == null ? "no-cache" : "private, no-store"));
    }
}
