package org.masthead.content.search;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import io.vertx.sqlclient.Row;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.masthead.content.assets.Asset;
import org.masthead.content.assets.Assets;
import org.masthead.content.categories.Categories;
import org.masthead.content.core.Addresses;
import org.masthead.content.core.Ids;
import org.masthead.content.core.Names;
import org.masthead.content.core.Period;
import org.masthead.content.core.Tags;
import org.masthead.content.folders.Node;
import org.masthead.content.sections.Catalogue;
import org.masthead.content.types.ContentType;
import org.masthead.content.types.Field;
import org.masthead.content.types.FieldKind;
import org.masthead.content.types.PlainText;
import org.masthead.content.types.Reference;
import org.masthead.platform.db.Sql;
import org.masthead.platform.files.Blob;
import org.masthead.platform.json.Json;
import org.masthead.platform.search.DocumentSource;
import org.masthead.platform.search.DocumentSource.Subject;
import org.masthead.platform.search.SearchDocument;
import org.masthead.platform.url.UrlPaths;

/** Describes items for an index. A draft that is published as it stands is one document, for readers and editors. */
record ItemDocuments(Sql sql, Catalogue catalogue, Categories categories) {
    private record Version(Node node, ContentType type, Row row, List<PlainText.Passage> passages, List<Long> files) {}

    List<Subject> of(List<Long> ids, Instant now) {
        List<Version> versions =
                sql.rows("""
                select node.*, variant.language, shown.*, revision.title as shown_title, summary, fields::text as fields,
                    revision.created_at, coalesce(shown.listed, revision.dated, revision.created_at) as dated,
                    revision.id = draft.id as is_draft,
                    (select created_at from revision where variant_id = variant.id order by number limit 1) as begun,
                    (select count(*) > 1 from variant other where other.item_id = node.id) as translated,
                    array(select category_id from item_category where item_id = node.id and until is null) as categories
                from node join variant on item_id = node.id,
                    lateral (select id from revision where variant_id = variant.id order by number desc limit 1) draft,
                    lateral (
                        select revision_id, starts, ends, dated as listed from publication
                        where variant_id = variant.id and revision_id is not null
                            and (ends is null or ends > greatest(starts, $2))
                        union all select draft.id, null, null, null) shown
                    join revision on revision.id = shown.revision_id
                where node.id = any($1) and bin_id is null
                order by node.id, variant.id, starts nulls last
                """, Sql.longs(ids), now).stream().map(this::version).toList();
        Map<Long, Asset> assets = Assets.byIds(
                sql,
                versions.stream()
                        .flatMap(version -> version.files().stream())
                        .distinct()
                        .toList(),
                Period.DUSK);
        var documents = new HashMap<Long, List<SearchDocument>>();
        var drafted = new HashSet<Long>();
        for (Version version : versions) {
            Row row = version.row();
            boolean forEditors = row.getBoolean("is_draft") && drafted.add(row.getLong("revision_id"));
            if (forEditors || row.getValue("starts") != null) {
                documents
                        .computeIfAbsent(version.node().id(), _ -> new ArrayList<>())
                        .add(document(version, audience(version, forEditors), assets));
            }
        }
        return ids.stream()
                .map(id -> new Subject(Tags.item(id), documents.getOrDefault(id, List.of())))
                .toList();
    }

    private Version version(Row row) {
        Node node = Node.of(row);
        ContentType type = catalogue.types().of(node);
        JsonNode values = Json.read(row.getString("fields"), JsonNode.class);
        List<Long> files = Reference.in(type.fields(), values).stream()
                .filter(link -> link.shown()
                        && link.target().is(Ids.ASSET)
                        && requireNonNullElse(link.field().search(), true))
                .map(link -> link.target().id())
                .distinct()
                .toList();
        List<PlainText.Passage> passages = PlainText.of(type.fields(), values, Field::reachesSearch).stream()
                .filter(passage -> !passage.field().kind().isAssociation())
                .toList();
        return new Version(node, type, row, passages, files);
    }

    private SearchDocument document(Version version, SearchDocument.Audience audience, Map<Long, Asset> assets) {
        Row row = version.row();
        Node node = version.node();
        String language = row.getString("language");
        String path = UrlPaths.of(Names.split(node.address()), true)
                + (row.getBoolean("translated") ? "?lang=" + language : "");
        return new SearchDocument(
                new SearchDocument.Address(
                        Addresses.CONTENT,
                        catalogue.section(node.sectionId()).key(),
                        path,
                        "/admin/items/" + node.id() + "/"),
                row.getString("shown_title"),
                row.getString("summary"),
                language,
                version.type().key(),
                new SearchDocument.Dates(
                        Sql.instant(row, "dated"), Sql.instant(row, "begun"), Sql.instant(row, "created_at")),
                version.passages().stream()
                        .filter(passage -> passage.path().equals("author")
                                && passage.field().reachesTree())
                        .map(PlainText.Passage::text)
                        .toList(),
                Stream.of(row.getArrayOfLongs("categories"))
                        .flatMap(id -> categories.find(id).stream())
                        .flatMap(category -> categories.trail(category).stream())
                        .filter(category -> category.parentId() != null)
                        .map(category -> category.objectId().toString())
                        .distinct()
                        .toList(),
                audience,
                content(version, assets));
    }

    private static SearchDocument.Audience audience(Version version, boolean forEditors) {
        Node node = version.node();
        var editors = new HashSet<String>();
        List<String> names = Names.split(node.path());
        for (int depth = 0; forEditors && depth < names.size(); depth++) {
            editors.add(ItemSource.editorsKey(node.sectionId(), String.join("/", names.subList(0, depth))));
        }
        Instant starts = Sql.optionalInstant(version.row(), "starts");
        String readers = node.audienceId() == null ? ItemSource.PUBLIC : Tags.folder(node.audienceId());
        return starts == null
                ? new SearchDocument.Audience(Set.of(), Instant.EPOCH, null, editors)
                : new SearchDocument.Audience(
                        Set.of(readers), starts, Sql.optionalInstant(version.row(), "ends"), editors);
    }

    /** Each field but rich text is an element, so that its name can restrict a search. */
    private static List<SearchDocument.Content> content(Version version, Map<Long, Asset> assets) {
        var content = new ArrayList<SearchDocument.Content>();
        Set<String> hidden = version.type().fields().stream()
                .filter(field -> !field.reachesTree())
                .map(Field::name)
                .collect(Collectors.toSet());
        for (PlainText.Passage passage : version.passages()) {
            Field field = passage.field();
            if (!field.reachesTree() || hidden.contains(passage.path().split("\\[")[0])) {
                content.add(new SearchDocument.Keywords(passage.text()));
            } else if (field.kind() == FieldKind.RICH_TEXT) {
                content.add(new SearchDocument.Text(passage.text()));
            } else {
                content.add(SearchDocument.Xml.ofElement(field.name(), passage.text()));
            }
        }
        for (long id : version.files()) {
            Asset asset = assets.get(id);
            if (asset != null && !asset.mediaType().matches("(image|audio|video)/.*")) {
                Blob blob = asset.blob();
                content.add(new SearchDocument.File(
                        asset.name(), blob.digest(), blob.length(), DocumentSource.FILES + blob.digest()));
            }
        }
        return content;
    }
}
