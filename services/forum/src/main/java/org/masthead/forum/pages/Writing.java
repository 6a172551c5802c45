package org.masthead.forum.pages;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.masthead.forum.attachments.Attachment;
import org.masthead.forum.attachments.Attachments;
import org.masthead.forum.forums.Topics;
import org.masthead.forum.messages.Body;
import org.masthead.forum.messages.Draft;
import org.masthead.forum.messages.Message;
import org.masthead.platform.kit.FormData;
import org.masthead.platform.kit.Outcome;

/** One use of the {@link WritingForm}: what is being written, and what becomes of it. */
final class Writing {
    /** What the preview button asked to be shown. */
    record Preview(String subject, Body body, Message.Sender sender, List<Attachment> files) {}

    final Sheet sheet;

    /** The message that is being edited, if one is. */
    final @Nullable Message edited;

    /** The files that it has. */
    final List<Attachment> files;

    /** The topics to choose from; null unless this is a thread's first message, which alone has a subject to type. */
    final @Nullable List<Topics.Topic> topics;

    final @Nullable Long topic;

    /** Stores the draft, and says where to go. */
    final BiFunction<Draft, FormData, Outcome> submit;

    @Nullable
    Preview preview;

    Writing(
            Sheet sheet,
            @Nullable Message edited,
            boolean first,
            @Nullable Long topic,
            BiFunction<Draft, FormData, Outcome> submit) {
        this.sheet = sheet;
        this.edited = edited;
        this.files = edited == null
                ? List.of()
                : new Attachments(sheet.sql()).of(List.of(edited)).getOrDefault(edited.id(), List.of());
        this.topics = first ? new Topics(sheet.sql(), sheet.forum()).all() : null;
        this.topic = topic;
        this.submit = submit;
    }

    boolean byGuest() {
        return !sheet.reader().identity().signedIn();
    }

    /** The message's own files, and those of these uploads that are the writer's. */
    List<Attachment> filesAmong(Stream<String> ids) {
        List<Long> numbers =
                ids.filter(id -> id.matches("[0-9]{1,18}")).map(Long::valueOf).toList();
        List<Attachment> waiting =
                numbers.isEmpty() ? List.of() : new Attachments(sheet.sql()).waiting(sheet.reader(), numbers);
        return Stream.concat(files.stream(), waiting.stream()).toList();
    }
}
