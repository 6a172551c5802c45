package org.masthead.platform.sites;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.masthead.platform.url.UrlPaths;

/**
 * Puts one instance of an application at a path of a site.
 *
 * @param path canonical, with a slash at both ends
 * @param application such as {@code content} or {@code navigation}
 * @param instance which of the application's instances: the key of a section, a category tree or a workspace
 * @param exact it takes its own address and none below, so another mount can have the same path
 */
public record Mount(
        String path,
        String application,
        String instance,
        @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean exact) {
    public Mount {
        path = UrlPaths.canonical(path + "/");
    }

    public Mount(String path, String application, String instance) {
        this(path, application, instance, false);
    }

    /**
     * The mount with the longest path that this one lies in, or that it names without the trailing slash. At its own
     * address, an exact mount goes first.
     */
    public static Optional<Mount> at(Stream<Mount> mounts, String path) {
        String folder = path.endsWith("/") ? path : path + "/";
        return mounts.filter(mount -> mount.exact ? folder.equals(mount.path) : folder.startsWith(mount.path))
                .max(Comparator.comparingInt((Mount mount) -> mount.path.length())
                        .thenComparing(Mount::exact));
    }
}
