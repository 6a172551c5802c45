package org.masthead.app.importer;

import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.masthead.app.client.ApiClient;
import org.masthead.platform.http.Caller;
import org.masthead.platform.kit.Invalid;
import org.masthead.platform.kit.Upload;
import org.masthead.platform.kit.Words;
import org.masthead.platform.service.Platform;

/** Starts imports, and holds the latest. Methods wait for the disk. */
final class Imports {
    private static final Words BUSY =
            Words.of("Somebody has just started another import.", "Jemand hat gerade einen anderen Import gestartet.");

    private final Platform platform;
    private final AtomicReference<@Nullable ImportRun> latest = new AtomicReference<>();

    Imports(Platform platform) {
        this.platform = platform;
    }

    Optional<ImportRun> latest() {
        return Optional.ofNullable(latest.get());
    }

    void begin(Caller caller, Upload export, @Nullable Upload media, String section, boolean dryRun) {
        Workspace files = offLoop(() -> Workspace.of(export, media));
        if (!start(null, new ImportRun(files, section, dryRun), caller)) {
            delete(files);
            throw new Invalid(BUSY);
        }
    }

    /** Imports the files of a dry run, or of an import that broke off. */
    void repeat(Caller caller, ImportRun earlier) {
        if (!start(earlier, new ImportRun(earlier.files(), earlier.section(), false), caller)) {
            throw new Invalid(BUSY);
        }
    }

    /** Forgets an import that has ended. */
    void dismiss(ImportRun ended) {
        if (latest.compareAndSet(ended, null)) {
            delete(ended.files());
        }
    }

    void close() {
        latest().ifPresent(run -> {
            run.stop();
            run.files().delete();
        });
    }

    private boolean start(@Nullable ImportRun expected, ImportRun run, Caller caller) {
        if (!latest.compareAndSet(expected, run)) {
            return false;
        }
        // Parsing would hold a virtual thread's carrier for minutes.
        Thread.ofPlatform()
                .daemon()
                .name("wordpress-import")
                .start(() -> caller.log(() -> {
                    try (ApiClient api = ApiClient.internal(platform.client(), caller)) {
                        run.execute(api, platform.clock().instant());
                    }
                }));
        return true;
    }

    private void delete(Workspace files) {
        offLoop(() -> {
            files.delete();
            return files;
        });
    }

    private <T> T offLoop(Callable<T> work) {
        return platform.vertx().executeBlocking(work, false).await();
    }
}
