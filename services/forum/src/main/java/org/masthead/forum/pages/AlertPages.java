package org.masthead.forum.pages;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.masthead.forum.alerts.Alert;
import org.masthead.forum.alerts.Alerts;
import org.masthead.forum.messages.ForumThread;
import org.masthead.forum.messages.Visitor;
import org.masthead.platform.kit.Fields;
import org.masthead.platform.kit.Form;
import org.masthead.platform.kit.Notice;
import org.masthead.platform.kit.Outcome;
import org.masthead.platform.kit.Parameter;
import org.masthead.platform.kit.Parameters;
import org.masthead.platform.kit.Ui;
import org.masthead.platform.kit.Widget;
import org.masthead.platform.kit.Words;
import org.masthead.platform.pages.DataTree;
import org.masthead.platform.pages.PageReply;

/** A user's alerts, and the end of one from a link in its mail. */
final class AlertPages {
    private static final Notice SAVED =
            new Notice("Your alerts have been saved.", "Ihre Benachrichtigungen wurden gespeichert.");
    private static final Words STOP = Words.of("Stop these mails", "Diese E-Mails abbestellen");

    /**
     * One choice of frequency for some alerts.
     *
     * @param threads their ids; null for the whole forum
     */
    private record Choice(Sheet sheet, @Nullable List<Long> threads, Alert.@Nullable Frequency present, String back) {}

    private static final Form<Choice> OF_FORUM =
            form("forum-alert", Words.of("Mail me everything that is posted here", "Alle neuen Beiträge per E-Mail"));
    private static final Form<Choice> OF_THREADS = form(
            "thread-alerts", Words.of("For all the threads that I follow", "Für alle Diskussionen, denen ich folge"));
    private static final Form<Choice> OF_THREAD = form(
            "thread-alert",
            Words.of("Mail me what is posted in this thread", "Neue Beiträge dieser Diskussion per E-Mail"));

    private AlertPages() {}

    private static Form<Choice> form(String name, Words label) {
        Parameter<String> frequency = Parameters.choice("frequency", label)
                .shownAs(Widget.RADIO_BUTTONS)
                .required();
        List<Widget.Option> options = Stream.of(Alert.Frequency.INSTANT, Alert.Frequency.DAILY, Alert.Frequency.OFF)
                .map(each -> new Widget.Option(each.word(), label(each)))
                .toList();
        return Form.<Choice>of(
                        name,
                        Fields.choice(frequency, _ -> options),
                        Fields.button("save", WritingForm.SAVE, Ui.Tone.PRIMARY))
                .starting((choice, data) -> data.set(
                        frequency,
                        choice.present() == null ? null : choice.present().word()))
                .on("save", (state, data) -> save(state.model(), Alert.Frequency.of(data.get(frequency))));
    }

    private static Words label(Alert.Frequency frequency) {
        return switch (frequency) {
            case INSTANT -> Words.of("At once", "Sofort");
            case DAILY -> Words.of("In a daily digest", "Als Tagesübersicht");
            case OFF -> Words.of("Not at all", "Gar nicht");
        };
    }

    private static Outcome save(Choice choice, Alert.Frequency frequency) {
        Visitor visitor = choice.sheet().visitor();
        var alerts = new Alerts(visitor.desk());
        if (choice.threads() == null) {
            alerts.set(visitor, null, frequency);
        } else {
            choice.threads().forEach(thread -> alerts.set(visitor, thread, frequency));
        }
        return Outcome.go(choice.sheet().at(choice.back()), SAVED);
    }

    static PageReply overview(Sheet sheet) {
        sheet.reader().identity().requireSignedIn();
        var alerts = new Alerts(sheet.visitor().desk());
        List<Alert> own = alerts.of(sheet.reader()).stream()
                .filter(alert -> alert.threadId() != null)
                .toList();
        List<Long> ids =
                own.stream().map(alert -> requireNonNull(alert.threadId())).toList();
        List<Alert.Frequency> used =
                own.stream().map(Alert::frequency).distinct().toList();
        var whole = new Choice(sheet, null, alerts.frequency(sheet.reader(), null), "/alerts/");
        var threads = new Choice(sheet, ids, used.size() == 1 ? used.getFirst() : null, "/alerts/");
        return ForumXml.act(sheet, OF_FORUM, whole)
                .or(() -> ForumXml.act(sheet, OF_THREADS, threads))
                .orElseGet(() -> {
                    ForumXml xml = ForumXml.page(sheet, "alerts", ForumXml.Mode.ALERTS, ForumXml.Mode.ALERTS.label);
                    DataTree tree = xml.tree().open("forum:forumAlerts");
                    xml.form(OF_FORUM, whole).tree().close().open("forum:threadAlerts");
                    if (!own.isEmpty()) {
                        xml.form(OF_THREADS, threads);
                    }
                    tree.close().open("forum:threadAlertList");
                    Map<Long, ForumThread> byId = sheet.visitor().threads().byId(ids);
                    own.forEach(alert -> Optional.ofNullable(byId.get(alert.threadId()))
                            .filter(thread -> thread.isVisibleTo(sheet.reader()))
                            .ifPresent(thread -> tree.open("forum:threadAlert")
                                    .attribute("url", sheet.at(thread.path()))
                                    .attribute("editURL", sheet.at("/threads/" + thread.id() + "/alert/"))
                                    .element("subject", sheet.say(thread.title()))
                                    .element("frequency", sheet.say(label(alert.frequency())))
                                    .close()));
                    return xml.reply();
                });
    }

    static PageReply ofThread(Sheet sheet, long id) {
        sheet.reader().identity().requireSignedIn();
        ForumThread thread = sheet.visitor().thread(id).thread();
        var choice = new Choice(
                sheet, List.of(id), new Alerts(sheet.visitor().desk()).frequency(sheet.reader(), id), thread.path());
        return ForumXml.act(sheet, OF_THREAD, choice)
                .orElseGet(() -> ForumXml.page(sheet, "form", ForumXml.Mode.ALERTS, thread.title())
                        .form(OF_THREAD, choice)
                        .reply());
    }

    /**
     * The token is all that is needed, since a mail program posts here without cookies and follows no redirect (RFC
     * 8058). A GET only asks, because mail scanners open links.
     */
    static PageReply unsubscribe(Sheet sheet, String token) {
        sheet.request().doNotStore();
        var alerts = new Alerts(sheet.visitor().desk());
        Optional<Alert> alert = alerts.withToken(token)
                .filter(found -> found.forum().equals(sheet.forum().key()));
        if (alert.isEmpty() && !sheet.reader().mayRead()) {
            // Without a good token, not even the name of a private forum is told.
            throw PageReply.Refusal.notFound().problem();
        }
        ForumXml xml = ForumXml.page(sheet, "form", ForumXml.Mode.ALERTS, STOP);
        if (alert.isPresent() && !sheet.isPost()) {
            return xml.form(ForumXml.button(STOP), sheet).reply();
        }
        alert.ifPresent(found -> alerts.end(sheet.visitor().caller(), found));
        return xml.notice(Words.of("You will get no more of these mails.", "Sie erhalten diese E-Mails nicht mehr."))
                .reply();
    }
}
