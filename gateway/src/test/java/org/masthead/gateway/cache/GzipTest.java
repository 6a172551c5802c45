package org.masthead.gateway.cache;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;

class GzipTest {
    @Test
    void eitherLibrarysOutputUnpacksToWhatWentIn() throws IOException {
        var random = new Random(9);
        for (int length : new int[] {0, 1, 300, 70_000, 2 << 20}) {
            for (int letters : new int[] {3, 256}) {
                byte[] plain = new byte[length];
                for (int i = 0; i < length; i++) {
                    plain[i] = (byte) random.nextInt(letters);
                }

                for (byte[] packed : List.of(Gzip.compress(plain), Gzip.withZlib(plain))) {
                    assertThat(new GZIPInputStream(new ByteArrayInputStream(packed)))
                            .hasBinaryContent(plain);
                }
            }
        }
    }
}
