package org.masthead.app.wordpress.plan;

import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.masthead.app.wordpress.export.Post;

/** The paths at which WordPress answered with a post. */
public final class Permalinks {
    private static final int MAX_FORMER = 20;
    private static final DateTimeFormatter DAY_PATH = DateTimeFormatter.ofPattern("/uuuu/MM/dd/");

    private Permalinks() {}

    /** Empty where the link is only {@code ?p=N}, as a draft's is. */
    public static Optional<OldAddress> current(Post post) {
        return OldAddress.parse(post.link())
                .filter(link -> link.path().startsWith("/") && link.query().isEmpty());
    }

    /** Its paths under earlier slugs and dates, which WordPress redirects. */
    public static List<OldAddress> former(Post post) {
        List<String> paths = new ArrayList<>();
        current(post).map(OldAddress::path).ifPresent(path -> {
            int slugAt = post.slug().isEmpty() ? -1 : path.lastIndexOf(post.slug());
            for (String slug : post.metaValues("_wp_old_slug")) {
                if (slugAt > 0 && !slug.isEmpty()) {
                    paths.add(path.substring(0, slugAt)
                            + slug
                            + path.substring(slugAt + post.slug().length()));
                }
            }
            for (String date : post.metaValues("_wp_old_date")) {
                post.dates().day().ifPresent(day -> paths.add(redated(path, DAY_PATH.format(day), date)));
            }
        });
        return paths.stream()
                .limit(MAX_FORMER)
                .map(path -> new OldAddress("", path, "", ""))
                .toList();
    }

    private static String redated(String path, String dayPath, String isoDate) {
        if (!isoDate.matches("[0-9]{4}-[0-9]{2}-[0-9]{2}")) {
            return path;
        }
        String formerDayPath = "/" + isoDate.replace('-', '/') + "/";
        int month = "/uuuu/MM/".length();
        return path.contains(dayPath)
                ? path.replace(dayPath, formerDayPath)
                : path.replace(dayPath.substring(0, month), formerDayPath.substring(0, month));
    }
}
