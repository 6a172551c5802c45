package org.masthead.forum.pages;

import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.masthead.forum.core.Ids;
import org.masthead.forum.forums.Forum;
import org.masthead.forum.forums.Reader;
import org.masthead.forum.moderation.ModerationQueue;
import org.masthead.platform.identity.Identity;
import org.masthead.platform.kit.Fields;
import org.masthead.platform.kit.Form;
import org.masthead.platform.kit.Notice;
import org.masthead.platform.kit.Outcome;
import org.masthead.platform.kit.State;
import org.masthead.platform.kit.Ui;
import org.masthead.platform.kit.Words;
import org.masthead.platform.pages.DataTree;
import org.masthead.platform.pages.PageReply;

/** Writes what every page of a forum has, as {@code schemas/forum.xsd} describes it, and leaves the view to the page. */
record ForumXml(Sheet sheet, DataTree tree) {
    static final String NAMESPACE = "http://www.arsdigita.com/forum/1.0";

    enum Mode {
        THREADS("/", Words.of("Threads", "Diskussionen")),
        TOPICS("/topics/", Words.of("Topics", "Themen")),
        ALERTS("/alerts/", Words.of("Alerts", "Benachrichtigungen")),
        MODERATION("/moderation/", Words.of("Moderation", "Moderation"));

        final String path;

        @SuppressWarnings("ImmutableEnumChecker") // Words is a record of two strings.
        final Words label;

        Mode(String path, Words label) {
            this.path = path;
            this.label = label;
        }
    }

    /** Opens a page, and in it {@code forum:forum} with its modes. */
    static ForumXml page(Sheet sheet, String pageClass, Mode mode, Words title) {
        return page(sheet, pageClass, mode, title, "/");
    }

    /** @param feedOf the path whose feed the page offers */
    static ForumXml page(Sheet sheet, String pageClass, Mode mode, Words title, String feedOf) {
        Forum forum = sheet.forum();
        DataTree tree = DataTree.page(Ids.ROLE, pageClass)
                .attribute("xmlns:forum", NAMESPACE)
                .attribute("url", sheet.request().url())
                .attribute("feed", forum.holdsComments() ? null : sheet.at(feedOf + Feeds.NAME))
                .element("bebop:title", sheet.say(title))
                .element("forum:name", sheet.say(forum.name()))
                .element("forum:introduction", forum.introduction());
        var xml = new ForumXml(sheet, tree);
        xml.user();
        tree.open("forum:forum");
        xml.modes(mode);
        Notice.asked(sheet.request()).ifPresent(xml::notice);
        return xml;
    }

    private void user() {
        Identity identity = sheet.reader().identity();
        tree.open("ui:userBanner");
        if (identity.signedIn()) {
            tree.attribute("screenName", identity.name())
                    .attribute("signOutLabel", sheet.say(Words.of("Sign out", "Abmelden")))
                    .attribute("logoutURL", sheet.request().url().inApplication("/login/", "/sign-out/"));
        } else {
            tree.attribute("loginExcursionURL", sheet.signInFor(sheet.request().url()));
        }
        tree.close();
    }

    private void modes(Mode selected) {
        Reader reader = sheet.reader();
        for (Mode mode : Mode.values()) {
            boolean offered = switch (mode) {
                case THREADS, TOPICS -> !sheet.forum().holdsComments();
                case ALERTS -> reader.identity().signedIn();
                case MODERATION -> reader.moderates();
            };
            if (offered) {
                long waiting = mode == Mode.MODERATION ? new ModerationQueue(sheet.sql(), sheet.forum()).size() : 0;
                tree.open("forum:forumMode")
                        .attribute("mode", mode.name().toLowerCase(Locale.ROOT))
                        .attribute("url", sheet.at(mode.path))
                        .attribute("label", sheet.say(mode.label) + (waiting > 0 ? " (" + waiting + ")" : ""))
                        .attribute("selected", mode == selected ? 1 : 0)
                        .close();
            }
        }
    }

    /** What has just happened. */
    ForumXml notice(Words words) {
        tree.element("forum:notice", sheet.say(words));
        return this;
    }

    /** How things stand, or what a form will do. */
    ForumXml note(Words words) {
        tree.element("forum:note", sheet.say(words));
        return this;
    }

    /** In an open list of options, a link. */
    void option(String name, Words label, Object target) {
        option(name, label, target, null);
    }

    /** @param method {@code post} where a theme may post to the address and so skip the page that asks first */
    void option(String name, Words label, Object target, @Nullable String method) {
        tree.open("bebop:link")
                .attribute("name", name)
                .attribute("href", target)
                .attribute("method", method)
                .element("bebop:label", sheet.say(label))
                .close();
    }

    <M> ForumXml form(Form<M> form, M model) {
        form.write(new State<>(sheet.interaction(), tree, model));
        return this;
    }

    PageReply reply() {
        return new PageReply.Tree(tree, sheet.language());
    }

    /** Runs a form's action if it was posted. Empty if the page is to be shown. */
    static <M> Optional<PageReply> act(Sheet sheet, Form<M> form, M model) {
        return !sheet.isPost()
                ? Optional.empty()
                : form.act(new State<>(sheet.interaction(), DataTree.page("", ""), model))
                        .filter(Outcome.Go.class::isInstance)
                        .map(go -> seeOther(((Outcome.Go) go).location()));
    }

    /** The form of a page that acts on any POST, for a visitor who came by a link. */
    static <M> Form<M> button(Words label) {
        return Form.<M>of("confirm", Fields.button("confirm", label, Ui.Tone.PRIMARY));
    }

    static PageReply seeOther(Object location) {
        return new PageReply.Redirect(303, location.toString(), false);
    }
}
