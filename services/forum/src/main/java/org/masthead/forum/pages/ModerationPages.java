package org.masthead.forum.pages;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.masthead.forum.forums.SaveForum;
import org.masthead.forum.messages.ForumThread;
import org.masthead.forum.messages.Message;
import org.masthead.forum.messages.OpenThread;
import org.masthead.forum.messages.Visitor;
import org.masthead.forum.moderation.Moderate;
import org.masthead.forum.moderation.ModerationQueue;
import org.masthead.platform.http.Version;
import org.masthead.platform.kit.Confirmation;
import org.masthead.platform.kit.Fields;
import org.masthead.platform.kit.Form;
import org.masthead.platform.kit.Notice;
import org.masthead.platform.kit.Outcome;
import org.masthead.platform.kit.Parameter;
import org.masthead.platform.kit.Parameters;
import org.masthead.platform.kit.Ui;
import org.masthead.platform.kit.Widget;
import org.masthead.platform.kit.Words;
import org.masthead.platform.pages.PageReply;

/** The queue, and what moderators and reporting readers do. A step that needs no input is taken by any POST. */
final class ModerationPages {
    static final Words DELETE_THREAD = Words.of("Delete the thread", "Diskussion löschen");

    private static final int PAGE_SIZE = 25;
    private static final Words APPROVE = Words.of("Approve the message", "Beitrag freigeben");
    private static final Words REJECT = Words.of("Reject the message", "Beitrag ablehnen");
    private static final Words KEEP = Words.of("Keep the message", "Beitrag behalten");
    private static final Words REPORT = Words.of("Report the message", "Beitrag melden");
    private static final Notice APPROVED =
            new Notice("The message has been approved.", "Der Beitrag wurde freigegeben.");
    private static final Notice REJECTED = new Notice("The message has been rejected.", "Der Beitrag wurde abgelehnt.");
    private static final Notice CHANGED = new Notice(
            "The message has changed since you saw it, and is not approved yet.",
            "Der Beitrag wurde inzwischen geändert und ist noch nicht freigegeben.");
    private static final Notice KEPT =
            new Notice("The reports have been dismissed.", "Die Meldungen wurden verworfen.");
    private static final Notice REPORTED = new Notice(
            "Thank you. A moderator will look at the message.",
            "Vielen Dank. Die Moderation sieht sich den Beitrag an.");
    private static final Notice ARRANGED = new Notice("The thread has been changed.", "Die Diskussion wurde geändert.");
    private static final Notice DELETED = new Notice("The thread has been deleted.", "Die Diskussion wurde gelöscht.");
    private static final Notice SAVED = new Notice("The setting has been saved.", "Die Einstellung wurde gespeichert.");

    private static final Parameter<String> REASON = Parameters.textArea(
                    "reason", Words.of("Reason", "Grund"), Moderate.LONGEST_REASON)
            .required();
    private static final Parameter<String> MODE = Parameters.choice("mode", Words.of("New messages", "Neue Beiträge"))
            .shownAs(Widget.RADIO_BUTTONS)
            .required();
    private static final List<Widget.Option> MODES = List.of(
            new Widget.Option(
                    "open",
                    Words.of(
                            "Are shown at once, unless they are a guest's",
                            "Erscheinen sofort, außer denen von Gästen")),
            new Widget.Option("premoderated", Words.of("Wait for a moderator", "Warten auf die Moderation")));

    enum Switch {
        PIN,
        UNPIN,
        LOCK,
        UNLOCK;

        String word() {
            return name().toLowerCase(Locale.ROOT);
        }

        Words label() {
            return switch (this) {
                case PIN -> Words.of("Pin", "Anheften");
                case UNPIN -> Words.of("Unpin", "Lösen");
                case LOCK -> Words.of("Lock", "Schließen");
                case UNLOCK -> Words.of("Unlock", "Öffnen");
            };
        }

        boolean suits(ForumThread thread) {
            return switch (this) {
                case PIN -> thread.rootId() != null && !thread.pinned();
                case UNPIN -> thread.pinned();
                case LOCK -> !thread.locked();
                case UNLOCK -> thread.locked();
            };
        }

        Moderate.Arrangement arrangement() {
            return switch (this) {
                case PIN, UNPIN -> new Moderate.Arrangement(this == PIN, null);
                case LOCK, UNLOCK -> new Moderate.Arrangement(null, this == LOCK);
            };
        }
    }

    private record Doomed(Sheet sheet, OpenThread thread) {}

    private static final Form<Sheet> SETTING = Form.<Sheet>of(
                    "moderation",
                    Fields.choice(MODE, _ -> MODES),
                    Fields.button("save", WritingForm.SAVE, Ui.Tone.NEUTRAL))
            .starting((sheet, data) -> data.set(MODE, sheet.forum().premoderated() ? "premoderated" : "open"))
            .on("save", (state, data) -> {
                Visitor visitor = state.model().visitor();
                new SaveForum(visitor.desk(), visitor.caller())
                        .premoderate(visitor.forum(), !data.get(MODE).equals("open"));
                return Outcome.go(state.here(), SAVED);
            });

    private static final Form<MessagePage> REJECTION = Form.<MessagePage>of(
                    "reject", Fields.field(REASON), Fields.button("reject", REJECT, Ui.Tone.DANGER))
            .on("reject", (state, data) -> {
                new Moderate(state.model().sheet().visitor())
                        .reject(state.model().at(), data.get(REASON));
                return state.model().backToMessage(REJECTED);
            });

    private static final Form<MessagePage> REPORTING = Form.<MessagePage>of(
                    "report",
                    Fields.field(REASON),
                    Fields.field(WritingForm.TRAP),
                    Fields.button("report", REPORT, Ui.Tone.PRIMARY))
            .on("report", (state, data) -> {
                MessagePage page = state.model();
                if (data.find(WritingForm.TRAP).isEmpty()) {
                    new Moderate(page.sheet().visitor()).report(page.at(), data.get(REASON));
                }
                return page.back(
                        ThreadPage.pageOf(
                                page.sheet(),
                                page.at().in().thread(),
                                page.at().message().id()),
                        REPORTED);
            });

    private static final Form<Doomed> DELETION = Confirmation.form(
            "delete",
            Words.of("Everybody's messages in it will be lost", "Die Beiträge aller Beteiligten gehen verloren"),
            DELETE_THREAD,
            (state, _) -> {
                new Moderate(state.model().sheet().visitor())
                        .delete(state.model().thread());
                Sheet sheet = state.model().sheet();
                return Outcome.go(sheet.at(sheet.forum().holdsComments() ? "/moderation/" : "/"), DELETED);
            });

    private ModerationPages() {}

    static PageReply queue(Sheet sheet) {
        sheet.reader().requireModerator();
        return ForumXml.act(sheet, SETTING, sheet).orElseGet(() -> {
            var queue = new ModerationQueue(sheet.sql(), sheet.forum());
            Paging paging = sheet.paging(PAGE_SIZE, queue.size());
            ForumXml xml = ForumXml.page(sheet, "moderation", ForumXml.Mode.MODERATION, ForumXml.Mode.MODERATION.label);
            if (paging.total() == 0) {
                xml.note(Words.of("Nothing is waiting for a moderator.", "Nichts wartet auf die Moderation."));
            }
            xml.form(SETTING, sheet).tree().open("forum:moderationQueue");
            paging.write(xml.tree(), sheet.at("/moderation/"));
            List<Message> messages = queue.messages(0, paging.offset(), PAGE_SIZE);
            Map<Long, ForumThread> threads = sheet.visitor()
                    .threads()
                    .byId(messages.stream().map(Message::threadId).toList());
            new MessageXml(sheet, xml.tree(), MessageXml.Actions.IN_QUEUE)
                    .write(
                            messages.stream()
                                    .filter(message -> threads.containsKey(message.threadId()))
                                    .toList(),
                            message -> new OpenThread(
                                    sheet.reader(), requireNonNull(threads.get(message.threadId())), null));
            return xml.reply();
        });
    }

    /** If the author has edited the message since the moderator read it, it is shown again first. */
    static PageReply approve(Sheet sheet, long id) {
        sheet.reader().requireModerator();
        MessagePage page = MessagePage.open(sheet, id);
        long version = page.at().message().version();
        List<String> seen = List.of(Long.toString(version));
        if (page.at().mayApprove()
                && !sheet.interaction().state(MessageXml.SEEN).equals(seen)) {
            page.fromQueue();
            return ForumXml.seeOther(CHANGED.on(sheet.interaction().here().with(MessageXml.SEEN, seen.getFirst())));
        }
        if (sheet.isPost()) {
            new Moderate(sheet.visitor()).approve(page.at(), new Version(version));
            return ForumXml.seeOther(page.backToMessage(APPROVED).location());
        }
        return page.serve(
                ForumXml.button(APPROVE), APPROVE, Words.of("Every reader will see it.", "Er wird für alle sichtbar."));
    }

    static PageReply dismiss(Sheet sheet, long id) {
        sheet.reader().requireModerator();
        MessagePage page = MessagePage.open(sheet, id);
        if (sheet.isPost()) {
            new Moderate(sheet.visitor()).dismissReports(page.at());
            return ForumXml.seeOther(page.backToMessage(KEPT).location());
        }
        return page.serve(
                ForumXml.button(KEEP),
                KEEP,
                Words.of(
                        "It stays as it is, and leaves the queue.",
                        "Er bleibt, wie er ist, und verlässt die Warteschlange."));
    }

    static PageReply reject(Sheet sheet, long id) {
        sheet.reader().requireModerator();
        return MessagePage.open(sheet, id)
                .serve(
                        REJECTION,
                        REJECT,
                        Words.of(
                                "The reason is mailed to the author, if their address is known.",
                                "Der Grund geht per E-Mail an die Person, die den Beitrag verfasst hat, sofern ihre Adresse bekannt ist."));
    }

    static PageReply report(Sheet sheet, long id) {
        MessagePage page = MessagePage.open(sheet, id);
        Moderate.requireReportable(page.at());
        return page.serve(
                REPORTING,
                REPORT,
                Words.of("Only moderators see your report.", "Ihre Meldung sieht nur die Moderation."));
    }

    static PageReply arrange(Sheet sheet, long id, Switch step) {
        sheet.reader().requireModerator();
        OpenThread open = sheet.visitor().thread(id);
        if (sheet.isPost()) {
            new Moderate(sheet.visitor()).arrange(open, null, step.arrangement());
            return ForumXml.seeOther(ARRANGED.on(sheet.at(open.thread().path())));
        }
        return ForumXml.page(sheet, "form", ForumXml.Mode.THREADS, open.thread().title())
                .form(ForumXml.button(step.label()), sheet)
                .reply();
    }

    static PageReply deleteThread(Sheet sheet, long id) {
        sheet.reader().requireModerator();
        var doomed = new Doomed(sheet, sheet.visitor().thread(id));
        return ForumXml.act(sheet, DELETION, doomed)
                .orElseGet(() -> ForumXml.page(sheet, "form", ForumXml.Mode.THREADS, DELETE_THREAD)
                        .note(doomed.thread().thread().title())
                        .form(DELETION, doomed)
                        .reply());
    }
}
