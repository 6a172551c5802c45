package org.masthead.forum.pages;

import java.util.function.Consumer;
import org.masthead.forum.alerts.Alert;
import org.masthead.forum.alerts.Alerts;
import org.masthead.forum.core.Ids;
import org.masthead.forum.messages.DeleteMessage;
import org.masthead.forum.messages.EditMessage;
import org.masthead.forum.messages.ForumThread;
import org.masthead.forum.messages.Message;
import org.masthead.forum.messages.OpenThread;
import org.masthead.forum.messages.PostMessage;
import org.masthead.forum.messages.Visitor;
import org.masthead.platform.forum.CommentedItem;
import org.masthead.platform.http.Version;
import org.masthead.platform.kit.Fields;
import org.masthead.platform.kit.Form;
import org.masthead.platform.kit.FormData;
import org.masthead.platform.kit.Notice;
import org.masthead.platform.kit.Outcome;
import org.masthead.platform.kit.Ui;
import org.masthead.platform.kit.Words;
import org.masthead.platform.pages.PageReply;

/** Starting a thread, commenting, replying, editing and deleting. */
final class WritingPages {
    static final Words NEW_THREAD = Words.of("Start a thread", "Diskussion beginnen");
    static final Words NEW_COMMENT = Words.of("Write a comment", "Kommentar schreiben");
    static final Words REPLY = Words.of("Reply", "Antworten");

    private static final Words DELETE = Words.of("Delete the message", "Beitrag löschen");
    private static final Notice POSTED =
            new Notice("Your message has been posted.", "Ihr Beitrag wurde veröffentlicht.");
    private static final Notice SAVED = new Notice("The message has been saved.", "Der Beitrag wurde gespeichert.");
    private static final Notice DELETED = new Notice("The message has been deleted.", "Der Beitrag wurde gelöscht.");
    private static final Notice HELD = new Notice(
            "Thank you. Your message will be shown once a moderator has approved it.",
            "Vielen Dank. Ihr Beitrag erscheint, sobald die Moderation ihn freigegeben hat.");

    private static final Form<MessagePage> DELETION = Form.<MessagePage>of(
                    "delete", Fields.button("delete", DELETE, Ui.Tone.DANGER))
            .on("delete", (state, _) -> {
                MessagePage page = state.model();
                Visitor visitor = page.sheet().visitor();
                new DeleteMessage(visitor).apply(page.at());
                ForumThread thread = page.at().in().thread();
                return page.back(
                        page.sheet().at(visitor.threads().find(thread.id()).isPresent() ? thread.path() : "/"),
                        DELETED);
            });

    private WritingPages() {}

    static PageReply thread(Sheet sheet) {
        sheet.requireListing().reader().requirePoster();
        Long topic = sheet.request()
                .parameter(ThreadListPage.TOPIC)
                .filter(text -> text.matches("[0-9]{1,18}"))
                .map(Long::valueOf)
                .orElse(null);
        var writing = new Writing(
                sheet,
                null,
                true,
                topic,
                (draft, data) -> posted(sheet, new PostMessage(sheet.visitor(), draft).asThread(null), data));
        return serve(writing, NEW_THREAD, _ -> {});
    }

    static PageReply comment(Sheet sheet, long number) {
        CommentedItem item = sheet.visitor().item(Ids.ITEM.id(number));
        sheet.reader().requirePoster();
        var writing = new Writing(
                sheet,
                null,
                false,
                null,
                (draft, data) -> posted(sheet, new PostMessage(sheet.visitor(), draft).asCommentOn(item), data));
        return serve(writing, Words.of("Comment on %s", "Kommentar zu %s").with(item.title()), _ -> {});
    }

    /** If the thread is locked while somebody writes, the form comes back with their text and says so. */
    static PageReply reply(Sheet sheet, long id) {
        OpenThread.At at = sheet.visitor().message(id);
        sheet.reader()
                .require(sheet.isPost() ? sheet.reader().mayPost() : at.mayReply(), "No more replies are taken here.");
        var writing = new Writing(
                sheet,
                null,
                false,
                null,
                (draft, data) -> posted(sheet, new PostMessage(sheet.visitor(), draft).asReplyTo(at), data));
        return serve(writing, REPLY, new MessagePage(sheet, at)::quote);
    }

    static PageReply edit(Sheet sheet, long id) {
        MessagePage page = MessagePage.open(sheet, id);
        OpenThread.At at = page.at();
        if (!sheet.isPost() || !at.mayDelete()) {
            EditMessage.requireAllowed(at);
        }
        page.fromQueue();
        ForumThread thread = at.in().thread();
        var writing =
                new Writing(sheet, at.message(), thread.beginsWith(at.message()), thread.topicId(), (draft, data) -> {
                    Message saved = new EditMessage(sheet.visitor())
                            .apply(at, new Version(data.get(WritingForm.VERSION)), draft);
                    return page.backToMessage(
                            saved.isApproved() || sheet.reader().moderates() ? SAVED : HELD);
                });
        return serve(writing, Words.of("Edit the message", "Beitrag bearbeiten"), _ -> {});
    }

    static PageReply delete(Sheet sheet, long id) {
        MessagePage page = MessagePage.open(sheet, id);
        DeleteMessage.requireAllowed(page.at());
        return page.serve(
                DELETION,
                DELETE,
                Words.of(
                        "This cannot be undone. Replies to the message stay.",
                        "Das lässt sich nicht rückgängig machen. Antworten auf den Beitrag bleiben erhalten."));
    }

    static Outcome trapped(Sheet sheet) {
        sheet.visitor()
                .desk()
                .platform()
                .meters()
                .counter("masthead.forum.trapped")
                .increment();
        return Outcome.go(sheet.at("/"), HELD);
    }

    private static PageReply serve(Writing writing, Words title, Consumer<ForumXml> context) {
        Sheet sheet = writing.sheet;
        sheet.request().doNotStore();
        return ForumXml.act(sheet, WritingForm.FORM, writing).orElseGet(() -> {
            ForumXml xml = ForumXml.page(sheet, "form", ForumXml.Mode.THREADS, title);
            if (sheet.reader().isHeld()) {
                xml.note(Words.of(
                        "A moderator reads each message before it is shown.",
                        "Jeder Beitrag wird von der Moderation gelesen, bevor er erscheint."));
            }
            context.accept(xml);
            Writing.Preview preview = writing.preview;
            if (preview != null) {
                xml.tree().open("forum:preview").attribute("title", sheet.say(Words.of("Preview", "Vorschau")));
                new MessageXml(sheet, xml.tree(), MessageXml.Actions.NONE)
                        .preview(preview.subject(), preview.body(), preview.sender(), preview.files());
                xml.tree().close();
            }
            return xml.form(WritingForm.FORM, writing).reply();
        });
    }

    /** A guest cannot be recognised again, and so is not shown a message that waits. */
    private static Outcome posted(Sheet sheet, Message message, FormData data) {
        Visitor visitor = sheet.visitor();
        if (data.get(WritingForm.ALERT)) {
            new Alerts(visitor.desk()).set(visitor, message.threadId(), Alert.Frequency.INSTANT);
        }
        Notice notice = message.isApproved() ? POSTED : HELD;
        return visitor.threads()
                .find(message.threadId())
                .filter(thread -> thread.isVisibleTo(sheet.reader()))
                .<Outcome>map(thread -> message.isVisibleTo(sheet.reader())
                        ? new Outcome.Go(
                                notice.on(ThreadPage.pageOf(sheet, thread, message.id())) + "#message-" + message.id())
                        : Outcome.go(sheet.at(thread.path()), notice))
                .orElseGet(() -> Outcome.go(sheet.at("/"), notice));
    }
}
