package org.masthead.renderer.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import net.sf.saxon.s9api.XdmNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.masthead.renderer.theme.Nodes;

/** The rules for the project's own XSL. */
class XslStyleTest {
    private static final Pattern DECLARED_NAME =
            Pattern.compile("<(?:xsl:(?:template|function|variable|param)|c:macro|c:value)\\s+name=\"([^\"]*)\"");

    /** The format fixes these spellings. */
    private static final Set<String> INHERITED_NAMES = Set.of("msie_version", "webkit_version");

    static List<Path> stylesheets() throws IOException {
        List<Path> found = new ArrayList<>();
        for (String folder : List.of(
                "src/main",
                "../../app/src/main",
                "../../themes/foundry",
                "../../themes/default",
                "../../load-tests/theme-benchmark/src")) {
            try (Stream<Path> files = Files.walk(Path.of(folder))) {
                files.filter(file -> file.toString().endsWith(".xsl")).forEach(found::add);
            }
        }
        return found;
    }

    @ParameterizedTest
    @MethodSource("stylesheets")
    void linesNamesAndNamespacesFollowTheStyle(Path file) throws IOException {
        String xsl = Files.readString(file);

        assertThat(xsl.lines()).allMatch(line -> line.length() <= 100, "at most 100 columns");
        assertThat(xsl.lines()).allMatch(line -> line.matches("( {4})*(\\S.*)?"), "indented by four spaces");
        assertThat(DECLARED_NAME.matcher(xsl).results().map(name -> name.group(1)))
                .allMatch(name -> name.matches("([a-z]+:)?[a-z0-9]+(-[a-z0-9]+)*") || INHERITED_NAMES.contains(name));
        assertThat(xsl.substring(xsl.indexOf('>', xsl.indexOf("<xsl:stylesheet"))))
                .doesNotContain("xmlns");
    }

    @Test
    void everythingThatAThemeCanUseHasItsDocumentationBeforeIt() {
        Set<String> functions = new HashSet<>();
        for (XdmNode module : TagLibrary.builtIn().modules()) {
            List<XdmNode> declarations = Nodes.elements(module);
            for (int i = 1; i < declarations.size(); i++) {
                XdmNode declaration = declarations.get(i);
                String name = Nodes.attribute(declaration, "name");
                boolean tag = declaration.attribute("match") != null && declaration.attribute("mode") == null;
                boolean offered = !name.isEmpty()
                        && !name.startsWith("e:")
                        && !Nodes.name(declaration).equals("c:macro");
                // A function is documented once, whatever its number of arguments.
                if (tag || (offered && functions.add(name))) {
                    XdmNode before = declarations.get(i - 1);
                    assertThat(Nodes.name(before))
                            .as(name + Nodes.attribute(declaration, "match"))
                            .isEqualTo("foundry:doc");
                    assertThat(Nodes.elements(before, "doc-desc"))
                            .singleElement()
                            .extracting(XdmNode::getStringValue)
                            .asString()
                            .isNotBlank();
                }
            }
        }
        assertThat(functions).contains("foundry:gen-path", "data-tree");
    }
}
