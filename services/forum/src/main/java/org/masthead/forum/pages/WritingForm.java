package org.masthead.forum.pages;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.masthead.forum.attachments.Attachment;
import org.masthead.forum.attachments.Attachments;
import org.masthead.forum.attachments.Transfers;
import org.masthead.forum.core.Ids;
import org.masthead.forum.messages.Body;
import org.masthead.forum.messages.Draft;
import org.masthead.forum.messages.Message;
import org.masthead.forum.messages.Visitor;
import org.masthead.platform.http.Problem;
import org.masthead.platform.kit.Fields;
import org.masthead.platform.kit.Form;
import org.masthead.platform.kit.FormData;
import org.masthead.platform.kit.Outcome;
import org.masthead.platform.kit.Parameter;
import org.masthead.platform.kit.Parameters;
import org.masthead.platform.kit.State;
import org.masthead.platform.kit.Ui;
import org.masthead.platform.kit.Upload;
import org.masthead.platform.kit.Widget;
import org.masthead.platform.kit.Words;

/**
 * The form for a new or edited message. A browser cannot be made to send a file twice, so files are stored before
 * anything else is checked, and stay ticked through previews and corrections. That is why the action checks the fields.
 */
final class WritingForm {
    static final Words SAVE = Words.of("Save", "Speichern");
    static final Parameter<Long> VERSION = Parameters.integer("version", Words.verbatim("version"), 0, Long.MAX_VALUE)
            .shownAs(Widget.HIDDEN)
            .orElse(0L);
    static final Parameter<Boolean> ALERT = Parameters.flag(
            "alert", Words.of("Mail me what is posted here", "Neue Beiträge hierzu per E-Mail erhalten"));

    /** Hidden from people. What fills it in is a program, and is told what a held message's author is. */
    static final Parameter<String> TRAP = text(
            "website",
            Words.of("Leave this empty", "Bitte leer lassen"),
            Widget.input("text").with("hidden", "hidden").with("autocomplete", "off"));

    private static final Parameter<String> SUBJECT =
            text("subject", Words.of("Subject", "Betreff"), needed(Widget.input("text")));
    private static final Parameter<String> TOPIC = Parameters.choice("topic", Words.of("Topic", "Thema"));
    private static final Parameter<String> NAME = text(
            "name",
            Words.of("Your name", "Ihr Name"),
            needed(Widget.input("text").with("autocomplete", "name")));
    private static final Parameter<String> EMAIL = Parameters.email(
                    "email", Words.of("E-mail address (optional)", "E-Mail-Adresse (freiwillig)"))
            .hint(
                    "It is never shown. It is used only to tell you why, should your message be rejected.",
                    "Sie wird nie angezeigt und dient nur dazu, Ihnen den Grund einer Ablehnung mitzuteilen.");
    private static final Parameter<String> BODY =
            text("body", Words.of("Message", "Beitrag"), needed(Widget.TEXT_AREA.with("rows", "9")));
    private static final Parameter<Boolean> HTML =
            Parameters.flag("html", Words.of("My message is written in HTML", "Mein Beitrag ist in HTML geschrieben"));
    private static final Parameter<String> KEPT = Parameters.choice(
                    "kept", Words.of("Attached files", "Angehängte Dateien"))
            .shownAs(Widget.CHECKBOXES)
            .array(0, 2 * Attachments.MOST);
    private static final Parameter<String> FILES = Parameters.file(
                    "attachments", Words.of("Attach files", "Dateien anhängen"))
            .array(0, 1000);

    static final Form<Writing> FORM = Form.<Writing>of(
                    "message",
                    Ui.<Writing>when(writing -> writing.topics != null, Fields.field(SUBJECT)),
                    Ui.<Writing>when(
                            writing -> writing.topics != null && !writing.topics.isEmpty(),
                            Fields.<Writing>choice(TOPIC, WritingForm::topics)),
                    Ui.<Writing>when(Writing::byGuest, Ui.stack(Fields.field(NAME), Fields.field(EMAIL))),
                    Fields.field(BODY),
                    Fields.field(HTML),
                    Fields.field(TRAP),
                    WritingForm::files,
                    Ui.<Writing>when(writing -> writing.edited == null && !writing.byGuest(), Fields.field(ALERT)),
                    Fields.field(VERSION),
                    Fields.<Writing>button(
                            "post",
                            writing -> writing.edited == null ? Words.of("Post", "Absenden") : SAVE,
                            Ui.Tone.PRIMARY),
                    Fields.button("preview", Words.of("Preview", "Vorschau"), Ui.Tone.NEUTRAL))
            .starting(WritingForm::start)
            .on(
                    "post",
                    (state, data) -> data.find(TRAP).isPresent()
                            ? WritingPages.trapped(state.model().sheet)
                            : checked(state.model(), data)
                                    .map(draft -> state.model().submit.apply(draft, data))
                                    .orElseGet(Outcome.Stay::new))
            .on("preview", (state, data) -> {
                checked(state.model(), data).ifPresent(draft -> preview(state.model(), draft, data));
                return new Outcome.Stay();
            });

    private WritingForm() {}

    private static Parameter<String> text(String name, Words label, Widget widget) {
        return Parameters.of(name, label, widget, text -> text, text -> text);
    }

    private static Widget needed(Widget widget) {
        return widget.with("required", "required");
    }

    private static List<Widget.Option> topics(Writing writing) {
        return Stream.concat(
                        Stream.of(new Widget.Option("", ThreadListPage.WITHOUT_TOPIC)),
                        requireNonNull(writing.topics).stream()
                                .map(topic ->
                                        new Widget.Option(Long.toString(topic.number()), Words.verbatim(topic.name()))))
                .toList();
    }

    private static void files(State<? extends Writing> state) {
        Writing writing = state.model();
        FormData data = state.form();
        List<Widget.Option> known =
                writing.filesAmong(Stream.concat(data.raw(KEPT.name()).stream(), data.all(KEPT).stream())).stream()
                        .map(file -> new Widget.Option(
                                Long.toString(file.id()), Words.verbatim(file.name() + " (" + file.size() + ")")))
                        .toList();
        if (!known.isEmpty()) {
            Fields.<Writing>choice(KEPT, _ -> known).write(state);
        }
        if (writing.sheet.reader().mayAttach()) {
            Words hint = Words.of("Up to %s files of %s each.", "Bis zu %s Dateien mit je %s.")
                    .with(Attachments.MOST, Attachment.size(new Transfers(writing.sheet.visitor()).limit()));
            Fields.field(FILES.hint(hint.english(), hint.german())).write(state);
        }
    }

    private static void start(Writing writing, FormData data) {
        data.set(TOPIC, writing.topic == null ? null : writing.topic.toString());
        Message message = writing.edited;
        if (message != null) {
            data.set(SUBJECT, message.subject())
                    .set(BODY, message.body().source())
                    .set(HTML, message.body().format() == Body.Format.HTML)
                    .set(VERSION, message.version())
                    .setAll(
                            KEPT,
                            writing.files.stream()
                                    .map(file -> Long.toString(file.id()))
                                    .toList());
        }
    }

    /** Empty if anything is wrong, all of which the form then shows. */
    private static Optional<Draft> checked(Writing writing, FormData data) {
        Visitor visitor = writing.sheet.visitor();
        var kept = new ArrayList<>(data.all(KEPT));
        for (Upload upload : data.uploads(FILES)) {
            noting(data, () -> {
                Attachments.requireRoom(kept.size() + 1);
                kept.add(Long.toString(new Transfers(visitor).upload(upload).id()));
            });
        }
        data.setAll(KEPT, kept);
        var draft = new Draft(
                data.find(SUBJECT).orElse(null),
                data.find(BODY).orElse(""),
                data.get(HTML) ? Body.Format.HTML : Body.Format.PLAIN,
                data.find(TOPIC).map(Ids.TOPIC::id).orElse(null),
                kept.stream().map(Ids.ATTACHMENT::id).toList(),
                data.find(NAME).orElse(null),
                data.find(EMAIL).orElse(null));
        if (writing.topics != null) {
            noting(data, draft::checkedSubject);
        }
        if (writing.byGuest()) {
            noting(data, () -> draft.checkedSender(visitor));
        }
        noting(data, draft::checkedBody);
        return data.valid() ? Optional.of(draft) : Optional.empty();
    }

    private static void noting(FormData data, Runnable step) {
        try {
            step.run();
        } catch (Problem problem) {
            if (problem.status() >= 500 || problem.status() == 401) {
                throw problem;
            }
            data.refuse(problem, ForumPages.PHRASES);
        }
    }

    private static void preview(Writing writing, Draft draft, FormData data) {
        List<String> kept = data.all(KEPT);
        writing.preview = new Writing.Preview(
                writing.topics == null ? "" : draft.checkedSubject(),
                draft.checkedBody(),
                writing.edited == null ? draft.checkedSender(writing.sheet.visitor()) : writing.edited.sender(),
                writing.filesAmong(kept.stream()).stream()
                        .filter(file -> kept.contains(Long.toString(file.id())))
                        .toList());
    }
}
