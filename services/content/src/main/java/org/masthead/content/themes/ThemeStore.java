package org.masthead.content.themes;

import io.vertx.sqlclient.Row;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.masthead.platform.db.Database;
import org.masthead.platform.events.Journal;
import org.masthead.platform.http.Call;
import org.masthead.platform.http.Problem;
import org.masthead.platform.http.Reply;
import org.masthead.platform.http.Routes;
import org.masthead.platform.http.Slice;
import org.masthead.platform.http.Version;
import org.masthead.platform.service.Platform;
import org.masthead.platform.sites.SiteMaps;
import org.masthead.platform.themes.ThemeFiles;
import org.masthead.platform.themes.ThemeVersion;

/** The theme store: for each theme a development version, a published one, and the history of what was published. */
public final class ThemeStore {
    private static final String ZIP = "application/zip";
    private static final String ONE = "/api/v1/themes/:name";

    private final Database database;
    private final Journal journal;
    private final UploadTheme upload;
    private final PublishTheme publish;
    private final DeleteTheme delete;

    /**
     * @param digest if given, the development version must still be this one
     * @param acceptErrors publish even with broken layouts, whose pages will fall back to another
     */
    record PublishRequest(@Nullable String digest, @Nullable Boolean acceptErrors) {}

    /** @param to a number in the history; by default, the publication before the current one */
    record RollbackRequest(@Nullable Integer to) {}

    public ThemeStore(Platform platform, Database database, Journal journal) {
        this.database = database;
        this.journal = journal;
        this.upload = new UploadTheme(platform.vertx(), journal);
        this.publish = new PublishTheme(database, journal, platform.client());
        this.delete = new DeleteTheme(journal, new SiteMaps(platform.client(), "content"));
    }

    /** Brings the built-in themes up to date with this release. Blocks. */
    public void start() {
        for (String name : List.of(ThemeVersion.MASTER, ThemeVersion.DEFAULT, ThemeVersion.ADMIN)) {
            upload.builtIn(name, ThemeFiles.fromClassPath(name));
        }
    }

    public void routes(Routes routes) {
        routes.get("/themes/:name", guarded(this::version))
                .get("/theme-bundles/:digest", guarded(call -> zip(call.path("digest"))))
                .get("/api/v1/themes", guarded(_ -> Reply.json(new Slice<>(Themes.all(database), null))))
                .get(ONE, guarded(call -> reply(theme(call))))
                .delete(ONE, guarded(this::delete))
                .get(ONE + "/development", guarded(call -> zip(theme(call).development())))
                .put(ONE + "/development", guarded(this::upload))
                .get(ONE + "/published", guarded(call -> zip(theme(call).requirePublished())))
                .post(ONE + "/check", guarded(call -> Reply.json(publish.check(call.caller(), theme(call)))))
                .post(ONE + "/publish", guarded(this::publish))
                .post(ONE + "/rollback", guarded(this::rollback))
                .get(ONE + "/history", guarded(this::history))
                .get(
                        ONE + "/audit",
                        guarded(call -> Reply.json(journal.trail(theme(call).id(), Slice.Window.of(call)))));
    }

    private Reply version(Call call) {
        Theme theme = theme(call);
        Optional<String> wanted = call.query("version");
        if (wanted.isPresent()) {
            return Reply.json(Themes.byPublicVersion(database, theme, wanted.get()));
        }
        boolean development = call.query("stage").equals(Optional.of("development"));
        return Reply.json(
                Themes.version(database, theme.name(), development ? theme.development() : theme.requirePublished()));
    }

    private Reply upload(Call call) {
        Version seen = call.header("If-Match").isPresent() ? call.ifMatch() : null;
        UploadTheme.Uploaded uploaded =
                upload.zip(call.caller(), call.path("name"), call.bytes(ThemeFiles.MAX_TOTAL_BYTES), seen);
        return reply(uploaded.theme()).status(uploaded.isNew() ? 201 : 200);
    }

    private Reply publish(Call call) {
        Theme theme = theme(call);
        PublishRequest request = call.json(PublishRequest.class);
        String digest = request.digest();
        if (digest != null && !digest.equals(theme.development())) {
            throw Problem.conflict("Somebody has uploaded another development version of " + theme.name() + ".");
        }
        return Reply.json(publish.development(call.caller(), theme, Boolean.TRUE.equals(request.acceptErrors())));
    }

    private Reply rollback(Call call) {
        return Reply.json(publish.earlier(
                call.caller(), theme(call), call.json(RollbackRequest.class).to()));
    }

    private Reply history(Call call) {
        var window = Slice.Window.of(call);
        List<Publication> rest = Themes.history(database, theme(call).name()).stream()
                .filter(publication -> publication.number() > window.after())
                .toList();
        return Reply.json(window.slice(rest, Publication::number, publication -> publication));
    }

    private Reply delete(Call call) {
        delete.delete(call.caller(), theme(call).name(), call.ifMatch());
        return Reply.empty(204);
    }

    private Reply zip(String digest) {
        Row bundle = database.first("select zip from theme_bundle where digest = $1", digest)
                .orElseThrow(() -> Problem.notFound("There is no bundle " + digest + "."));
        return Reply.bytes(ZIP, bundle.getBuffer("zip").getBytes());
    }

    private Theme theme(Call call) {
        return Themes.require(database, call.path("name"));
    }

    private static Reply reply(Theme theme) {
        return Reply.json(theme).version(theme.version());
    }

    /** A theme's scripts run as the site, so themes are for administrators alone. */
    private static Routes.Handler guarded(Routes.Handler handler) {
        return call -> {
            call.identity().requireAdministrator();
            return handler.handle(call);
        };
    }
}
