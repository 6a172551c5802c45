package org.masthead.content.centre.releases;

import java.util.List;
import java.util.stream.Stream;
import org.masthead.content.access.Role;
import org.masthead.content.centre.Parts;
import org.masthead.content.centre.Visitor;
import org.masthead.content.centre.Whereto;
import org.masthead.content.centre.browser.Selection;
import org.masthead.content.core.Editing;
import org.masthead.content.core.Ids;
import org.masthead.content.core.Names;
import org.masthead.content.releases.SaveRelease;
import org.masthead.platform.ids.ObjectId;
import org.masthead.platform.kit.Fields;
import org.masthead.platform.kit.Form;
import org.masthead.platform.kit.FormData;
import org.masthead.platform.kit.Outcome;
import org.masthead.platform.kit.Parameter;
import org.masthead.platform.kit.Parameters;
import org.masthead.platform.kit.Screen;
import org.masthead.platform.kit.State;
import org.masthead.platform.kit.Ui;
import org.masthead.platform.kit.Widget;
import org.masthead.platform.kit.Words;
import org.masthead.platform.pages.PageReply;

/** Puts the drafts of some items, in all their languages, into a release; or their withdrawals. */
public final class AddToRelease {
    public static final Words LABEL = Words.of("Add to a release", "Zu einem Paket hinzufügen");

    private static final int MOST_OFFERED = 200;
    private static final Parameter<String> RELEASE = Parameters.choice("release", Words.of("Release", "Paket"));
    private static final Parameter<String> TITLE = Parameters.text(
            "title", Words.of("Title, if it is a new one", "Titel, falls es ein neues ist"), Names.MAX_TITLE);
    private static final Parameter<Boolean> WITHDRAW = Parameters.flag(
            "withdraw", Words.of("The release takes these pages offline", "Das Paket nimmt diese Seiten offline"));

    private static final Screen<Selection> SCREEN = Selection.screen(
            LABEL,
            Form.<Selection>of(
                            "release",
                            Fields.<Selection>choice(RELEASE, AddToRelease::releases),
                            Fields.field(TITLE),
                            Fields.field(WITHDRAW),
                            Ui.<Selection>group(
                                    "actions",
                                    Fields.button("add", Words.of("Add", "Hinzufügen"), Ui.Tone.PRIMARY),
                                    Selection.CANCEL))
                    .on("add", AddToRelease::add));

    private AddToRelease() {}

    public static PageReply serve(Visitor visitor) {
        return Selection.of(visitor, Role.EDIT).serveItems(SCREEN, visitor.interaction());
    }

    private static Outcome add(State<? extends Selection> state, FormData data) {
        Editing editing = state.model().editing();
        List<Selection.Chosen> chosen = state.model().chosen();
        ObjectId id = data.find(RELEASE)
                .map(number -> Ids.RELEASE.id(number))
                .orElseGet(() -> new SaveRelease(editing)
                        .create(new SaveRelease.Body(data.find(TITLE).orElse(""), null, List.of()))
                        .objectId());
        OpenRelease open = OpenRelease.of(editing, id, Role.EDIT);
        open.replaceEntries(Stream.concat(
                open.without(entry -> chosen.stream()
                        .anyMatch(one -> one.node().id() == entry.item().id())),
                chosen.stream()
                        .flatMap(one -> one.standings().stream()
                                .map(standing -> new SaveRelease.EntryBody(
                                        one.node().objectId(), standing.language(), data.get(WITHDRAW), null, null)))));
        return Outcome.go(Whereto.release(state, open.release().id(), ""), Parts.SAVED);
    }

    private static List<Widget.Option> releases(Selection selection) {
        return Stream.concat(
                        ReleasesScreen.lines(selection.editing(), true, 0, MOST_OFFERED).rows().stream()
                                .map(line ->
                                        new Widget.Option(String.valueOf(line.id()), Words.verbatim(line.title()))),
                        Stream.of(new Widget.Option("", Words.of("A new release", "Ein neues Paket"))))
                .toList();
    }
}
