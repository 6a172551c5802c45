package org.masthead.content.centre;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;
import org.masthead.content.core.Editing;
import org.masthead.content.core.Ids;
import org.masthead.content.folders.Node;
import org.masthead.content.items.Revision;
import org.masthead.content.publishing.Status;
import org.masthead.content.types.Field;
import org.masthead.content.types.Reference;
import org.masthead.content.types.RichText;
import org.masthead.platform.kit.Component;
import org.masthead.platform.kit.Ui;
import org.masthead.platform.kit.Words;

/** Finds what would let readers down: the faults of accessibility and of links that an editor can mend. */
public final class Checks {
    private static final Set<String> VAGUE = Set.of(
            "here",
            "click here",
            "click",
            "more",
            "read more",
            "learn more",
            "more info",
            "link",
            "this link",
            "this",
            "this page",
            "details",
            "download",
            "hier",
            "hier klicken",
            "klicken sie hier",
            "mehr",
            "mehr lesen",
            "mehr erfahren",
            "weiter",
            "weiterlesen",
            "dieser link",
            "diese seite");

    /** @param field the label of the field in which it is */
    public record Finding(Words field, Words fault) {}

    public static final Component<List<Finding>> VIEW = Ui.<List<Finding>>choose(findings -> findings.isEmpty()
            ? Ui.notice(
                    Ui.Tone.GOOD,
                    Words.of(
                            "The checks of images, headings and links found nothing.",
                            "Die Prüfung von Bildern, Überschriften und Links hat nichts ergeben."))
            : Ui.<List<Finding>>group(
                    "findings",
                    Ui.<List<Finding>, Finding>each(
                            all -> all,
                            Ui.<Finding>text(
                                    finding -> Words.of("%s: %s", "%s: %s").with(finding.field, finding.fault)))));

    private final List<Finding> findings = new ArrayList<>();

    private Checks() {}

    public static List<Finding> of(Editing editing, Node item, Revision revision) {
        List<Field> fields = editing.catalogue().types().of(item).fields();
        var checks = new Checks();
        checks.record(fields, revision.fields(), null);
        checks.targets(editing, item, Reference.in(fields, revision.fields()));
        return checks.findings.stream().distinct().toList();
    }

    private void record(List<Field> fields, JsonNode values, @Nullable Words part) {
        for (Field field : fields) {
            JsonNode value = values.path(field.name());
            if (value.isMissingNode() || !field.reachesTree()) {
                continue;
            }
            Words label = requireNonNullElse(part, Parts.label(field));
            switch (field.kind()) {
                case RICH_TEXT -> richText(label, RichText.parse(value.asText()));
                case LINK -> linkText(label, values.path("title").asText());
                case IMAGE -> caption(label, fields, values);
                case PARTS -> {
                    for (int i = 0; i < value.size(); i++) {
                        record(
                                field.partFields(),
                                value.get(i),
                                Words.of("%s %s", "%s %s").with(label, i + 1));
                    }
                }
                default -> {}
            }
        }
    }

    /** Themes use the caption beside an image as its alternative text. */
    private void caption(Words label, List<Field> fields, JsonNode values) {
        if (fields.stream().anyMatch(field -> field.name().equals("caption")) && !values.has("caption")) {
            add(
                    label,
                    Words.of(
                            "The image has no caption, which is also its alternative text.",
                            "Das Bild hat keine Bildunterschrift, die auch sein Alternativtext ist."));
        }
    }

    private void richText(Words label, Element body) {
        List<Element> images = body.select("img");
        for (int i = 0; i < images.size(); i++) {
            if (images.get(i).attr("alt").isBlank()) {
                add(
                        label,
                        Words.of("Image %s has no alternative text.", "Bild %s hat keinen Alternativtext.")
                                .with(i + 1));
            }
        }
        int before = 1; // The page's title.
        for (Element heading : body.select("h1, h2, h3, h4, h5, h6")) {
            int level = heading.tagName().charAt(1) - '0';
            if (level > before + 1) {
                add(
                        label,
                        Words.of(
                                        "The heading “%s” skips from level %s to level %s.",
                                        "Die Überschrift „%s“ springt von Ebene %s auf Ebene %s.")
                                .with(heading.text(), before, level));
            }
            before = level;
        }
        for (Element link : body.select("a")) {
            String text =
                    (link.text() + " " + String.join(" ", link.select("img").eachAttr("alt"))).strip();
            if (link.hasAttr("href") && text.isEmpty()) {
                add(label, Words.of("A link has no text.", "Ein Link hat keinen Text."));
            } else if (link.hasAttr("href")
                    ? link.attr("href").equals("#")
                    : link.id().isEmpty()) {
                add(
                        label,
                        Words.of("The link “%s” leads nowhere.", "Der Link „%s“ führt nirgendwohin.")
                                .with(text));
            } else if (link.hasAttr("href")) {
                linkText(label, text);
            }
        }
    }

    private void linkText(Words label, String text) {
        if (VAGUE.contains(
                text.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}]+", " ").strip())) {
            add(
                    label,
                    Words.of("The link “%s” does not say where it leads.", "Der Link „%s“ sagt nicht, wohin er führt.")
                            .with(text));
        }
    }

    private void targets(Editing editing, Node item, List<Reference> references) {
        List<Reference> links = references.stream()
                .filter(link -> link.shown()
                        && link.target().is(Ids.ITEM)
                        && link.target().id() != item.id())
                .toList();
        List<Long> ids = links.stream().map(link -> link.target().id()).toList();
        Map<Long, List<Standing>> standings = Standing.of(editing, ids);
        Titles titles = Titles.of(editing, links.stream().map(Reference::target).toList());
        for (Reference link : links) {
            if (standings.getOrDefault(link.target().id(), List.of()).stream()
                    .noneMatch(standing -> standing.status() == Status.LIVE)) {
                add(
                        Parts.label(link.field()),
                        Words.of(
                                        "It links to “%s”, which is not published.",
                                        "Der Link führt zu „%s“, das nicht online ist.")
                                .with(titles.of(link.target().toString())));
            }
        }
    }

    private void add(Words field, Words fault) {
        findings.add(new Finding(field, fault));
    }
}
