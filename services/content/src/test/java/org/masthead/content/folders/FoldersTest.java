package org.masthead.content.folders;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.masthead.content.Page;
import org.masthead.content.WithContent;

class FoldersTest extends WithContent {
    @Test
    void movingAFolderRedirectsItsWholeSubtreeEvenThereAndBack() {
        admin.live("a/index", "A", "");
        admin.live("a/b/page", "Page", "");
        admin.live("z/other", "Other", "");
        String a = "/folders/" + admin.folder("a");
        Page before = site.page("/a/b/page/");
        assertThat(before.isReachedBy(site.changesOf(() -> admin.edit(
                                a,
                                folder ->
                                        folder.put("parent", admin.folder("z")).put("name", "y"))
                        .ok())))
                .isTrue();
        assertThat(Stream.of("/a/", "/a/b/", "/a/b/page/")
                        .map(address -> site.page(address).location()))
                .containsExactly("/z/y/", "/z/y/b/", "/z/y/b/page/");

        admin.edit(a, folder -> folder.put("parent", admin.folder("")).put("name", "a"))
                .ok();
        assertThat(site.page("/a/b/page/").title()).isEqualTo("Page");
        assertThat(site.page("/z/y/b/page/").location()).isEqualTo("/a/b/page/");
    }

    @Test
    void aFolderCannotBeMovedBelowItself() {
        admin.article("a/b/page", "Page", "");
        for (String target : List.of("a", "a/b")) {
            assertThat(admin.edit("/folders/" + admin.folder("a"), folder -> folder.put("parent", admin.folder(target)))
                            .problem())
                    .startsWith("409")
                    .contains("into itself");
        }
    }

    @Test
    void whatIsDeletedComesDownFreesItsNameAndCanComeBackAsADraft() {
        String page = admin.live("a/page", "Page", "");
        String folder = admin.folder("a");
        admin.delete("/folders/" + folder).ok();
        assertThat(site.page("/a/page/").status()).isEqualTo(404);
        assertThat(admin.get("/items/" + page).problem()).contains("is in the bin");
        assertThat(admin.get("/sections/content/bin").each("/items", "id")).containsExactly(folder);

        admin.article("a", "Usurper", "");
        assertThat(admin.post("/bin/" + folder + "/restore", "").text("/path")).isEqualTo("a-2");
        assertThat(admin.get("/items/" + page).text("/status")).isEqualTo("ended");
        assertThat(site.page(admin.publish(page).text("/url")).title()).isEqualTo("Page");
    }

    @Test
    void anItemWaitsForItsFolderAndIsPurgedWithIt() {
        String page = admin.live("a/page", "Page", "");
        String folder = admin.folder("a");
        admin.delete("/items/" + page).ok();
        admin.delete("/folders/" + folder).ok();
        assertThat(admin.post("/bin/" + page + "/restore", "").problem()).contains("Restore " + folder + " first");
        admin.delete("/bin/" + folder).ok();
        assertThat(admin.get("/sections/content/bin").each("/items", "id")).isEmpty();
        assertThat(admin.get("/audit/" + page).each("/items", "action")).endsWith("unpublished", "deleted", "purged");
    }
}
