package org.masthead.forum.pages;

import java.util.List;
import org.masthead.forum.messages.OpenThread;
import org.masthead.platform.kit.Form;
import org.masthead.platform.kit.Notice;
import org.masthead.platform.kit.Outcome;
import org.masthead.platform.kit.Words;
import org.masthead.platform.pages.PageReply;
import org.masthead.platform.url.Url;

/** A page that does something to one message, and afterwards leads back to where the visitor came from. */
record MessagePage(Sheet sheet, OpenThread.At at) {
    static MessagePage open(Sheet sheet, long id) {
        sheet.request().doNotStore();
        return new MessagePage(sheet, sheet.visitor().message(id));
    }

    /** Shows the message above a form. */
    PageReply serve(Form<MessagePage> form, Words title, Words note) {
        boolean fromQueue = fromQueue();
        return ForumXml.act(sheet, form, this).orElseGet(() -> {
            ForumXml xml = ForumXml.page(
                            sheet, "form", fromQueue ? ForumXml.Mode.MODERATION : ForumXml.Mode.THREADS, title)
                    .note(note);
            quote(xml);
            return xml.form(form, this).reply();
        });
    }

    void quote(ForumXml xml) {
        xml.tree()
                .open("forum:context")
                .attribute("title", sheet.say(at.in().thread().title()));
        new MessageXml(sheet, xml.tree(), MessageXml.Actions.NONE).write(at.in(), List.of(at.message()));
        xml.tree().close();
    }

    /** From then on, the page's form keeps the answer. */
    boolean fromQueue() {
        return sheet.reader().moderates()
                && !sheet.interaction().state(MessageXml.FROM).isEmpty();
    }

    Outcome.Go back(Url usually, Notice notice) {
        return new Outcome.Go(
                notice.on(fromQueue() ? sheet.at("/moderation/") : usually).toString());
    }

    Outcome.Go backToMessage(Notice notice) {
        long id = at.message().id();
        Outcome.Go page = back(ThreadPage.pageOf(sheet, at.in().thread(), id), notice);
        return fromQueue() ? page : new Outcome.Go(page.location() + "#message-" + id);
    }
}
