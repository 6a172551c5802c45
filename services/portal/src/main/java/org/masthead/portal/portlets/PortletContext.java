package org.masthead.portal.portlets;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.masthead.platform.http.ServiceClient;
import org.masthead.platform.json.Json;
import org.masthead.platform.kit.Widget;
import org.masthead.platform.kit.Words;
import org.masthead.platform.pages.DataTree;
import org.masthead.platform.pages.Dependencies;
import org.masthead.platform.pages.Excerpt;
import org.masthead.platform.pages.PageRequest;
import org.masthead.platform.sites.Site;
import org.masthead.platform.url.Query;
import org.masthead.portal.feeds.Feeds;
import org.masthead.portal.workspaces.Portlet;

/** One portlet's part of one page. What it reads through here is noted, so the page is cached exactly. */
public final class PortletContext {
    private final Surroundings around;
    private final DataTree tree = DataTree.page("", "");
    private final List<Consumer<PageRequest>> dependencies = new ArrayList<>();
    private @Nullable String title;
    private @Nullable String note;
    private @Nullable String editorsNote;
    private boolean hidden;

    public PortletContext(Surroundings around) {
        this.around = around;
    }

    /** Where the portlet writes its element. */
    public DataTree tree() {
        return tree;
    }

    public String language() {
        return around.language();
    }

    /** The words in the page's language. */
    public String say(Words words) {
        return words.in(language());
    }

    public Site site() {
        return around.site();
    }

    /** A portlet whose output depends on this must say when it {@link #changesAt changes}. */
    public Instant now() {
        return around.now();
    }

    /** A path of the site as a link to it, under the context path. Other addresses stay as they are. */
    public String link(String address) {
        return address.matches("(?s)/(?!/).*") ? around.visit().url().contextPath() + address : address;
    }

    /** For asking other roles, as an anonymous visitor. */
    public Surroundings surroundings() {
        return around;
    }

    /** The page leaves the cache when an event names this tag. */
    public void dependsOn(String tag) {
        dependencies.add(request -> request.dependsOn(tag));
    }

    /** The page leaves the cache then. */
    public void changesAt(Instant instant) {
        dependencies.add(request -> request.changesAt(instant));
    }

    /** The title, unless the editor has given one. */
    public void suggestTitle(@Nullable String suggestion) {
        title = suggestion;
    }

    /** A remark for everybody, such as that a list is empty. */
    public void note(Words words) {
        note = say(words);
    }

    /** A remark for those who are editing the page. */
    public void tellEditors(Words words) {
        editorsNote = say(words);
    }

    /** Leaves the portlet out, except while the page is being edited. */
    public void hide(Words why) {
        hidden = true;
        tellEditors(why);
    }

    /** Waits for the content role. */
    public Excerpt.Found content(Excerpt wanted) {
        ServiceClient.Answer answer = around.askContent(
                        Excerpt.ROUTE + "?" + Query.EMPTY.with(Excerpt.PARAMETER, Json.text(wanted)), around.visit())
                .await();
        Excerpt.Found found = answer.json(Excerpt.Found.class);
        dependencies.add(request -> Dependencies.of(answer).ifPresentOrElse(request::include, request::doNotStore));
        return found;
    }

    /** The site's categories, for a settings form. Waits for the content role. */
    public List<Widget.Option> categories() {
        return around
                .askContent(Excerpt.CATEGORIES_ROUTE, around.visit())
                .await()
                .json(Excerpt.Choices.class)
                .all()
                .stream()
                .map(choice -> new Widget.Option(choice.id().toString(), Words.verbatim(choice.label())))
                .toList();
    }

    /** What was last fetched from an address that {@link PortletType#feeds} names. It never waits for that host. */
    public Feeds.Copy feed(String url) {
        dependsOn(Feeds.tag(url));
        return around.feeds().copy(url);
    }

    Loaded finish(Portlet portlet, PortletType type, PageRequest request) {
        dependencies.forEach(dependency -> dependency.accept(request));
        String own = portlet.content().title();
        return new Loaded(
                portlet,
                type.className(),
                own.isEmpty() ? requireNonNullElse(title, say(type.label())) : own,
                tree,
                note,
                editorsNote,
                hidden);
    }
}
