package org.masthead.content.assets;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.vertx.core.buffer.Buffer;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.masthead.content.Api;
import org.masthead.content.ContentFixture;
import org.masthead.content.Page;
import org.masthead.content.WithContent;
import org.masthead.platform.files.Blobs;

class AssetsTest extends WithContent {
    private static byte[] noise(int length) {
        byte[] bytes = new byte[length];
        new Random(4).nextBytes(bytes);
        return bytes;
    }

    private String attach(String path, String asset) {
        return admin.item("article", path, "With a file", Api.fill("{'files':[{'file':%s}]}", asset))
                .id();
    }

    private Page fetch(String url, String header, String value) {
        return site.page(url, ContentFixture.VISITOR, "", Map.of(header, value));
    }

    @Test
    void aFileIsPublicOnlyWhileSomeLivePageUsesIt() {
        Api.Answer asset = admin.upload("plan.txt", "The plan".getBytes(UTF_8));
        String url = asset.text("/url");
        String first = attach("first", asset.id());
        assertThat(site.page(url).status()).isEqualTo(404);

        admin.publish(first).ok();
        admin.publish(attach("second", asset.id()), null, hours(1)).ok();
        admin.post("/items/" + first + "/unpublish", "").ok();
        assertThat(site.page(url).answer().body()).hasToString("The plan");
        assertThat(site.page("/cms-service/download/asset/plan.txt?asset_id=" + number(asset.id()))
                        .header("Content-Disposition"))
                .startsWith("attachment");
        site.clock.set(hours(1));
        assertThat(site.page(url).status()).isEqualTo(404);
        assertThat(admin.delete("/assets/" + asset.id()).status()).isEqualTo(409);
    }

    @Test
    void anyRangeOfAFileOfSeveralChunksIsThoseBytes() {
        byte[] bytes = noise(2 * Blobs.CHUNK + 1000);
        Api.Answer asset = admin.upload("data.bin", bytes);
        admin.publish(attach("data", asset.id())).ok();
        String url = asset.text("/url");
        assertThat(site.page(url).answer().body().getBytes()).isEqualTo(bytes);
        var random = new Random(5);
        for (int i = 0; i < 20; i++) {
            int first = i < 3 ? Blobs.CHUNK - 1 + i : random.nextInt(bytes.length);
            int last = first + random.nextInt(bytes.length - first);
            Page part = fetch(url, "Range", "bytes=" + first + "-" + last);
            assertThat(part.status()).isEqualTo(206);
            assertThat(part.answer().body().getBytes()).isEqualTo(Arrays.copyOfRange(bytes, first, last + 1));
        }
        assertThat(fetch(url, "Range", "bytes=-10").header("Content-Range")).isEqualTo("bytes 525278-525287/525288");
        assertThat(fetch(url, "Range", "bytes=999999-").status()).isEqualTo(416);
        assertThat(fetch(url, "If-None-Match", site.page(url).header("ETag")).status())
                .isEqualTo(304);
    }

    @Test
    void replacingAFileKeepsItsAddress() {
        Api.Answer asset = admin.upload("fees.txt", "Old fees".getBytes(UTF_8));
        admin.publish(attach("fees", asset.id())).ok();
        Page page = site.page("/fees/");
        assertThat(page.isReachedBy(site.changesOf(
                        () -> admin.put("/assets/" + asset.id() + "/content", asset.etag(), "New, higher fees")
                                .ok())))
                .isTrue();
        assertThat(site.page(asset.text("/url")).answer().body()).hasToString("New, higher fees");
        assertThat(admin.put("/assets/" + asset.id() + "/content", asset.etag(), "Stale")
                        .status())
                .isEqualTo(412);
    }

    @Test
    void aFileIsWhatItsContentSaysAndCannotRunAsTheSite() {
        Api.Answer disguised =
                admin.upload("photo.jpg", "<!DOCTYPE html><html><script>alert(1)</script></html>".getBytes(UTF_8));
        assertThat(disguised.text("/mediaType")).isEqualTo("text/html");
        assertThat(admin.item("article", "x", "X", Api.fill("{'images':[{'image':%s}]}", disguised.id()))
                        .problem())
                .contains("is not an image");
        admin.publish(attach("page", disguised.id())).ok();
        Page file = site.page(disguised.text("/url"));
        assertThat(file.header("Content-Security-Policy")).startsWith("sandbox");
        assertThat(file.header("Content-Disposition")).startsWith("attachment");
    }

    @Test
    void equalContentIsStoredOnceAndARefusedUploadLeavesNothing() {
        admin.upload("a.bin", noise(1000)).ok();
        admin.upload("b.bin", noise(1000)).ok();
        assertThatThrownBy(() -> new Blobs(site.database()).store(() -> Buffer.buffer(noise(100_000)), 1_000_000))
                .hasMessageContaining("1,000,000 bytes");
        assertThat(site.database().one("select count(*) from blob_chunk").getLong(0))
                .isEqualTo(1);
        assertThat(admin.upload("../a.bin", noise(1)).status()).isEqualTo(422);
        assertThat(admin.upload("empty.bin", noise(0)).problem()).contains("empty");
    }
}
