package org.masthead.content.imports;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.masthead.content.Api;
import org.masthead.content.Page;
import org.masthead.content.WithContent;
import org.masthead.platform.events.Change;

class ImportsTest extends WithContent {
    private static final String PAST = "{\"from\":\"2012-01-01T00:00:00Z\"}";

    private static String entry(String source, String folder, String name, String title, String publish) {
        return Api.fill(
                        "{'source':%s,'item':{'type':'page','folder':%s,'name':%s,'language':'en','title':%s},'oldAddresses':[%s],'publish':",
                        source, folder, name, title, "/?p=" + source)
                + publish + "}";
    }

    private Api.Answer send(String... entries) {
        return admin.post("/sections/content/imports/items", "{'items':[" + String.join(",", entries) + "]}");
    }

    @Test
    void aBadEntryCostsOnlyItselfAndASecondRunChangesNothing() {
        String[] batch = {
            entry("1", "", "one", "One", PAST),
            entry("2", "half", "two", "", PAST),
            entry("3", "", "one", "Three", "null")
        };
        Api.Answer first = send(batch);
        assertThat(first.each("/results", "outcome")).containsExactly("created", "failed", "created");
        assertThat(first.text("/results/2/url")).isEqualTo("/one-2/");
        assertThat(first.text("/results/2/warnings/0")).contains("was taken");
        assertThat(site.changesOf(() -> assertThat(send(batch).each("/results", "outcome"))
                        .containsExactly("unchanged", "failed", "unchanged")))
                .isEmpty();
        assertThat(site.page("/?p=1").location()).isEqualTo("/one/");
        assertThat(site.page("/?p=3").status()).isEqualTo(404);
    }

    @Test
    void aChangedSourceUpdatesItsItemUnlessAnEditorHasTouchedIt() {
        Api.Answer first = send(
                entry("1", "", "one", "One", PAST),
                entry("2", "", "two", "Two", PAST),
                entry("3", "", "three", "Three", PAST));
        admin.retitle(first.text("/results/1/id"), "Edited here");
        assertThat(send(
                                entry("1", "one", "index", "Now a parent", PAST),
                                entry("2", "", "two", "Changed", PAST),
                                entry("3", "", "three", "Three", "null"))
                        .each("/results", "outcome"))
                .containsExactly("updated", "kept", "updated");
        assertThat(site.page("/one/").title()).isEqualTo("Now a parent");
        assertThat(site.page("/three/").status()).isEqualTo(404);
    }

    /** The first entry of a folder goes the long way, since it has to make the folder; its twin goes the short way. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "null",
                "{}",
                "{'from':'2020-01-01T10:00:00Z'}",
                "{'from':'2020-01-01T10:00:00Z','until':'2021-01-01T00:00:00Z'}",
                "{'from':'2031-01-01T10:00:00Z','until':'2031-06-01T00:00:00Z'}"
            })
    void itemsThatAreStoredTogetherAreJustLikeThoseStoredAlone(String publish) {
        String twin =
                "{'source':'NAME','item':{'type':'article','folder':'new','name':'NAME','language':'de','title':'Zwilling',"
                        + "'categories':['content.category:2','content.category:1'],'fields':{'body':'<p><a href=\\u0022content.item:99\\u0022>Ü</a></p>'}},"
                        + "'oldAddresses':['/old/NAME/','nonsense'],'publish':" + publish + "}";
        var answers = new ArrayList<Api.Answer>();
        List<Change> changes =
                site.changesOf(() -> answers.add(send(twin.replace("NAME", "a"), twin.replace("NAME", "b"))));
        Api.Answer answer = answers.getFirst();
        assertThat(answer.each("/results", "outcome")).containsExactly("created", "created");
        assertThat(answer.text("/results/1/warnings/0")).isEqualTo(answer.text("/results/0/warnings/0"));

        List<String> stored =
                site.database().rows("""
                        select concat_ws(E'\\n', to_jsonb(node) - '{id,name,path}'::text[], to_jsonb(revision) - '{id,variant_id}'::text[],
                            to_jsonb(publication) - '{id,variant_id,item_id,revision_id}'::text[], variant.language, item_version, digest is null,
                            (select jsonb_agg(to_jsonb(phase) - 'publication_id' order by position) from phase where publication_id = publication.id),
                            (select jsonb_agg(to_jsonb(t) - '{id,item_id}'::text[] order by id) from transition t where item_id = node.id),
                            (select jsonb_agg(to_jsonb(c) - 'item_id' order by position) from item_category c where item_id = node.id),
                            (select jsonb_agg(to_jsonb(r) - 'revision_id') from reference r where revision_id = revision.id),
                            (select count(*) from redirect where target = 'content.item:' || node.id),
                            (select count(*) from unpublished where variant_id = variant.id))
                        from node join variant on item_id = node.id join revision on variant_id = variant.id
                            join import_source on import_source.item_id = node.id left join publication on revision_id = revision.id
                        """).stream().map(row -> row.getString(0)).toList();
        assertThat(stored).hasSize(2).containsOnly(stored.getFirst());
        assertThat(stored.getFirst()).contains("content.item:99", "Zwilling");
        assertThat(told(changes, answer.text("/results/1/id")))
                .isNotEmpty()
                .isEqualTo(told(changes, answer.text("/results/0/id")));
    }

    /** What was announced of an item, with the tags that are its own only counted. */
    private static List<Object> told(List<Change> changes, String id) {
        return changes.stream()
                .filter(change -> change.subject().toString().equals(id))
                .<Object>map(change -> List.of(
                        change.action(),
                        change.detail(),
                        change.changed().size(),
                        change.withdrawn().size(),
                        change.changed().stream()
                                .filter(tag -> tag.startsWith("content.list"))
                                .sorted()
                                .toList()))
                .toList();
    }

    @Test
    void aLinkByAddressFindsAnEarlierItemOfItsBatch() {
        String linking = entry("2", "", "two", "Two", PAST)
                .replace("\"language\"", "'fields':{'body':'<a href=/one/>One</a>'},'language'");
        Api.Answer answer = send(entry("1", "", "one", "One", PAST), linking).ok();
        assertThat(admin.get("/items/" + answer.text("/results/1/id")).text("/fields/body"))
                .contains(answer.text("/results/0/id"));
    }

    @Test
    void aLinkCanBeWrittenBeforeItsTargetExists() {
        String id =
                admin.post("/sections/content/imports/ids", "{'sources':['7']}").text("/ids/0/id");
        admin.live("early", "Early", "<a href=\"" + id + "\">later</a>");
        Page before = site.page("/early/");
        assertThat(before.body()).isEqualTo("later");
        assertThat(before.isReachedBy(site.changesOf(
                        () -> send(entry("7", "", "late", "Late", PAST)).ok())))
                .isTrue();
        assertThat(site.page("/early/").body()).isEqualTo("<a href=\"/late/\">later</a>");
    }

    @Test
    void anOldAddressUnderAMountStillLeadsToItsPage() {
        send(entry("1", "", "tags", "About tags", PAST).replace("/?p=1", "/tags/"))
                .ok();
        assertThat(site.page("/tags/").location()).isEqualTo("/tags-2/");
    }

    @Test
    void categoriesArriveByPathOnceAndKeepAnEditorsChanges() {
        String batch =
                "{'categories':[{'tree':'topics','path':['b'],'title':%s},{'tree':'topics','path':['b','c'],'title':'C','oldAddresses':['/category/c/']},"
                        + "{'tree':'topics','path':['a'],'title':%s},{'tree':'topics','path':['x','y'],'title':'Orphan'}]}";
        Api.Answer first = admin.post("/sections/content/imports/categories", batch, "B", "A");
        assertThat(first.each("/results", "outcome")).containsExactly("created", "created", "created", "failed");
        assertThat(site.page("/category/c/").location()).isEqualTo("/topics/b/c/");
        admin.edit("/categories/" + first.text("/results/0/id"), category -> category.put("title", "Mine"))
                .ok();
        assertThat(admin.post("/sections/content/imports/categories", batch, "B2", "A2")
                        .each("/results", "outcome"))
                .containsExactly("kept", "unchanged", "updated", "failed");
        assertThat(site.page("/").menu()).containsExactly("Mine", "A2");
    }
}
