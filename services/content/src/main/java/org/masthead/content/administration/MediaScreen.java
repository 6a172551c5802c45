package org.masthead.content.administration;

import io.vertx.core.http.HttpMethod;
import java.util.List;
import org.masthead.content.access.Role;
import org.masthead.content.assets.Asset;
import org.masthead.content.assets.Assets;
import org.masthead.content.assets.PublicFiles;
import org.masthead.content.centre.Centre;
import org.masthead.content.core.Editing;
import org.masthead.content.core.Ids;
import org.masthead.content.core.Period;
import org.masthead.content.items.Backlinks;
import org.masthead.platform.http.Version;
import org.masthead.platform.kit.Component;
import org.masthead.platform.kit.Fields;
import org.masthead.platform.kit.Form;
import org.masthead.platform.kit.Outcome;
import org.masthead.platform.kit.Parameter;
import org.masthead.platform.kit.Parameters;
import org.masthead.platform.kit.Screen;
import org.masthead.platform.kit.State;
import org.masthead.platform.kit.Table;
import org.masthead.platform.kit.Text;
import org.masthead.platform.kit.Ui;
import org.masthead.platform.kit.Words;
import org.masthead.platform.pages.PageReply;
import org.masthead.platform.pages.PageRequest;

/** One file: what it is, where it is used, and the ways to replace or delete it. */
final class MediaScreen {
    private static final Parameter<String> FILE = Parameters.file("file", Words.of("New file", "Neue Datei"))
            .required()
            .hint(
                    "It keeps its name and address, and changes on every page at once.",
                    "Name und Adresse bleiben; die Datei ändert sich sofort auf allen Seiten.");

    private record Details(Asset asset, String url, boolean isPublic, boolean mayEdit, List<Backlinks.Backlink> uses) {}

    private static final Table<Backlinks.Backlink> USES = Parts.table(
            "uses",
            Words.of("Pages that use it", "Seiten, die sie verwenden"),
            Words.of("No page uses it.", "Keine Seite verwendet sie."),
            Table.Column.of(
                    Words.of("Page", "Seite"),
                    Ui.<Backlinks.Backlink>choose(use -> use.title() == null
                            ? Ui.text(Words.of("A page that you cannot see", "Eine Seite, die Sie nicht sehen können"))
                            : Ui.link(
                                    Words.verbatim(use.title()),
                                    state -> state.at("/items/" + Parts.number(use.item()) + "/")))),
            Table.Column.text(Words.of("Language", "Sprache"), Backlinks.Backlink::language),
            Parts.words(Words.of("Status", "Status"), use -> switch (use.status()) {
                case LIVE -> Words.of("Live", "Veröffentlicht");
                case PENDING -> Words.of("Scheduled", "Geplant");
                case DRAFT, ENDED -> Words.of("Draft", "Entwurf");
            }));

    private static final Form<Page<Details>> REPLACE = Parts.<Details>form(
                    "replace",
                    (_, _) -> {},
                    Fields.field(FILE),
                    Parts.submit("replace", Words.of("Replace", "Ersetzen")))
            .on("replace", (state, data) -> {
                state.model()
                        .api()
                        .upload(
                                HttpMethod.PUT,
                                path(state) + "/content",
                                data.get(Parts.SEEN),
                                Parts.open(data.uploads(FILE).getFirst()));
                return Parts.saved(state);
            });

    private static final Form<Page<Details>> DELETE = Form.<Page<Details>>of(
                    "delete",
                    Fields.button("delete", Words.of("Delete this file", "Diese Datei löschen"), Ui.Tone.DANGER))
            .on("delete", (state, _) -> {
                state.model().api().delete(path(state), "");
                return Outcome.go(state.at("/media/"), Parts.REMOVED);
            });

    private static final Component<Details> FACTS = Ui.stack(
            Ui.about(Details::asset, image(960)),
            Ui.<Details>group(
                    "facts",
                    Ui.<Details>fact(Parts.TYPE, Ui.text(details -> describe(details.asset()))),
                    Ui.<Details>fact(Words.of("Address", "Adresse"), Ui.text(Text.from(Details::url))),
                    Ui.<Details>fact(
                            Words.of("Who can see it", "Wer sie sehen kann"),
                            Ui.text(details -> details.isPublic()
                                    ? Words.of(
                                            "Everyone, since a live page uses it",
                                            "Alle, da eine veröffentlichte Seite sie verwendet")
                                    : Words.of(
                                            "Not public until a public page uses it",
                                            "Nicht öffentlich, bis eine öffentliche Seite sie verwendet")))),
            Ui.<Details>group(
                    "actions",
                    Ui.linkButton(
                            Words.of("Download the original", "Original herunterladen"),
                            Ui.Tone.NEUTRAL,
                            state -> state.at("/")
                                    .inApplication(
                                            "/api/v1/",
                                            "/assets/" + state.model().asset().objectId() + "/content"))));

    private static final Screen<Page<Details>> SCREEN = Screen.of(
            Centre.APPLICATION,
            "media",
            Text.<Page<Details>>from(page -> page.value().asset().name()),
            Parts.back(MediaLibrary.TITLE, "/media/"),
            Ui.<Page<Details>>group(
                    "with-aside",
                    Ui.<Page<Details>>group(
                            "main",
                            Ui.panel(Words.of("File", "Datei"), Ui.<Page<Details>, Details>about(Page::value, FACTS)),
                            Ui.panel(
                                    USES.caption(),
                                    Ui.<Page<Details>, List<Backlinks.Backlink>>about(
                                            page -> page.value().uses(), USES))),
                    Ui.<Page<Details>>when(
                            page -> page.value().mayEdit(),
                            Ui.panel(
                                    Words.of("Change", "Ändern"),
                                    REPLACE,
                                    Ui.<Page<Details>>when(
                                            page -> page.value().uses().isEmpty(), DELETE)))));

    private MediaScreen() {}

    static PageReply serve(Office office) {
        Details details = office.read(editing -> {
            Asset asset = asset(office, editing);
            return new Details(
                    asset,
                    editing.addresses(editing.catalogue().section(asset.sectionId()))
                            .file(asset.id(), asset.name()),
                    Assets.isPublic(editing.sql(), asset, editing.now()),
                    editing.rights().somewhereIn(Role.EDIT, asset.sectionId()),
                    new Backlinks(editing).to(asset.objectId()));
        });
        return SCREEN.serve(
                office.interaction(),
                new Page<>(office, details, new Version(details.asset().version()).etag()));
    }

    /** The file as visitors would get it, whether or not it is public. */
    static PageReply file(Office office, PublicFiles files) {
        PageRequest request = office.interaction().request();
        int width = request.parameter("width")
                .filter(text -> text.matches("[0-9]{1,5}"))
                .map(Integer::parseInt)
                .orElse(0);
        return new PageReply.Raw(files.reply(
                        request.call(),
                        office.read(editing -> asset(office, editing)),
                        new PublicFiles.Wanted(width, 0, width > 0, false))
                .header("Cache-Control", "private, no-cache"));
    }

    static Component<Asset> image(int width) {
        return Ui.when(Asset::isImage, (Component<Asset>) state -> state.tree()
                .open("kit:image")
                .attribute(
                        "src",
                        state.at("/media/" + state.model().id() + "/file/").with("width", Integer.toString(width)))
                .attribute("alt", "")
                .close());
    }

    static Words describe(Asset asset) {
        long kilobytes = Math.ceilDiv(asset.blob().length(), 1024);
        String size = kilobytes < 10_240 ? kilobytes + " KB" : kilobytes / 1024 + " MB";
        return Words.verbatim(asset.format() + ", " + size
                + (asset.picture() == null ? "" : ", " + asset.width() + " × " + asset.height()));
    }

    private static Asset asset(Office office, Editing editing) {
        Asset asset = Assets.find(editing.sql(), office.id(Ids.ASSET).number(Ids.ASSET), Period.DUSK)
                .orElseThrow(() -> PageReply.Refusal.notFound().problem());
        editing.rights().requireSomewhereIn(Role.PREVIEW, editing.catalogue().section(asset.sectionId()));
        return asset;
    }

    private static String path(State<? extends Page<Details>> state) {
        return "/assets/" + state.model().value().asset().objectId();
    }
}
