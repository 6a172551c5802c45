package org.masthead.app.theme;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jsoup.nodes.Entities;
import org.masthead.app.cli.CommandFailure;
import org.masthead.renderer.engine.CompiledTheme;
import org.masthead.renderer.engine.InvalidDataTreeException;
import org.masthead.renderer.engine.PageOptions;
import org.masthead.renderer.engine.StaticFile;
import org.masthead.renderer.engine.ThemeFailure;
import org.masthead.renderer.manual.Manual;
import org.masthead.renderer.theme.ThemeStack;

/** Stands in front of a site, on loopback, and renders its data trees with a theme from a folder. It only reads. */
final class DevServer implements AutoCloseable {
    private static final String FILES = "/devel-themedir/";
    private static final String CHANGES = "/devel-changes/";
    private static final int THREADS = 8;

    private final HttpServer server;
    private final ExecutorService threads = Executors.newFixedThreadPool(
            THREADS, Thread.ofPlatform().stackSize(8 << 20).daemon().factory());
    private final LiveTheme theme;
    private String context = "";

    /** Takes the port at once, so that a taken one is reported before anything slow happens. */
    DevServer(int port, LiveTheme theme) {
        this.theme = theme;
        try {
            server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), port), 0);
        } catch (IOException | IllegalArgumentException e) {
            throw new CommandFailure(
                    "Port %d cannot be used (%s); choose another with --port.".formatted(port, e.getMessage()), e);
        }
    }

    /** Compiles the theme, starts to serve, and returns the address of the front page. */
    URI start(SourceSite site) {
        context = site.contextPath();
        theme.compiled();
        server.setExecutor(threads);
        server.createContext("/", exchange -> handle(exchange, site));
        server.start();
        return address("/");
    }

    URI manual() {
        return address(FILES + StaticFile.MANUAL);
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
    }

    private URI address(String path) {
        return URI.create("http://127.0.0.1:" + server.getAddress().getPort() + context + path);
    }

    private void handle(HttpExchange exchange, SourceSite site) throws IOException {
        try (exchange) {
            try {
                route(exchange, site);
            } catch (CommandFailure | ThemeFailure | InvalidDataTreeException e) {
                String page = "<!DOCTYPE html><html lang=en><title>No page</title><h1>The page cannot be shown</h1><p>"
                        + Entities.escape(String.valueOf(e.getMessage()));
                sendPage(exchange, 500, page, theme.version());
            }
        }
    }

    private void route(HttpExchange exchange, SourceSite site) throws IOException {
        String path = "/" + ThemeStack.normalize(exchange.getRequestURI().getPath());
        String host = String.valueOf(exchange.getRequestHeaders().getFirst("Host"));
        // What passes through here carries an administrator's token, which other sites must not get the use of.
        if (!host.matches("(127\\.0\\.0\\.1|localhost)(:\\d+)?")
                || path.contains("/api/v1")
                || !exchange.getRequestMethod().equals("GET")) {
            sendText(exchange, 403, "theme dev only shows pages, and only at 127.0.0.1.");
        } else if (path.startsWith(CHANGES)) {
            boolean changed = !path.equals(CHANGES + theme.version());
            send(
                    exchange,
                    200,
                    Map.of("Content-Type", "text/event-stream"),
                    ("retry: 400\n" + (changed ? "data: changed\n\n" : "\n")).getBytes(UTF_8));
        } else if (path.startsWith(context + FILES)) {
            themeFile(exchange, theme.files(), path.substring(context.length() + FILES.length()));
        } else if (!ownFile(exchange, path)) {
            fromSite(exchange, site);
        }
    }

    /** The site may not know the theme and its master, or may have other versions of them. */
    private boolean ownFile(HttpExchange exchange, String path) throws IOException {
        Optional<ThemeStack> stack =
                path.startsWith(context + "/themes/") ? Optional.of(theme.files()) : Optional.empty();
        for (; stack.isPresent(); stack = stack.get().master()) {
            String prefix = context + "/themes/" + stack.get().own().name() + "/";
            if (path.startsWith(prefix)) {
                themeFile(exchange, stack.get(), path.substring(prefix.length()));
                return true;
            }
        }
        return false;
    }

    private static void themeFile(HttpExchange exchange, ThemeStack stack, String path) throws IOException {
        Optional<StaticFile> file = StaticFile.MANUAL.equals(path + "/")
                ? Optional.of(StaticFile.page(Manual.of(stack)))
                : StaticFile.find(stack, path);
        if (file.isPresent()) {
            send(exchange, 200, file.get().headers(), file.get().content());
        } else {
            sendText(exchange, 404, "The theme has no file " + path + ".");
        }
    }

    private void fromSite(HttpExchange exchange, SourceSite site) throws IOException {
        String query = exchange.getRequestURI().getRawQuery();
        HttpResponse<InputStream> reply = site.get(
                exchange.getRequestURI().getRawPath() + (query == null ? "" : "?" + query),
                Objects.requireNonNullElse(exchange.getRequestHeaders().getFirst("Accept-Language"), "*"));
        String language = reply.headers().firstValue("Content-Language").orElse("en");
        try (InputStream body = reply.body()) {
            if (String.valueOf(query).contains("output=xml")
                    || (reply.statusCode() < 400 && !SourceSite.isDataTree(reply))) {
                passOn(exchange, reply, site.origin());
            } else {
                byte[] tree = reply.statusCode() < 400 ? body.readAllBytes() : site.errorTree(reply.statusCode());
                render(exchange, reply.statusCode(), tree, language);
            }
        }
    }

    private void render(HttpExchange exchange, int status, byte[] tree, String language) throws IOException {
        CompiledTheme compiled = theme.compiled();
        var options = new PageOptions(language, context + "/devel-themedir", context, context + "/ccm", true);
        String html = new String(compiled.render(tree, options, theme::log).html(), UTF_8);
        sendPage(exchange, status, html, LiveTheme.versionOf(compiled.stack()));
    }

    private static void passOn(HttpExchange exchange, HttpResponse<InputStream> reply, String origin)
            throws IOException {
        for (String name : List.of("Content-Type", "Content-Disposition", "Content-Security-Policy")) {
            reply.headers()
                    .firstValue(name)
                    .ifPresent(value -> exchange.getResponseHeaders().set(name, value));
        }
        reply.headers()
                .firstValue("Location")
                .map(location -> location.startsWith(origin + "/") ? location.substring(origin.length()) : location)
                .map(location -> location.replace("output=xml&", "").replaceFirst("[?&]output=xml", ""))
                .ifPresent(location -> exchange.getResponseHeaders().set("Location", location));
        exchange.getResponseHeaders().set("Cache-Control", "no-store");
        exchange.sendResponseHeaders(reply.statusCode(), 0);
        reply.body().transferTo(exchange.getResponseBody());
    }

    private static void sendPage(HttpExchange exchange, int status, String html, String version) throws IOException {
        String reload = "<script>new EventSource('%s%s').onmessage = () => location.reload()</script>"
                .formatted(CHANGES, version);
        send(exchange, status, Map.of("Content-Type", "text/html; charset=utf-8"), (html + reload).getBytes(UTF_8));
    }

    private static void sendText(HttpExchange exchange, int status, String text) throws IOException {
        send(exchange, status, Map.of("Content-Type", "text/plain; charset=utf-8"), text.getBytes(UTF_8));
    }

    private static void send(HttpExchange exchange, int status, Map<String, String> headers, byte[] body)
            throws IOException {
        headers.forEach(exchange.getResponseHeaders()::set);
        exchange.getResponseHeaders().set("Cache-Control", "no-store");
        exchange.sendResponseHeaders(status, body.length == 0 ? -1 : body.length);
        exchange.getResponseBody().write(body);
    }
}
