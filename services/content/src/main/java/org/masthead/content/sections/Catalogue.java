package org.masthead.content.sections;

import java.util.List;
import java.util.Optional;
import org.masthead.content.types.ContentTypes;
import org.masthead.platform.db.Sql;
import org.masthead.platform.http.Problem;
import org.masthead.platform.text.Suggestions;

/** The sections and content types at one moment. Immutable. */
public record Catalogue(List<Section> sections, ContentTypes types) {
    public static Catalogue load(Sql sql) {
        List<Section> sections = sql.rows("""
                        select section.*, node.id as root_id
                        from section join node on node.section_id = section.id and node.path = '' and node.bin_id is null
                        order by section.id
                        """).stream()
                .map(row -> new Section(
                        row.getLong("id"),
                        row.getString("key"),
                        row.getString("title"),
                        row.getLong("root_id"),
                        row.getLong("version")))
                .toList();
        return new Catalogue(sections, ContentTypes.load(sql));
    }

    public Optional<Section> find(String key) {
        return sections.stream().filter(section -> section.key().equals(key)).findFirst();
    }

    public Section section(String key) {
        return find(key)
                .orElseThrow(() -> Problem.notFound("There is no section \"" + key + "\"."
                        + Suggestions.didYouMean(
                                key, sections.stream().map(Section::key).toList())));
    }

    public Section section(long id) {
        return sections.stream()
                .filter(section -> section.id() == id)
                .findFirst()
                .orElseThrow();
    }
}
