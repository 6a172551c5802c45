package org.masthead.app.wordpress;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.masthead.app.client.ApiException;
import org.masthead.app.client.ImportTarget;
import org.masthead.app.client.ImportTarget.Result;
import org.masthead.app.wordpress.export.Post;
import org.masthead.app.wordpress.plan.Attachment;
import org.masthead.app.wordpress.plan.Library;
import org.masthead.app.wordpress.plan.OldAddress;
import org.masthead.app.wordpress.plan.Plan;

/** Brings files over, each once, when a page first needs it or its attachment comes up. */
final class Uploads {
    /** A copy's name in the PHP-serialised description of an image. */
    private static final Pattern RESIZED_COPY = Pattern.compile("\"(?:file|original_image)\";s:[0-9]+:\"([^\"/]+)\"");

    private final Plan plan;
    private final ImportTarget target;
    private final @Nullable MediaFolder folder;
    private final Map<String, Result> sent = new HashMap<>();
    private final Set<String> missing = new LinkedHashSet<>();
    private final Set<String> redirected = new HashSet<>();
    private final Set<String> unpublished = new HashSet<>();

    Uploads(Plan plan, ImportTarget target, @Nullable MediaFolder folder) {
        this.plan = plan;
        this.target = target;
        this.folder = folder;
    }

    ItemReport importAttachment(Post post) {
        Optional<OldAddress> file = OldAddress.parse(post.attachmentUrl())
                .filter(address -> address.path().startsWith("/"));
        if (file.isEmpty()) {
            return ItemReport.skipped(post, "names no file");
        }
        Optional<Result> result = send(file.get());
        if (result.isEmpty()) {
            missing.add(describe(file.get()));
            return ItemReport.skipped(post, folder == null ? "no media folder was given" : "its file is missing");
        }
        Set<String> warnings = new LinkedHashSet<>();
        String asset = result.get().id();
        if (asset != null) {
            redirectAddressesOf(post, file.get(), asset, warnings::add);
        }
        return ItemReport.of(post, null, List.copyOf(warnings)).with(result.get());
    }

    private void redirectAddressesOf(Post post, OldAddress file, String asset, Consumer<String> warn) {
        redirect(file.path(), asset, warn);
        String directory = file.path().substring(0, file.path().lastIndexOf('/') + 1);
        RESIZED_COPY
                .matcher(post.metaValue("_wp_attachment_metadata"))
                .results()
                .forEach(copy -> redirect(directory + copy.group(1), asset, warn));
        if (plan.withId(post.parentId()).isEmpty()) {
            OldAddresses.ofAttachmentPage(post.id(), post.link(), plan).forEach(page -> redirect(page, asset, warn));
        }
    }

    /** Whether this is the address of a file that was uploaded to the old site. */
    boolean isUpload(OldAddress address) {
        boolean own = plan.isOwnHost(address.host());
        if (!own && !plan.library().isOnHost(address.host())) {
            return false;
        }
        return plan.library().withFile(address.decodedPath()).isPresent()
                || address.path().matches(".*/(wp-content/uploads/.+|[0-9]{4}/[0-9]{2}/[^/]+)\\.(?!html?$|php$)\\w+");
    }

    /** The asset for an upload's address. A resized copy gives way to the full image, if that is there. */
    Optional<String> assetAt(OldAddress address, Consumer<String> warn) {
        OldAddress original = plan.library()
                .withFile(address.decodedPath())
                .flatMap(attachment -> OldAddress.parse(attachment.url()))
                .orElse(new OldAddress(address.host(), Library.fullSize(address.path()), "", ""));
        Optional<Result> result = send(original).or(() -> send(address));
        if (result.isEmpty()) {
            missing.add(describe(original));
        } else if (result.get().id() == null) {
            warn.accept("The file " + describe(address) + " was refused: "
                    + result.get().detail());
        }
        Optional<String> asset = result.map(Result::id);
        asset.ifPresent(id -> redirect(address.path(), id, warn));
        return asset;
    }

    Optional<String> assetOf(Attachment attachment, Consumer<String> warn) {
        return OldAddress.parse(attachment.url()).flatMap(file -> assetAt(file, warn));
    }

    /** Notes that a page which is or will be public uses the asset. */
    void markPublished(String asset) {
        unpublished.remove(asset);
    }

    int countUnpublished() {
        return unpublished.size();
    }

    List<String> missing() {
        return List.copyOf(missing);
    }

    private Optional<Result> send(OldAddress file) {
        String path = file.decodedPath();
        if (folder != null && !sent.containsKey(path)) {
            folder.find(path, plan.library().isUniqueName(Library.fileName(path)))
                    .ifPresent(found -> sent.put(path, upload(file, found)));
        }
        return Optional.ofNullable(sent.get(path));
    }

    private Result upload(OldAddress address, Path file) {
        String name = Library.fileName(address.decodedPath());
        try {
            if (!Files.isReadable(file)) {
                return Result.failed("You are not allowed to read " + file + ".");
            }
            Result result = target.putFile(new ImportTarget.File(
                    "wordpress:" + describe(address), name, Files.size(file), () -> Files.newInputStream(file)));
            Optional.ofNullable(result.id()).ifPresent(unpublished::add);
            return result;
        } catch (IOException e) {
            return Result.failed("Cannot read " + file + ": " + e.getMessage());
        }
    }

    private void redirect(String from, String asset, Consumer<String> warn) {
        try {
            if (redirected.add(from)) {
                target.putRedirect(from, asset);
            }
        } catch (ApiException e) {
            if (!e.isAboutTheRequest()) {
                throw e;
            }
            warn.accept("The old address " + from + " was not kept: " + e.getMessage());
        }
    }

    private static String describe(OldAddress file) {
        return file.host() + file.decodedPath();
    }
}
