package org.masthead.content.templates;

import static java.util.Objects.requireNonNullElse;

import io.vertx.sqlclient.Row;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.masthead.content.access.Role;
import org.masthead.content.categories.NavigationComponent;
import org.masthead.content.core.Editing;
import org.masthead.content.core.Ids;
import org.masthead.content.core.Names;
import org.masthead.content.core.Tags;
import org.masthead.content.folders.Node;
import org.masthead.content.publishing.Timeline;
import org.masthead.content.sections.Section;
import org.masthead.platform.events.Change;
import org.masthead.platform.http.Problem;
import org.masthead.platform.ids.ObjectId;

/** Registers a section's templates and gives them to items. The transaction must be {@link Desk#restructure}. */
public record Templates(Editing editing) {
    /** @param output HTML when left out */
    public record NewTemplate(
            String type,
            String context,
            Template.@Nullable Output output,
            String name,
            String layout,
            @Nullable List<NavigationComponent> components) {}

    public List<Template> of(Section section) {
        return editing.sql().rows("select * from template where section_id = $1 order by id", section.id()).stream()
                .map(Template::of)
                .toList();
    }

    public List<Template> of(Node item) {
        return editing
                .sql()
                .rows(
                        "select template.* from template join item_template on template_id = id where item_id = $1 order by id",
                        item.id())
                .stream()
                .map(Template::of)
                .toList();
    }

    /** The first for its type, context and output becomes the default. */
    public Template add(Section section, NewTemplate body) {
        Row row = editing.sql()
                .first(
                        """
                        insert into template (section_id, type, context, output, name, layout, components, is_default)
                        values ($1, $2, $3, $4, $5, $6, $7,
                            not exists (select from template where section_id = $1 and type = $2 and context = $3 and output = $4))
                        on conflict do nothing returning *
                        """,
                        section.id(),
                        editing.catalogue().types().concrete(body.type()).key(),
                        Names.key("context", body.context()),
                        requireNonNullElse(body.output(), Template.Output.HTML),
                        Names.title("name", body.name()),
                        Names.layout("layout", body.layout()),
                        requireNonNullElse(body.components(), List.<NavigationComponent>of()).stream()
                                .map(Enum::name)
                                .distinct()
                                .toArray(String[]::new))
                .orElseThrow(() -> Problem.conflict("That type and context have a template of this name already."));
        return announce(row, "added");
    }

    public Template makeDefault(Section section, ObjectId id) {
        Row row = find(section, id).orElseThrow(() -> Problem.notFound("This section has no " + id + "."));
        editing.sql().execute("update template set is_default = false where " + siblings(), row.getLong("id"));
        return announce(
                editing.sql().one("update template set is_default = true where id = $1 returning *", row.getLong("id")),
                "made the default");
    }

    /** Its items go back to the default; if it was the default, the oldest that is left takes over. */
    public void remove(Section section, ObjectId id) {
        find(section, id).ifPresent(row -> {
            Long heir = editing.sql()
                    .one("select min(id) as id from template where id <> $1 and " + siblings(), row.getLong("id"))
                    .getLong("id");
            editing.sql().execute("delete from template where id = $1", row.getLong("id"));
            editing.sql()
                    .execute(
                            "update template set is_default = true where id = $1 and $2",
                            heir,
                            row.getBoolean("is_default"));
            announce(row, "removed");
        });
    }

    /** Replaces the item's template for that one's context and output. */
    public void assign(Node item, ObjectId id) {
        Template template = find(editing.catalogue().section(item.sectionId()), id)
                .map(Template::of)
                .filter(found -> found.type().equals(item.type()))
                .orElseThrow(() -> Problem.notFound("This item's section has no " + id + " for its type."));
        editing.sql().execute("""
                insert into item_template (item_id, context, output, template_id) values ($1, $2, $3, $4)
                on conflict (item_id, context, output) do update set template_id = $4
                """, item.id(), template.context(), template.output(), id.number(Ids.TEMPLATE));
        announce(item, "template assigned", id);
    }

    public void unassign(Node item, ObjectId id) {
        if (editing.sql()
                        .execute(
                                "delete from item_template where item_id = $1 and template_id = $2",
                                item.id(),
                                id.number(Ids.TEMPLATE))
                > 0) {
            announce(item, "template removed", id);
        }
    }

    private static String siblings() {
        return "(section_id, type, context, output) = (select section_id, type, context, output from template where id = $1)";
    }

    private Optional<Row> find(Section section, ObjectId id) {
        return editing.sql()
                .first(
                        "select * from template where section_id = $1 and id = $2",
                        section.id(),
                        id.number(Ids.TEMPLATE));
    }

    private Template announce(Row row, String action) {
        Template template = Template.of(row);
        long version =
                editing.sql().one("select nextval('generations') as version").getLong("version");
        editing.record(Change.of(template.id(), version, action, template.name())
                .changing(Set.of(Template.tag(row.getLong("section_id"), template.type()))));
        return template;
    }

    private void announce(Node item, String action, ObjectId template) {
        if (Timeline.anyCurrent(editing, List.of(item))) {
            editing.rights().require(Role.PUBLISH, item);
        }
        editing.record(Change.of(item.objectId(), item.version(), action, template.toString())
                .changing(Set.of(Tags.item(item.id()))));
    }
}
