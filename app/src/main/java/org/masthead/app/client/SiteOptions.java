package org.masthead.app.client;

import java.net.URI;
import picocli.CommandLine.Option;

/** The options of every command that works on a running site; use it as a picocli mixin. */
public final class SiteOptions {
    static final String TOKEN_VARIABLE = "MASTHEAD_TOKEN";

    @Option(
            names = "--url",
            paramLabel = "URL",
            defaultValue = "http://127.0.0.1:8080",
            description = "The running site (default: ${DEFAULT-VALUE}). Its API token goes in MASTHEAD_TOKEN.")
    private URI url;

    public URI url() {
        return url;
    }

    /**
     * A client of that site, with the token from the environment.
     *
     * @throws ApiException if the address or the token cannot be right
     */
    public ApiClient client() {
        boolean web = "http".equals(url.getScheme()) || "https".equals(url.getScheme());
        if (!web || url.getHost() == null || url.getQuery() != null || url.getFragment() != null) {
            throw new ApiException("--url must be an address such as http://127.0.0.1:8080, not " + url + ".", null);
        }
        String token = System.getenv().getOrDefault(TOKEN_VARIABLE, "").strip();
        if (token.isEmpty()) {
            throw new ApiException("Set " + TOKEN_VARIABLE + " to an API token of the site at " + url + ".", null);
        }
        if (!token.matches("[\\x20-\\x7e]+")) {
            throw new ApiException(TOKEN_VARIABLE + " holds characters that no token has.", null);
        }
        return new ApiClient(url, token);
    }
}
