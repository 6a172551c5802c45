package org.masthead.forum.pages;

import java.util.function.BiConsumer;
import org.masthead.forum.core.Tags;
import org.masthead.forum.forums.Topics;
import org.masthead.platform.events.Work;
import org.masthead.platform.http.Version;
import org.masthead.platform.kit.Fields;
import org.masthead.platform.kit.Form;
import org.masthead.platform.kit.Notice;
import org.masthead.platform.kit.Outcome;
import org.masthead.platform.kit.Parameter;
import org.masthead.platform.kit.Parameters;
import org.masthead.platform.kit.Ui;
import org.masthead.platform.kit.Words;
import org.masthead.platform.pages.DataTree;
import org.masthead.platform.pages.PageReply;

/** The list of topics, and the moderators' forms for them. */
final class TopicPages {
    private static final Words ADD = Words.of("Add a topic", "Thema anlegen");
    private static final Notice SAVED = new Notice("The topics have been changed.", "Die Themen wurden geändert.");
    private static final Parameter<String> NAME = Parameters.text("name", Words.of("Name", "Name"), Topics.LONGEST_NAME)
            .required();

    private record Editing(Sheet sheet, Topics.Topic topic) {}

    private static final Form<Sheet> NEW = Form.<Sheet>of(
                    "topic", Fields.field(NAME), Fields.button("add", ADD, Ui.Tone.PRIMARY))
            .on("add", (state, data) -> save(state.model(), (work, topics) -> topics.add(work, data.get(NAME))));

    private static final Form<Editing> CHANGE = Form.<Editing>of(
                    "topic",
                    Fields.field(NAME),
                    Fields.field(WritingForm.VERSION),
                    Fields.button("save", WritingForm.SAVE, Ui.Tone.PRIMARY),
                    Fields.button("delete", Words.of("Delete the topic", "Thema löschen"), Ui.Tone.DANGER))
            .starting((editing, data) -> data.set(NAME, editing.topic().name())
                    .set(WritingForm.VERSION, editing.topic().version()))
            .on(
                    "save",
                    (state, data) -> save(
                            state.model().sheet(),
                            (work, topics) -> topics.rename(
                                    work,
                                    state.model().topic().number(),
                                    new Version(data.get(WritingForm.VERSION)),
                                    data.get(NAME))))
            .onEvenIfInvalid(
                    "delete",
                    (state, _) -> save(
                            state.model().sheet(),
                            (work, topics) ->
                                    topics.delete(work, state.model().topic().number())));

    private TopicPages() {}

    static PageReply list(Sheet sheet) {
        sheet.requireRead()
                .requireListing()
                .request()
                .dependsOn(Tags.posts(sheet.forum().key()));
        ForumXml xml = ForumXml.page(sheet, "topics", ForumXml.Mode.TOPICS, ForumXml.Mode.TOPICS.label);
        DataTree tree = xml.tree().open("forum:topicOptions");
        if (sheet.reader().moderates()) {
            xml.option("post", ADD, sheet.at("/topics/new/"));
        }
        tree.close()
                .open("forum:topicList")
                .attribute("baseURL", sheet.at("/"))
                .attribute("param", ThreadListPage.TOPIC);
        for (Topics.Summary summary : new Topics(sheet.sql(), sheet.forum()).summaries()) {
            Topics.Topic topic = summary.topic();
            if (topic == null) {
                tree.open("forum:noTopicSummary")
                        .attribute("url", sheet.at("/").with(ThreadListPage.TOPIC, ThreadListPage.NO_TOPIC))
                        .attribute("label", sheet.say(ThreadListPage.WITHOUT_TOPIC));
            } else {
                tree.open("forum:topicSummary")
                        .attribute(
                                "editURL",
                                sheet.reader().moderates() ? sheet.at("/topics/" + topic.number() + "/") : null)
                        .element("id", topic.number())
                        .element("name", topic.name());
            }
            sheet.time(tree, "latestPost", summary.latestPost());
            tree.element("numThreads", summary.threads()).close();
        }
        return xml.reply();
    }

    static PageReply add(Sheet sheet) {
        sheet.requireListing().reader().requireModerator();
        return ForumXml.act(sheet, NEW, sheet)
                .orElseGet(() -> ForumXml.page(sheet, "form", ForumXml.Mode.TOPICS, ADD)
                        .form(NEW, sheet)
                        .reply());
    }

    static PageReply change(Sheet sheet, long id) {
        sheet.reader().requireModerator();
        var editing = new Editing(sheet, new Topics(sheet.sql(), sheet.forum()).get(id));
        return ForumXml.act(sheet, CHANGE, editing)
                .orElseGet(() -> ForumXml.page(
                                sheet, "form", ForumXml.Mode.TOPICS, Words.of("Change a topic", "Thema ändern"))
                        .note(Words.of(
                                "The threads of a deleted topic stay, without a topic.",
                                "Die Diskussionen eines gelöschten Themas bleiben ohne Thema erhalten."))
                        .form(CHANGE, editing)
                        .reply());
    }

    private static Outcome save(Sheet sheet, BiConsumer<Work, Topics> change) {
        sheet.visitor()
                .desk()
                .run(sheet.visitor().caller(), work -> change.accept(work, new Topics(work.sql(), sheet.forum())));
        return Outcome.go(sheet.at("/topics/"), SAVED);
    }
}
