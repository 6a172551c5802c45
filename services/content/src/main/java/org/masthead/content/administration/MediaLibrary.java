package org.masthead.content.administration;

import io.vertx.core.http.HttpMethod;
import io.vertx.sqlclient.Row;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.masthead.content.access.Role;
import org.masthead.content.assets.Asset;
import org.masthead.content.assets.Assets;
import org.masthead.content.centre.Centre;
import org.masthead.content.core.Editing;
import org.masthead.content.core.Period;
import org.masthead.content.sections.Section;
import org.masthead.platform.db.Sql;
import org.masthead.platform.http.Problem;
import org.masthead.platform.kit.Component;
import org.masthead.platform.kit.Fields;
import org.masthead.platform.kit.Filter;
import org.masthead.platform.kit.Form;
import org.masthead.platform.kit.FormData;
import org.masthead.platform.kit.Notice;
import org.masthead.platform.kit.Outcome;
import org.masthead.platform.kit.Paginator;
import org.masthead.platform.kit.Parameter;
import org.masthead.platform.kit.Parameters;
import org.masthead.platform.kit.Screen;
import org.masthead.platform.kit.State;
import org.masthead.platform.kit.Ui;
import org.masthead.platform.kit.Upload;
import org.masthead.platform.kit.Widget;
import org.masthead.platform.kit.Words;
import org.masthead.platform.pages.PageReply;
import org.masthead.platform.url.Percent;

/** All files that the user may see, newest first, and the way to add more. */
final class MediaLibrary {
    static final Words TITLE = Words.of("Media", "Medien");
    private static final int PAGE = 24;
    private static final Notice UPLOADED = new Notice("The upload is complete.", "Das Hochladen ist abgeschlossen.");
    private static final Parameter<String> WORDS =
            Parameters.text("name", Parts.NAME, 200).orElse("").shownAs(Widget.input("search"));
    private static final Parameter<String> KIND =
            Parameters.choice("kind", Parts.TYPE).orElse("");
    private static final Parameter<String> SECTION =
            Parameters.choice("section", Words.of("Section", "Bereich")).required();
    private static final Parameter<String> FILES = Parameters.file("files", Words.of("Files", "Dateien"))
            .hint("Up to 20 at a time, and 512 MB in all.", "Bis zu 20 auf einmal und insgesamt 512 MB.")
            .array(1, 20);

    /** @param writable the sections to which the user may add */
    private record Library(Office office, List<Section> writable) {}

    private static final Component<Asset> CARD = Ui.within(
            state -> state.tree()
                    .open("kit:panel")
                    .attribute("title", state.model().name())
                    .attribute("href", state.at("/media/" + state.model().id() + "/")),
            List.<Component<? super Asset>>of(MediaScreen.image(320), Ui.<Asset>paragraph(MediaScreen::describe)));

    private static final Form<Library> UPLOAD = Form.<Library>of(
                    "upload",
                    Fields.field(FILES),
                    Fields.<Library>choice(
                            SECTION,
                            library -> library.writable().stream()
                                    .map(section -> new Widget.Option(section.key(), Words.verbatim(section.title())))
                                    .toList()),
                    Parts.submit("upload", Words.of("Upload", "Hochladen")))
            .on("upload", MediaLibrary::upload);

    private static final Screen<Library> SCREEN = Screen.of(
            Centre.APPLICATION,
            "media",
            TITLE,
            Ui.<Library>group(
                    "with-aside",
                    Ui.<Library>group(
                            "main",
                            new Filter<Library>(
                                    "find",
                                    Parts.FILTER,
                                    Ui.stack(
                                            Fields.field(WORDS),
                                            Fields.choice(
                                                    KIND,
                                                    _ -> List.of(
                                                            Parts.none("Everything", "Alles"),
                                                            new Widget.Option("images", Words.of("Images", "Bilder")),
                                                            new Widget.Option(
                                                                    "others",
                                                                    Words.of("Other files", "Andere Dateien")))))),
                            new Paginator<Library, Asset>(
                                    "media",
                                    PAGE,
                                    MediaLibrary::page,
                                    Ui.choose(assets -> assets.isEmpty()
                                            ? Ui.empty(Words.of(
                                                    "There are no such files.", "Es gibt keine solchen Dateien."))
                                            : Ui.<List<Asset>>group(
                                                    "gallery", Ui.<List<Asset>, Asset>each(all -> all, CARD))))),
                    Ui.<Library>when(
                            library -> !library.writable().isEmpty(),
                            Ui.panel(Words.of("Add files", "Dateien hinzufügen"), UPLOAD))));

    private MediaLibrary() {}

    static PageReply serve(Office office) {
        return SCREEN.serve(
                office.interaction(), new Library(office, office.read(editing -> sections(editing, Role.EDIT))));
    }

    private static List<Section> sections(Editing editing, Role role) {
        return editing.catalogue().sections().stream()
                .filter(section -> editing.rights().somewhereIn(role, section.id()))
                .toList();
    }

    private static Paginator.Rows<Asset> page(State<? extends Library> state, long offset, int limit) {
        String words = Filter.value(state.interaction(), WORDS).orElse("");
        String kind = Filter.value(state.interaction(), KIND).orElse("");
        return state.model().office().read(editing -> {
            List<Row> rows = editing.sql()
                    .rows(
                            """
                    select id, count(*) over () as total from asset
                    where section_id = any($1) and strpos(lower(name), lower($2)) > 0 and ($3 = '' or ($3 = 'images') =
                        (select media_type like 'image/%' from asset_version where asset_id = asset.id order by version desc limit 1))
                    order by id desc offset $4 limit $5
                    """,
                            Sql.longs(sections(editing, Role.PREVIEW).stream()
                                    .map(Section::id)
                                    .toList()),
                            words,
                            kind,
                            offset,
                            (long) limit);
            Map<Long, Asset> assets = Assets.byIds(
                    editing.sql(), rows.stream().map(row -> row.getLong("id")).toList(), Period.DUSK);
            return new Paginator.Rows<>(
                    List.copyOf(new TreeMap<>(assets).descendingMap().values()),
                    rows.isEmpty() ? 0 : rows.getFirst().getLong("total"));
        });
    }

    /** A file that is refused does not keep the others out. */
    private static Outcome upload(State<? extends Library> state, FormData data) {
        for (Upload file : data.uploads(FILES)) {
            try {
                state.model()
                        .office()
                        .api()
                        .upload(
                                HttpMethod.POST,
                                "/sections/" + data.get(SECTION) + "/assets?name=" + Percent.encode(file.name()),
                                "",
                                Parts.open(file));
            } catch (Problem refusal) {
                String why = refusal.errors().isEmpty()
                        ? refusal.detail()
                        : refusal.errors().getFirst().message();
                data.refuse(
                        null,
                        Words.of("%s was not added: %s", "%s wurde nicht hinzugefügt: %s")
                                .with(file.name(), Centre.PHRASES.translate(why)));
            }
        }
        return data.valid() ? Outcome.go(state.at("/media/"), UPLOADED) : new Outcome.Stay();
    }
}
