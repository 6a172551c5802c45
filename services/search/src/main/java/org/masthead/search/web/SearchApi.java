package org.masthead.search.web;

import java.util.List;
import java.util.Optional;
import org.masthead.platform.http.Call;
import org.masthead.platform.http.Reply;
import org.masthead.platform.http.Routes;
import org.masthead.platform.http.Slice;
import org.masthead.platform.ids.ObjectType;
import org.masthead.platform.kit.Paginator;
import org.masthead.search.curation.Curation;
import org.masthead.search.finding.Search;
import org.masthead.search.text.TypedQuery;

/** The routes below {@code /api/v1/search}. */
public record SearchApi(Office office) {
    private static final String ROOT = "/api/v1/search";

    public record NewSynonyms(List<String> phrases) {}

    /** @param target the id or the address of a page */
    public record NewPromotion(String terms, String target) {}

    public void addTo(Routes routes) {
        routes.get(ROOT, this::search)
                .get(
                        ROOT + "/synonyms",
                        call -> page(call, curation(call).rules().synonyms()))
                .post(ROOT + "/synonyms", call -> {
                    Curation curation = curation(call);
                    List<String> phrases = call.json(NewSynonyms.class).phrases();
                    return Reply.json(curation.addSynonyms(call.caller(), phrases))
                            .status(201);
                })
                .delete(ROOT + "/synonyms/:id", call -> remove(call, Curation.SYNONYMS))
                .get(
                        ROOT + "/promotions",
                        call -> page(call, curation(call).rules().promotions()))
                .post(ROOT + "/promotions", call -> {
                    office.curationFor(call.caller());
                    NewPromotion body = call.json(NewPromotion.class);
                    return Reply.json(office.promote(call.caller(), body.terms(), body.target()))
                            .status(201);
                })
                .delete(ROOT + "/promotions/:id", call -> remove(call, Curation.PROMOTION))
                .get(ROOT + "/misses", call -> {
                    Slice.Window window = Slice.Window.of(call);
                    return page(window, curation(call).misses(Math.max(0, window.after()), window.limit()));
                })
                .get(ROOT + "/index", call -> Reply.json(office.index(call.caller())))
                .post(ROOT + "/index/rebuild", call -> {
                    office.rebuild(call.caller());
                    return Reply.json(office.index(call.caller())).status(202);
                });
    }

    private Reply search(Call call) {
        Search.Scope scope = office.scope(
                call.caller(), call.query("site"), call.query("drafts").equals(Optional.of("true")));
        var search = new Search(
                scope,
                TypedQuery.parse(call.requiredQuery("terms")),
                call.query("language").orElseGet(scope.site().languages()::getFirst),
                Search.Filters.of(name -> List.of(call.query(name).orElse("").split(","))),
                Search.pageNumber(call.query("page")));
        return Reply.json(office.finder().find(call.caller(), search)).header("Cache-Control", "no-store");
    }

    private Curation curation(Call call) {
        return office.curationFor(call.caller());
    }

    private Reply remove(Call call, ObjectType type) {
        curation(call).remove(call.caller(), type, call.path("id"));
        return Reply.empty(204);
    }

    private static <T> Reply page(Call call, List<T> all) {
        Slice.Window window = Slice.Window.of(call);
        return page(window, Paginator.Rows.of(all, Math.max(0, window.after()), window.limit()));
    }

    private static <T> Reply page(Slice.Window window, Paginator.Rows<T> rows) {
        long end = window.after() + rows.rows().size();
        return Reply.json(new Slice<>(rows.rows(), end < rows.total() ? Long.toString(end) : null));
    }
}
