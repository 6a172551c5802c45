package org.masthead.app.wordpress.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The export's attachments, by every way in which a post can refer to one. */
public final class Library {
    private final Map<String, Attachment> byId = new HashMap<>();
    private final Map<String, Attachment> byFile = new HashMap<>();
    private final Map<String, Attachment> byPage = new HashMap<>();
    private final Map<String, List<Attachment>> byParent = new HashMap<>();
    private final Map<String, Integer> nameCounts = new HashMap<>();
    private final Set<String> hosts = new HashSet<>();

    void add(Attachment attachment) {
        if (byId.putIfAbsent(attachment.id(), attachment) == null) {
            byParent.computeIfAbsent(attachment.parentId(), id -> new ArrayList<>())
                    .add(attachment);
        }
        OldAddress.parse(attachment.link())
                .filter(page -> page.query().isEmpty())
                .ifPresent(page -> byPage.putIfAbsent(page.key(), attachment));
        OldAddress.parse(attachment.url()).ifPresent(file -> {
            hosts.add(file.host());
            if (byFile.putIfAbsent(file.decodedPath(), attachment) == null) {
                nameCounts.merge(fileName(file.decodedPath()), 1, Integer::sum);
            }
        });
    }

    public static String fileName(String path) {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    public Optional<Attachment> withId(String id) {
        return Optional.ofNullable(byId.get(id));
    }

    /** The attachment whose file is at this decoded path, or of which that file is a resized copy. */
    public Optional<Attachment> withFile(String path) {
        String fullSize = fullSize(path);
        // WordPress keeps a very large upload as NAME-scaled, but names its resized copies after the upload.
        String scaled = fullSize.replaceFirst("(\\.\\w+)$", "-scaled$1");
        return Optional.ofNullable(byFile.getOrDefault(path, byFile.getOrDefault(fullSize, byFile.get(scaled))));
    }

    /** The path without the size that WordPress adds to a resized copy's name. */
    public static String fullSize(String path) {
        return path.replaceFirst("-[0-9]+x[0-9]+(\\.\\w+)$", "$1");
    }

    public Optional<Attachment> withPage(OldAddress page) {
        return Optional.ofNullable(byPage.get(page.key()));
    }

    /** In gallery order. */
    public List<Attachment> attachedTo(String postId) {
        return byParent.getOrDefault(postId, List.of()).stream()
                .sorted(Comparator.comparingInt(Attachment::menuOrder))
                .toList();
    }

    /** Whether exactly one file is called so, in whichever folder. */
    public boolean isUniqueName(String fileName) {
        return nameCounts.getOrDefault(fileName, 0) == 1;
    }

    public boolean isOnHost(String host) {
        return hosts.contains(host);
    }
}
