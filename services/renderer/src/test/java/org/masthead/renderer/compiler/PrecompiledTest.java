package org.masthead.renderer.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import org.junit.jupiter.api.Test;
import org.masthead.platform.themes.ThemeFiles;
import org.masthead.platform.themes.ThemeVersion;
import org.masthead.renderer.theme.ThemeStack;

class PrecompiledTest {
    @Test
    void theBuildsXsltServesTheDefaultThemeAndNoCopyOfIt() {
        ThemeFiles shipped = ThemeStack.usual().own().files();
        var changed = new HashMap<String, byte[]>();
        shipped.paths().forEach(path -> changed.put(path, shipped.read(path).orElseThrow()));
        changed.remove("templates/item.xml");

        assertThat(Precompiled.xsltOf(ThemeStack.usual())).get().asString().startsWith("<xsl:stylesheet");
        assertThat(Precompiled.xsltOf(ThemeStack.of("town", shipped))).isEmpty();
        assertThat(Precompiled.xsltOf(ThemeStack.of(ThemeVersion.DEFAULT, ThemeFiles.of(changed))))
                .isEmpty();
    }
}
