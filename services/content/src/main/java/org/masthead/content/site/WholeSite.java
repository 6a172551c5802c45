package org.masthead.content.site;

import io.vertx.sqlclient.Row;
import java.util.List;
import java.util.stream.Stream;
import org.masthead.content.atoz.AliasRoutes;
import org.masthead.content.atoz.AtoZProvider;
import org.masthead.content.categories.Category;
import org.masthead.content.core.Addresses;
import org.masthead.content.core.Tags;
import org.masthead.content.core.Target;
import org.masthead.content.folders.Node;
import org.masthead.content.sections.Section;
import org.masthead.platform.db.Sql;
import org.masthead.platform.sites.Mount;

/** Reads across all the sections that a site mounts. Only what is public and live, whoever asks. */
record WholeSite(View view) implements AtoZProvider.Site {
    List<Section> sections() {
        return view.site()
                .mountsOf(Addresses.CONTENT)
                .map(Mount::instance)
                .distinct()
                .flatMap(key -> view.catalogue().find(key).stream())
                .toList();
    }

    /** The ids of the sections, for a page that may name anything in them and so changes with everything. */
    Long[] dependOnEverything() {
        sections().forEach(section -> view.request().dependsOn(Tags.everything(section.id())));
        Long[] ids = Sql.longs(sections().stream().map(Section::id).toList());
        view.request().expiresAt(view.nextChange("node.section_id = any($3)", (Object) ids));
        return ids;
    }

    @Override
    public String language() {
        return view.language();
    }

    @Override
    public List<AtoZProvider.Entry> pages() {
        String[] news = new Lists(view).latestTypes();
        return view.rows("""
                        select distinct on (node.id) node.*, revision.title as live_title
                        from node join publication on item_id = node.id join revision on revision.id = revision_id
                        where section_id = any($3) and type <> all($4) and path <> 'index' and %s and %s
                        order by node.id, language <> $5, publication.variant_id
                        """.formatted(View.VISIBLE, View.LIVE), dependOnEverything(), news, view.language()).stream()
                .flatMap(row -> view.url(Node.of(row)).stream()
                        .map(url -> new AtoZProvider.Entry(row.getString("live_title"), "", view.link(url), List.of())))
                .toList();
    }

    @Override
    public List<AtoZProvider.Entry> categories() {
        return Frame.menuRoot(view).stream()
                .flatMap(this::offeredBelow)
                .flatMap(category -> view.url(category).stream().map(url -> {
                    Category.Wording wording = category.in(view.language());
                    return new AtoZProvider.Entry(wording.title(), wording.description(), view.link(url), List.of());
                }))
                .toList();
    }

    Stream<Category> offeredBelow(Category top) {
        return view.offeredChildren(top).stream()
                .flatMap(child -> Stream.concat(Stream.of(child), offeredBelow(child)));
    }

    @Override
    public List<AtoZProvider.Entry> aliases() {
        sections().forEach(section -> view.request().dependsOn(AliasRoutes.tag(section.id())));
        List<Row> rows = view.sql()
                .rows(
                        "select * from alias where section_id = any($1) and (language is null or language = $2)",
                        Sql.longs(sections().stream().map(Section::id).toList()),
                        view.language());
        var links = new Links(view);
        links.fetch(rows.stream()
                .flatMap(row -> Target.parse(row.getString("target")).stream())
                .toList());
        return rows.stream()
                .flatMap(row -> links.titledHref(row.getString("target")).stream()
                        .map(url -> new AtoZProvider.Entry(
                                row.getString("title"),
                                Target.parse(row.getString("target"))
                                        .flatMap(links::item)
                                        .map(item -> item.in(view.language()).title())
                                        .orElse(""),
                                url,
                                List.of())))
                .toList();
    }

    @Override
    public void dependsOn(String tag) {
        view.request().dependsOn(tag);
    }
}
