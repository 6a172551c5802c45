package org.masthead.renderer.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicContainer.dynamicContainer;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.masthead.renderer.compiler.TagLibrary;

/** What each tag writes. The cases are in the resource folder {@code cases/}; see {@link CaseFile}. */
class TagsTest {
    private static final List<String> FILES =
            List.of("html", "navigation", "items", "applications", "portlets", "search", "custom");

    /** The case files write these themselves, and LayoutChoiceTest covers the style sheets. */
    private static final Set<String> USED_ELSEWHERE =
            Set.of("content-item", "content-item-layout", "fragment-layout", "load-css-files");

    @TestFactory
    Stream<DynamicNode> layoutsGiveTheirHtml() {
        return FILES.stream().map(name -> {
            var file = new CaseFile(name);
            return dynamicContainer(
                    name, file.cases.stream().map(each -> dynamicTest(each.name(), () -> run(file, each))));
        });
    }

    @Test
    void everyTagIsUsedInSomeCase() {
        Set<String> used = FILES.stream()
                .flatMap(name -> Pattern.compile("<([\\w-]+)[ />]")
                        .matcher(new CaseFile(name).layouts)
                        .results())
                .map(tag -> tag.group(1))
                .collect(Collectors.toSet());
        assertThat(TagLibrary.builtIn().tagNames())
                .filteredOn(tag -> !used.contains(tag))
                .isSubsetOf(USED_ELSEWHERE);
    }

    private static void run(CaseFile file, CaseFile.Case each) {
        RenderedPage page =
                file.theme.render(each.data(), new PageOptions(each.language(), "/t", "/ctx", "/ctx/ccm", false));
        assertThat(page.failures()).as(each.name()).isEmpty();
        assertThat(each.whole() ? TestTheme.html(page) : TestTheme.body(page))
                .as(each.name())
                .isEqualTo(each.expected());
    }
}
