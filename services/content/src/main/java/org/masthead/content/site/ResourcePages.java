package org.masthead.content.site;

import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.masthead.content.assets.Assets;
import org.masthead.content.assets.PublicFiles;
import org.masthead.content.core.Addresses;
import org.masthead.content.core.Ids;
import org.masthead.content.core.Target;
import org.masthead.platform.pages.PageReply;

/** The application {@code resources}: files by their id, and the addresses that Foundry themes make for things. */
record ResourcePages(View view, PublicFiles files) {
    private static final Pattern FILE = Pattern.compile("/([0-9]{1,18})/[^/]*");
    private static final Pattern SERVICE = Pattern.compile("/(stream|download)/(image|asset)(/[^/]*)?");
    private static final Pattern OID = Pattern.compile("[A-Za-z0-9.-]+-id-([0-9]{1,18})");

    PageReply serve() {
        String path = view.request().url().path();
        Optional<PageReply> reply = switch (view.request().mount().path()) {
            case Addresses.FILES -> match(FILE, path).flatMap(file -> file(file.group(1), false));
            case "/cms-service/" ->
                match(SERVICE, path)
                        .flatMap(service -> view.request()
                                .parameter(service.group(2) + "_id")
                                .flatMap(id -> file(id, service.group(1).equals("download"))));
            default -> view.request().parameter("oid").flatMap(this::redirect);
        };
        return reply.orElseThrow(view::noSuchPage);
    }

    private static Optional<Matcher> match(Pattern pattern, String text) {
        return Optional.of(pattern.matcher(text)).filter(Matcher::matches);
    }

    private Optional<PageReply> redirect(String oid) {
        // The type in front of the id is not looked at, so there is no end to the spellings that could be stored.
        view.request().doNotStore();
        return match(OID, oid)
                .map(legacy -> Target.of(Ids.ITEM, Long.parseLong(legacy.group(1))))
                .or(() -> Target.parse(oid).filter(target -> target.suffix().isEmpty()))
                .flatMap(target -> Forwarding.follow(view, target))
                .map(location -> new PageReply.Redirect(302, location, false));
    }

    private int size(String parameter) {
        return view.request()
                .parameter(parameter)
                .filter(digits -> digits.matches("[0-9]{1,6}"))
                .map(Integer::parseInt)
                .orElse(0);
    }

    /** A file is for those who can read a live page that shows it. */
    private Optional<PageReply> file(String id, boolean attachment) {
        view.request().doNotStore();
        Viewpoint viewpoint = view.viewpoint();
        var wanted = new PublicFiles.Wanted(
                size("width"),
                size("height"),
                view.request().parameter("format").equals(Optional.of("webp")),
                attachment);
        return Optional.of(id)
                .filter(digits -> digits.matches("[0-9]{1,18}"))
                .flatMap(digits -> Assets.find(view.sql(), Long.parseLong(digits), viewpoint.structureAt()))
                .flatMap(asset -> {
                    Set<Long> audiences = view.audiencesOf(asset);
                    if (audiences.isEmpty()) {
                        return Optional.empty();
                    }
                    boolean everyone = audiences.contains(0L);
                    if (!everyone) {
                        view.admit(audiences);
                    }
                    return Optional.of(
                            new PageReply.Raw(files.reply(view.request().call(), asset, wanted)
                                    .header("Cache-Control", everyone ? "public, no-cache" : "private, no-store")));
                });
    }
}
