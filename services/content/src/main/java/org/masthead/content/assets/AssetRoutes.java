package org.masthead.content.assets;

import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.masthead.content.access.Role;
import org.masthead.content.core.Desk;
import org.masthead.content.core.Editing;
import org.masthead.content.core.Ids;
import org.masthead.content.core.Names;
import org.masthead.content.core.Period;
import org.masthead.content.core.Tags;
import org.masthead.content.sections.Section;
import org.masthead.platform.events.Change;
import org.masthead.platform.files.Blob;
import org.masthead.platform.files.Blobs;
import org.masthead.platform.http.Call;
import org.masthead.platform.http.Problem;
import org.masthead.platform.http.Reply;
import org.masthead.platform.http.Routes;
import org.masthead.platform.http.Slice;
import org.masthead.platform.ids.ObjectId;

/** The API of files and images. They belong to a section, and all who edit there share them. */
public record AssetRoutes(Desk desk, Blobs blobs, Darkroom darkroom) {
    public static final long UPLOAD_LIMIT = 512L << 20;
    private static final int SOURCE_LIMIT = 600;

    /** @param outcome what an upload did: created, updated or unchanged */
    record AssetView(
            ObjectId id,
            String url,
            String name,
            String mediaType,
            long length,
            String digest,
            @Nullable Integer width,
            @Nullable Integer height,
            @Nullable String outcome) {}

    public void addTo(Routes routes) {
        routes.get("/api/v1/sections/:section/assets", this::list)
                .post("/api/v1/sections/:section/assets", this::upload)
                .get(
                        "/api/v1/assets/:id",
                        call -> desk.edit(
                                call.caller(), editing -> reply(editing, asset(editing, call, Role.PREVIEW), null)))
                .delete("/api/v1/assets/:id", this::delete)
                .get("/api/v1/assets/:id/content", this::download)
                .put("/api/v1/assets/:id/content", this::replace);
    }

    private Reply upload(Call call) {
        Section section = desk.edit(call.caller(), editing -> section(editing, call, Role.EDIT));
        String name = fileName(call.requiredQuery("name"));
        String source = call.query("source")
                .map(text -> Names.text("source", text, SOURCE_LIMIT))
                .orElse(null);
        Blob blob = receive(call);
        Inspection inspection = darkroom.inspect(blob, name);
        return desk.edit(call.caller(), editing -> {
            var save = new SaveAsset(editing, blob, inspection);
            Optional<Asset> known = editing.sql()
                    .first("select id from asset where section_id = $1 and source = $2", section.id(), source)
                    .flatMap(row -> Assets.find(editing.sql(), row.getLong("id"), Period.DUSK));
            if (known.isEmpty()) {
                return reply(editing, save.create(section, name, source), "created")
                        .status(201);
            }
            return known.get().blob().equals(blob)
                    ? reply(editing, known.get(), "unchanged")
                    : reply(editing, save.replace(known.get()), "updated");
        });
    }

    private Reply replace(Call call) {
        Asset before = desk.edit(call.caller(), editing -> asset(editing, call, Role.EDIT));
        call.ifMatch().require(before.version());
        Blob blob = receive(call);
        Inspection inspection = darkroom.inspect(blob, before.name());
        return desk.edit(call.caller(), editing -> {
            editing.sql().execute("select from asset where id = $1 for update", before.id());
            Asset asset = asset(editing, call, Role.EDIT);
            call.ifMatch().require(asset.version());
            return reply(editing, new SaveAsset(editing, blob, inspection).replace(asset), "updated");
        });
    }

    private Blob receive(Call call) {
        Blob blob = blobs.store(call.stream(UPLOAD_LIMIT)::next, UPLOAD_LIMIT);
        if (blob.length() == 0) {
            throw Problem.badRequest("The file is empty. Send its bytes as the body of the request.");
        }
        return blob;
    }

    private Reply download(Call call) {
        Asset asset = desk.edit(call.caller(), editing -> asset(editing, call, Role.PREVIEW));
        return asset.download(blobs, call, true).header("Cache-Control", "private, no-store");
    }

    private Reply delete(Call call) {
        return desk.restructure(call.caller(), editing -> {
            Asset asset = asset(editing, call, Role.EDIT);
            if (editing.sql()
                    .first("select from reference where target = $1 limit 1", Tags.asset(asset.id()))
                    .isPresent()) {
                throw Problem.conflict("A page or one of its earlier revisions uses this file, so it must stay.");
            }
            editing.sql().execute("delete from asset where id = $1", asset.id());
            editing.record(Change.of(asset.objectId(), asset.version() + 1, "deleted", asset.name()));
            return Reply.empty(204);
        });
    }

    private Reply list(Call call) {
        Slice.Window window = Slice.Window.of(call);
        return desk.edit(call.caller(), editing -> {
            List<Long> ids = editing
                    .sql()
                    .rows(
                            "select id from asset where section_id = $1 and id > $2 order by id limit $3",
                            section(editing, call, Role.PREVIEW).id(),
                            window.after(),
                            window.fetch())
                    .stream()
                    .map(row -> row.getLong("id"))
                    .toList();
            List<Asset> assets = List.copyOf(new TreeMap<>(Assets.byIds(editing.sql(), ids, Period.DUSK)).values());
            return Reply.json(window.slice(assets, Asset::id, asset -> view(editing, asset, null)));
        });
    }

    private static Section section(Editing editing, Call call, Role role) {
        Section section = editing.catalogue().section(call.path("section"));
        editing.rights().requireSomewhereIn(role, section);
        return section;
    }

    private static Asset asset(Editing editing, Call call, Role role) {
        Asset asset = Assets.find(editing.sql(), call.id("id").number(Ids.ASSET), Period.DUSK)
                .orElseThrow(() -> Problem.notFound("There is no " + call.id("id") + "."));
        editing.rights().requireSomewhereIn(role, editing.catalogue().section(asset.sectionId()));
        return asset;
    }

    private static String fileName(String given) {
        String name = Normalizer.normalize(Names.title("name", given), Normalizer.Form.NFC);
        if (name.length() > Names.MAX_NAME || name.matches("\\.+|.*[/\\\\].*")) {
            throw Problem.invalid("name", "A file's name has up to " + Names.MAX_NAME + " characters and no slash.");
        }
        return name;
    }

    private static Reply reply(Editing editing, Asset asset, @Nullable String outcome) {
        return Reply.json(view(editing, asset, outcome)).version(asset.version());
    }

    private static AssetView view(Editing editing, Asset asset, @Nullable String outcome) {
        String url = editing.addresses(editing.catalogue().section(asset.sectionId()))
                .file(asset.id(), asset.name());
        return new AssetView(
                asset.objectId(),
                url,
                asset.name(),
                asset.mediaType(),
                asset.blob().length(),
                asset.blob().digest(),
                asset.width(),
                asset.height(),
                outcome);
    }
}
