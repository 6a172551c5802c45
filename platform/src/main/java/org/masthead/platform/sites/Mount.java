package org.masthead.platform.sites;

import org.masthead.platform.url.UrlPaths;

/**
 * Puts one instance of an application at a path of a site.
 *
 * @param path canonical, with a slash at both ends
 * @param application such as {@code content} or {@code navigation}
 * @param instance which of the application's instances: the key of a section or of a category tree
 */
public record Mount(String path, String application, String instance) {
    public Mount {
        path = UrlPaths.canonical(path + "/");
    }
}
