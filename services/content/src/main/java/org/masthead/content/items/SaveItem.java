package org.masthead.content.items;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.masthead.content.access.Role;
import org.masthead.content.categories.Memberships;
import org.masthead.content.core.Editing;
import org.masthead.content.core.Names;
import org.masthead.content.folders.Move;
import org.masthead.content.folders.Node;
import org.masthead.content.folders.Nodes;
import org.masthead.content.folders.Places;
import org.masthead.content.sections.Section;
import org.masthead.content.types.ContentType;
import org.masthead.content.types.FieldValues;
import org.masthead.platform.events.Change;
import org.masthead.platform.http.Problem;

/** Creates an item, or saves a new draft of it. */
public record SaveItem(Editing editing) {
    /** An item and the draft that was just saved. */
    public record Saved(Node item, Revision draft) {}

    /** What was sent, as it is to be stored. */
    public record Checked(String name, String language, String title, JsonNode values) {}

    /** @param id one that was reserved for it, if any */
    public Saved create(Section section, ItemBody body, @Nullable Long id) {
        editing.rights().requireSomewhereIn(Role.EDIT, section);
        ContentType type = editing.catalogue().types().concrete(body.type());
        Checked checked = check(section, type, body, List.of());
        var places = new Places(editing, section);
        Node folder = places.folder(Names.path("folder", requireNonNullElse(body.folder(), "")));
        Node item = places.newItem(id, folder, checked.name(), type);
        Revision draft = new Revisions(editing).add(item, checked.language(), checked.title(), checked.values());
        if (body.categories() != null) {
            new Memberships(editing).begin(item, body.categories());
        }
        editing.record(Change.of(item.objectId(), item.version(), "created", describe(draft)));
        return new Saved(item, draft);
    }

    /** Saving in a language that the item lacks adds that language. The item must be locked. */
    public Saved update(Node item, ItemBody body) {
        if (!body.type().equals(item.type())) {
            throw Problem.invalid("type", "This item is of the type \"" + item.type() + "\", which cannot be changed.");
        }
        Section section = editing.catalogue().section(item.sectionId());
        var revisions = new Revisions(editing);
        List<Revision> drafts = revisions.drafts(item);
        Checked checked = check(section, editing.catalogue().types().of(item), body, drafts);
        Node folder = new Places(editing, section)
                .folder(Names.path("folder", requireNonNullElse(body.folder(), item.folderPath())));
        Node saved = new Nodes(editing).touch(new Move(editing).to(item, folder, checked.name()));
        // Saving the same words again makes no revision, and so costs no approval.
        Revision draft = drafts.stream()
                .filter(old -> old.language().equals(checked.language())
                        && old.title().equals(checked.title())
                        && old.fields().equals(checked.values()))
                .findFirst()
                .orElseGet(() -> revisions.add(saved, checked.language(), checked.title(), checked.values()));
        if (body.categories() != null) {
            new Memberships(editing).change(saved, body.categories());
        }
        editing.record(Change.of(saved.objectId(), saved.version(), "edited", describe(draft)));
        return new Saved(saved, draft);
    }

    /** Makes an earlier revision the draft again, as a new revision. The item must be locked. */
    public Saved restore(Node item, Revision earlier) {
        Node saved = new Nodes(editing).touch(item);
        Revision draft = new Revisions(editing).add(saved, earlier.language(), earlier.title(), earlier.fields());
        editing.record(Change.of(
                saved.objectId(),
                saved.version(),
                "edited",
                describe(draft) + ", restored from revision " + earlier.number()));
        return new Saved(saved, draft);
    }

    /** @throws Problem 422 with every faulty field */
    public Checked check(Section section, ContentType type, ItemBody body, List<Revision> drafts) {
        var errors = new ArrayList<Problem.FieldError>();
        Optional<String> name = gather(errors, () -> Names.name("name", body.name()));
        Optional<String> language = gather(errors, () -> Names.language("language", body.language()));
        Optional<String> title = gather(errors, () -> Names.title("title", body.title()));
        Optional<JsonNode> values = gather(errors, () -> {
            JsonNode checked = FieldValues.check(type.fields(), body.givenFields(), new Identify(editing, section));
            new ReferenceCheck(editing).check(type, checked, drafts);
            return checked;
        });
        if (!errors.isEmpty()) {
            throw Problem.invalid(errors);
        }
        return new Checked(name.orElseThrow(), language.orElseThrow(), title.orElseThrow(), values.orElseThrow());
    }

    private static <T> Optional<T> gather(List<Problem.FieldError> errors, Supplier<T> check) {
        try {
            return Optional.of(check.get());
        } catch (Problem problem) {
            if (problem.errors().isEmpty()) {
                throw problem;
            }
            errors.addAll(problem.errors());
            return Optional.empty();
        }
    }

    public static String describe(Revision revision) {
        return describe(revision.number(), revision.language());
    }

    public static String describe(int number, String language) {
        return "revision " + number + " (" + language + ")";
    }
}
