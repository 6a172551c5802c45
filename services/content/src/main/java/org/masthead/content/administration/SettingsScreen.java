package org.masthead.content.administration;

import java.util.List;
import org.masthead.platform.kit.Screen;
import org.masthead.platform.kit.Ui;
import org.masthead.platform.kit.Words;
import org.masthead.platform.pages.PageReply;

/** Leads to every administration screen that the user may open. */
final class SettingsScreen {
    private record Entry(String path, Words title, Words about) {}

    private static final Entry SECTIONS = entry(
            "/sections/",
            "Sections",
            "Bereiche",
            "Rights, rules, redirects and templates of each part of the site.",
            "Rechte, Regeln, Weiterleitungen und Vorlagen jedes Teils der Website.");
    private static final List<Entry> ALL = List.of(
            SECTIONS,
            entry(
                    "/categories/",
                    "Categories",
                    "Kategorien",
                    "The menu, topics and tags.",
                    "Das Menü, Themen und Schlagwörter."),
            entry(
                    "/types/",
                    "Content types",
                    "Inhaltstypen",
                    "The fields that each kind of page has.",
                    "Die Felder, die jede Art von Seite hat."),
            entry(
                    "/workflows/",
                    "Workflows",
                    "Abläufe",
                    "Who must approve before something is published.",
                    "Wer vor der Veröffentlichung freigeben muss."),
            entry(
                    "/lifecycles/",
                    "Lifecycles",
                    "Lebenszyklen",
                    "When pages fall due for review, and when they expire.",
                    "Wann Seiten zu prüfen sind und wann sie ablaufen."),
            entry(
                    "/users/",
                    "Users",
                    "Personen",
                    "Invite people, and end their access.",
                    "Personen einladen und ihren Zugang beenden."),
            entry(
                    "/groups/",
                    "Groups",
                    "Gruppen",
                    "Teams, to which roles are granted.",
                    "Teams, denen Rollen erteilt werden."),
            entry(
                    "/sites/",
                    "Sites",
                    "Websites",
                    "Hosts, languages and what is mounted where.",
                    "Hosts, Sprachen und was wo eingehängt ist."),
            entry(
                    "/forums/",
                    "Forums",
                    "Foren",
                    "Who may read, post and moderate, in forums and comments.",
                    "Wer in Foren und Kommentaren lesen, schreiben und moderieren darf."),
            entry(
                    "/search/synonyms/",
                    "Search",
                    "Suche",
                    "Synonyms, promoted results, and what visitors did not find.",
                    "Synonyme, empfohlene Treffer und was Besucher nicht gefunden haben."),
            entry(
                    "/portals/",
                    "Portals",
                    "Portale",
                    "Front pages and dashboards, and who may edit them.",
                    "Startseiten und Übersichten, und wer sie bearbeiten darf."),
            entry(
                    "/themes/",
                    "Themes",
                    "Designs",
                    "Upload, preview, publish and roll back.",
                    "Hochladen, ansehen, veröffentlichen und zurücknehmen."),
            entry(
                    "/webhooks/",
                    "Webhooks",
                    "Webhooks",
                    "Tell other systems what is published.",
                    "Anderen Systemen melden, was veröffentlicht wird."),
            entry(
                    "/import/",
                    "WordPress import",
                    "WordPress-Import",
                    "Bring a site along from its export.",
                    "Eine Website aus ihrem Export übernehmen."),
            entry(
                    "/status/",
                    "Status",
                    "Status",
                    "Whether every part is running and up to date.",
                    "Ob alle Teile laufen und auf dem neuesten Stand sind."),
            entry(
                    "/audit/",
                    "Audit log",
                    "Protokoll",
                    "Who changed what, when and from where.",
                    "Wer was wann und von wo geändert hat."));

    private static final Screen<List<Entry>> SCREEN = Parts.screen(
            Words.of("Settings", "Einstellungen"),
            Ui.<List<Entry>>group(
                    "cards",
                    Ui.<List<Entry>, Entry>each(
                            entries -> entries,
                            state -> state.tree()
                                    .open("kit:panel")
                                    .attribute("title", state.say(state.model().title()))
                                    .attribute("href", state.at(state.model().path()))
                                    .element(
                                            "kit:paragraph",
                                            state.say(state.model().about()))
                                    .close())));

    private SettingsScreen() {}

    static PageReply index(Office office) {
        return SCREEN.serve(office.interaction(), office.identity().administrator() ? ALL : List.of(SECTIONS));
    }

    private static Entry entry(String path, String title, String germanTitle, String about, String germanAbout) {
        return new Entry(path, Words.of(title, germanTitle), Words.of(about, germanAbout));
    }
}
