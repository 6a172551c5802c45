package org.masthead.portal.workspaces;

import io.vertx.sqlclient.Row;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.masthead.platform.db.Sql;
import org.masthead.platform.http.Problem;
import org.masthead.platform.identity.Identity;
import org.masthead.platform.json.Json;

/** The table of workspaces. It checks no rights. */
public record Store(Sql sql) {
    private static final int LARGEST = 1 << 20;

    /** A shared workspace without its pages. */
    public record Listed(long id, String key, Details details) {}

    public Optional<Workspace> find(String key) {
        return one("key = $1", key);
    }

    Optional<Workspace> lock(String key) {
        return one("key = $1 for no key update", key);
    }

    public Optional<Workspace> personal(String parent, Identity owner) {
        return one("parent = $1 and owner = $2", parent, String.valueOf(owner.id()));
    }

    /** The shared workspaces that somebody may edit, oldest first. */
    public List<Listed> editable(Identity identity, long after, long limit) {
        return sql.rows("""
                        select id, key, title, description, everyone, grants::text, template from workspace
                        where owner is null and id > $1 and ($3 or exists (
                            select from jsonb_array_elements(grants) given
                            where given->>'group' = any($4) and given->>'right' <> 'view'))
                        order by id limit $2
                        """, after, limit, identity.administrator(), Sql.texts(Details.groupsOf(identity))).stream()
                .map(row -> new Listed(row.getLong("id"), row.getString("key"), details(row)))
                .toList();
    }

    /** The keys of the other workspaces whose template this one is. */
    List<String> startingFrom(String key) {
        return sql.rows("select key from workspace where template = $1 and key <> $1 order by key", key).stream()
                .map(row -> row.getString("key"))
                .toList();
    }

    /** Empty if the key is taken. */
    Optional<Workspace> insert(
            String key, Details details, Pages pages, @Nullable String parent, @Nullable String owner) {
        return sql.first(
                        """
                        insert into workspace (key, version, title, description, everyone, grants, template, pages, parent, owner)
                        values ($1, 1, $2, $3, $4, $5::text::jsonb, $6, $7::text::jsonb, $8, $9) on conflict do nothing returning id
                        """,
                        key,
                        details.title(),
                        details.description(),
                        details.everyone(),
                        Json.text(details.grants()),
                        details.template(),
                        document(pages),
                        parent,
                        owner)
                .map(row -> new Workspace(row.getLong("id"), key, 1, details, pages, parent, owner));
    }

    void update(Workspace workspace) {
        Details details = workspace.details();
        sql.execute(
                """
                update workspace set version = $2, title = $3, description = $4, everyone = $5,
                    grants = $6::text::jsonb, template = $7, pages = $8::text::jsonb
                where id = $1
                """,
                workspace.id(),
                workspace.version(),
                details.title(),
                details.description(),
                details.everyone(),
                Json.text(details.grants()),
                details.template(),
                document(workspace.pages()));
    }

    void delete(Workspace workspace) {
        sql.execute("delete from workspace where id = $1", workspace.id());
    }

    private static String document(Pages pages) {
        String json = Json.text(pages);
        if (json.length() > LARGEST) {
            throw Problem.tooLarge("A workspace's pages can hold 1 MB of text at most.");
        }
        return json;
    }

    private Optional<Workspace> one(String condition, Object... parameters) {
        return sql.first(
                        "select id, key, version, title, description, everyone, grants::text, template, pages::text,"
                                + " parent, owner from workspace where " + condition,
                        parameters)
                .map(row -> new Workspace(
                        row.getLong("id"),
                        row.getString("key"),
                        row.getLong("version"),
                        details(row),
                        Json.read(row.getString("pages"), Pages.class),
                        row.getString("parent"),
                        row.getString("owner")));
    }

    private static Details details(Row row) {
        return new Details(
                row.getString("title"),
                row.getString("description"),
                row.getBoolean("everyone"),
                List.of(Json.read(row.getString("grants"), Details.Grant[].class)),
                row.getString("template"));
    }
}
