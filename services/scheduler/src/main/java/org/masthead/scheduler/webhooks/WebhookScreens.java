package org.masthead.scheduler.webhooks;

import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.masthead.platform.http.Caller;
import org.masthead.platform.http.RoleApi;
import org.masthead.platform.http.Routes;
import org.masthead.platform.http.ServiceClient;
import org.masthead.platform.kit.AuditTable;
import org.masthead.platform.kit.Component;
import org.masthead.platform.kit.Confirmation;
import org.masthead.platform.kit.Fields;
import org.masthead.platform.kit.Form;
import org.masthead.platform.kit.FormData;
import org.masthead.platform.kit.Interaction;
import org.masthead.platform.kit.Notice;
import org.masthead.platform.kit.Outcome;
import org.masthead.platform.kit.Paginator;
import org.masthead.platform.kit.Parameter;
import org.masthead.platform.kit.Parameters;
import org.masthead.platform.kit.Phrasebook;
import org.masthead.platform.kit.Screen;
import org.masthead.platform.kit.ScreenMap;
import org.masthead.platform.kit.SiteTimes;
import org.masthead.platform.kit.State;
import org.masthead.platform.kit.Table;
import org.masthead.platform.kit.Tabs;
import org.masthead.platform.kit.Text;
import org.masthead.platform.kit.Ui;
import org.masthead.platform.kit.Widget;
import org.masthead.platform.kit.Words;
import org.masthead.platform.pages.PageReply;
import org.masthead.platform.pages.PageRequest;
import org.masthead.platform.pages.Visit;
import org.masthead.platform.url.Url;
import org.masthead.scheduler.SchedulerService;
import org.masthead.scheduler.webhooks.WebhookRoutes.Delivery;
import org.masthead.scheduler.webhooks.WebhookRoutes.Webhook;

/** {@code /admin/webhooks/}, for administrators. It works through the API, and so refuses what that refuses. */
public record WebhookScreens(ServiceClient client, WebhookRoutes store, SiteTimes times) {
    private static final Phrasebook PHRASES = Phrasebook.of();
    private static final int PAGE_SIZE = 25;
    private static final Words WEBHOOKS = Words.verbatim("Webhooks");
    private static final Words ADD = Words.of("Add a webhook", "Webhook anlegen");
    private static final Words DELETE = Words.of("Delete the webhook", "Webhook löschen");
    private static final Words DELIVERIES = Words.of("Deliveries", "Zustellungen");
    private static final Parameter<String> ETAG = Parameters.hidden("etag").orElse("");
    private static final Parameter<String> URL = Parameters.text("url", Words.of("Address", "Adresse"), 2000)
            .shownAs(Widget.input("url"))
            .required()
            .hint("It gets a signed POST for each event.", "Sie erhält für jedes Ereignis einen signierten POST.");
    private static final Parameter<String> EVENTS = Parameters.choice("events", Words.of("Events", "Ereignisse"))
            .shownAs(Widget.CHECKBOXES)
            .array(1, Announcement.EVENTS.size());
    private static final Parameter<Boolean> PAUSED = Parameters.flag("paused", Words.of("Paused", "Angehalten"));
    private static final Notice SAVED = new Notice("Saved.", "Gespeichert.");
    private static final Notice DELETED = new Notice("The webhook has been deleted.", "Der Webhook wurde gelöscht.");
    private static final Notice RETRIED =
            new Notice("What has not arrived is being sent again.", "Was nicht angekommen ist, wird erneut gesendet.");
    private static final Component<Object> SETTINGS =
            Ui.link(Words.of("Settings", "Einstellungen"), state -> state.at("/settings/"));
    private static final Component<Object> TRAIL =
            Ui.group("trail", SETTINGS, Ui.link(WEBHOOKS, state -> state.at("/webhooks/")));

    private record Open(Webhook webhook, String etag) {
        String path() {
            return "/webhooks/" + webhook.id();
        }
    }

    public void addTo(Routes routes) {
        Screen<List<Webhook>> list = list();
        Screen<List<Webhook>> add = add();
        Screen<Open> one = one();
        var screens = new ScreenMap()
                .addForAdministrators(
                        "/webhooks/",
                        (request, _) ->
                                show(request, list, api(request.call().caller()).list("/webhooks", Webhook.class)))
                .addForAdministrators("/webhooks/new/", (request, _) -> show(request, add, new ArrayList<>()))
                .addForAdministrators("/webhooks/*/", (request, path) -> {
                    RoleApi.Read<Webhook> read = api(request.call().caller())
                            .read(
                                    "/webhooks/" + WebhookRoutes.WEBHOOK.id(ScreenMap.number(path.getFirst())),
                                    Webhook.class);
                    return show(request, one, new Open(read.value(), read.etag()));
                });
        routes.screens("/admin", screens.patterns());
        routes.any(Visit.PAGE_ROUTE, call -> screens.serveSignedIn(new PageRequest(call)));
    }

    private static Screen<List<Webhook>> list() {
        return Screen.<List<Webhook>>of(
                "admin",
                "webhooks",
                WEBHOOKS,
                Ui.group("trail", SETTINGS),
                Ui.group("actions", Ui.linkButton(ADD, Ui.Tone.PRIMARY, state -> state.at("/webhooks/new/"))),
                new Table<Webhook>(
                        "webhooks",
                        WEBHOOKS,
                        List.of(
                                Table.Column.of(
                                        URL.label(),
                                        Ui.<Webhook>link(Text.from(Webhook::url), WebhookScreens::address)),
                                Table.Column.<Webhook>text(
                                        EVENTS.label(), webhook -> String.join(", ", webhook.events())),
                                Table.Column.of(
                                        Words.verbatim("Status"),
                                        Ui.<Webhook>badge(
                                                webhook -> webhook.paused() ? Ui.Tone.WARNING : Ui.Tone.GOOD,
                                                webhook -> webhook.paused()
                                                        ? PAUSED.label()
                                                        : Words.of("Active", "Aktiv")))),
                        Ui.empty(
                                Words.of("No webhooks yet", "Noch keine Webhooks"),
                                Ui.paragraph(
                                        Words.of(
                                                "A webhook tells another system when a page goes live or is taken down.",
                                                "Ein Webhook meldet einem anderen System, wenn eine Seite erscheint oder zurückgezogen wird.")))));
    }

    /** Its model gets the webhook that this request makes, since only then can the secret be shown. */
    private Screen<List<Webhook>> add() {
        Component<List<Webhook>> form = Form.<List<Webhook>>of("webhook", fields(ADD))
                .starting((_, data) -> data.setAll(
                        EVENTS,
                        Announcement.EVENTS.stream()
                                .filter(event -> event.startsWith("item."))
                                .toList()))
                .on("save", (state, data) -> {
                    state.model()
                            .add(api(state.caller())
                                    .post("/webhooks", body(data))
                                    .json(Webhook.class));
                    return new Outcome.Stay();
                });
        Component<Webhook> secret =
                state -> state.tree().element("kit:code", state.model().secret());
        Component<List<Webhook>> made = Ui.<List<Webhook>, Webhook>each(
                webhooks -> webhooks,
                Ui.<Webhook>stack(
                        Ui.notice(
                                Ui.Tone.GOOD,
                                Words.of(
                                        "Give the receiver this secret, to check signatures with. It will not be shown again.",
                                        "Geben Sie dem Empfänger dieses Geheimnis zum Prüfen der Signaturen. Es wird nicht noch einmal angezeigt.")),
                        secret,
                        Ui.<Webhook>group(
                                "row",
                                Ui.<Webhook>linkButton(
                                        Words.of("Go to the webhook", "Zum Webhook"),
                                        Ui.Tone.PRIMARY,
                                        WebhookScreens::address))));
        return Screen.<List<Webhook>>of(
                "admin",
                "newWebhook",
                ADD,
                TRAIL,
                Ui.<List<Webhook>>choose(webhooks -> webhooks.isEmpty() ? form : made));
    }

    private Screen<Open> one() {
        return Screen.<Open>of(
                "admin",
                "webhook",
                open -> Words.verbatim(URI.create(open.webhook().url()).getHost()),
                TRAIL,
                new Tabs<Open>(
                        "webhook",
                        List.of(
                                new Tabs.Tab<Open>("deliveries", DELIVERIES, deliveries()),
                                new Tabs.Tab<Open>("details", Words.of("Details", "Angaben"), details()),
                                new Tabs.Tab<Open>(
                                        "history",
                                        AuditTable.TITLE,
                                        AuditTable.<Open>of(
                                                store.journal(),
                                                times,
                                                open -> open.webhook().id())))));
    }

    private Component<Open> details() {
        return Ui.<Open>stack(
                Form.<Open>of("webhook", Fields.field(ETAG), fields(Words.of("Save", "Speichern")))
                        .starting((open, data) -> data.set(ETAG, open.etag())
                                .set(URL, open.webhook().url())
                                .setAll(EVENTS, open.webhook().events())
                                .set(PAUSED, open.webhook().paused()))
                        .on("save", (state, data) -> {
                            api(state.caller()).put(state.model().path(), data.get(ETAG), body(data));
                            return Outcome.go(state.here(), SAVED);
                        }),
                Ui.<Open>panel(
                        DELETE,
                        Confirmation.<Open>form(
                                "delete",
                                Words.of("Yes, delete it with its deliveries", "Ja, mit allen Zustellungen löschen"),
                                DELETE,
                                (state, _) -> {
                                    api(state.caller()).delete(state.model().path(), "");
                                    return Outcome.go(state.at("/webhooks/"), DELETED);
                                })));
    }

    private Component<Open> deliveries() {
        var table = new Table<Delivery>(
                "deliveries",
                DELIVERIES,
                List.of(
                        Table.Column.of(Words.of("When", "Wann"), times.<Delivery>show(Delivery::createdAt)),
                        Table.Column.text(Words.of("Event", "Ereignis"), Delivery::event),
                        Table.Column.of(
                                Words.verbatim("Status"), Ui.<Delivery>choose(delivery -> switch (delivery.state()) {
                                    case "delivered" ->
                                        Ui.badge(_ -> Ui.Tone.GOOD, Words.of("Delivered", "Zugestellt"));
                                    case "failed" ->
                                        Ui.badge(_ -> Ui.Tone.DANGER, Words.of("Failed", "Fehlgeschlagen"));
                                    default -> Ui.badge(_ -> Ui.Tone.WARNING, Words.of("Waiting", "Wartet"));
                                })),
                        Table.Column.text(Words.of("Attempts", "Versuche"), Delivery::attempts),
                        Table.Column.text(Words.of("Last result", "Letztes Ergebnis"), Delivery::lastResult),
                        Table.Column.of(
                                Words.of("Next attempt", "Nächster Versuch"),
                                times.<Delivery>show(Delivery::nextAttempt))),
                Ui.empty(Words.of("Nothing has been sent yet", "Noch wurde nichts gesendet")));
        return Ui.<Open>stack(
                new Paginator<Open, Delivery>(
                        "deliveries",
                        PAGE_SIZE,
                        (state, offset, limit) ->
                                store.latest(state.model().webhook().id(), offset, limit),
                        table),
                Form.<Open>of(
                                "retry",
                                Ui.group(
                                        "actions",
                                        Fields.button(
                                                "retry",
                                                Words.of(
                                                        "Send again what has not arrived",
                                                        "Nicht Angekommenes erneut senden"),
                                                Ui.Tone.NEUTRAL)))
                        .on("retry", (state, _) -> {
                            api(state.caller()).post(state.model().path() + "/retry", Map.of());
                            return Outcome.go(state.here(), RETRIED);
                        }));
    }

    private static Component<Object> fields(Words button) {
        return Ui.stack(
                Fields.field(URL),
                Fields.choice(
                        EVENTS,
                        _ -> Announcement.EVENTS.stream()
                                .map(event -> new Widget.Option(event, Words.verbatim(event)))
                                .toList()),
                Fields.field(PAUSED),
                Ui.group("actions", Fields.button("save", button, Ui.Tone.PRIMARY)));
    }

    private static WebhookRoutes.Body body(FormData data) {
        return new WebhookRoutes.Body(data.get(URL), data.all(EVENTS), data.get(PAUSED));
    }

    private static Url address(State<? extends Webhook> state) {
        return state.at("/webhooks/" + state.model().id().number(WebhookRoutes.WEBHOOK) + "/");
    }

    private RoleApi api(Caller caller) {
        return new RoleApi(client, caller, SchedulerService.ROLE);
    }

    private static <M> PageReply show(PageRequest request, Screen<M> screen, M model) {
        try (var interaction = Interaction.of(request, PHRASES)) {
            return screen.serve(interaction, model);
        }
    }
}
