package org.masthead.app.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import java.io.File;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.masthead.platform.service.Resources;

/** The machine's own Chromium, which can reach nothing but loopback. Use it from one thread, and close it. */
public final class Chromium implements AutoCloseable {
    public static final int WIDE = 1280;
    public static final int NARROW = 360;

    private static final String AXE = new String(Resources.bytes("axe.min.js"), UTF_8) + ";0";

    private final Playwright playwright =
            Playwright.create(new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
    private final Browser browser = playwright
            .chromium()
            .launch(new BrowserType.LaunchOptions()
                    .setExecutablePath(executable())
                    .setArgs(List.of(
                            "--disable-background-networking",
                            "--disable-component-update",
                            "--disable-gpu",
                            "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost")));

    private static Path executable() {
        // The headless shell is the same engine without a browser's windows around it, and much the quicker.
        return Stream.of("chromium-headless-shell", "chromium", "chromium-browser", "google-chrome")
                .flatMap(name -> Stream.of(System.getenv("PATH").split(File.pathSeparator))
                        .map(folder -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("The browser tests need chromium on the PATH."));
    }

    /** A fresh visitor, whose addresses are relative to the site. */
    public Page open(URI site, int width, boolean javaScript) {
        BrowserContext context = browser.newContext(new Browser.NewContextOptions()
                .setBaseURL(site.toString())
                .setViewportSize(width, 900)
                .setJavaScriptEnabled(javaScript));
        return context.newPage();
    }

    /**
     * Fails on anything that axe finds under WCAG 2.2 AA or its own good practice, and on sideways scrolling. What a
     * frame holds is a page of its own, and is not looked at.
     */
    public static void assertAccessible(Page page) {
        // Run in the page itself: the library's builder opens a further tab each time, which doubles the cost.
        if (!(Boolean) page.evaluate("'axe' in window")) {
            page.evaluate(AXE);
        }
        List<?> violations = (List<?>) page.evaluate("""
                async () => (await axe.run(document, {
                    runOnly: ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa", "best-practice"],
                    resultTypes: ["violations"], iframes: false, preload: false
                })).violations.map(rule => rule.id + ": " + rule.nodes[0].html)
                """.strip());
        assertThat(violations).as("accessibility of %s", page.url()).isEmpty();
        assertThat((Integer) page.evaluate("document.documentElement.scrollWidth"))
                .as("width of %s", page.url())
                .isLessThanOrEqualTo(page.viewportSize().width);
    }

    @Override
    public void close() {
        playwright.close();
    }
}
