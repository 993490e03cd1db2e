package org.nanlcp.server;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.eclipse.jetty.http.HttpStatus;
import org.jspecify.annotations.Nullable;

/**
 * Keeps other sites and strangers out. A site can make a browser send a request here, which gives it a foreign Origin;
 * or point its own name at this address, which gives it a foreign Host. With a token any Host will do, since that site
 * does not have the token.
 */
record Guard(@Nullable String token) {
    private static final Pattern LOOPBACK =
            Pattern.compile("(?i)(localhost|127(\\.\\d{1,3}){3}|\\[::1]|\\[(0:){7}1])(:\\d{1,5})?");

    private static final String BEARER = "Bearer ";

    /** Refuses a request that another site is behind. A link from one may still open the page. */
    void checkSite(Exchange exchange, boolean open) {
        String host = Objects.requireNonNullElse(exchange.header("Host"), "");
        if (token == null && !LOOPBACK.matcher(host).matches()) {
            throw new Refusal(
                    HttpStatus.FORBIDDEN_403, "without a token, this server answers only to localhost and 127.0.0.1");
        }
        String origin = exchange.header("Origin");
        String site = Objects.requireNonNullElse(exchange.header("Sec-Fetch-Site"), "none");
        boolean own = origin == null
                ? open || site.equals("none") || site.equals("same-origin")
                : origin.equalsIgnoreCase("http://" + host)
                        || (token != null && origin.equalsIgnoreCase("https://" + host));
        if (!own) {
            throw new Refusal(HttpStatus.FORBIDDEN_403, "pages of other sites may not use this server");
        }
    }

    void checkToken(Exchange exchange) {
        String given = Objects.requireNonNullElse(exchange.header("Authorization"), "");
        if (token != null
                && !(given.regionMatches(true, 0, BEARER, 0, BEARER.length())
                        && MessageDigest.isEqual(
                                given.substring(BEARER.length()).strip().getBytes(StandardCharsets.UTF_8),
                                token.getBytes(StandardCharsets.UTF_8)))) {
            throw new Refusal(
                    HttpStatus.UNAUTHORIZED_401,
                    given.isEmpty()
                            ? "this server needs its token, as \"Authorization: Bearer TOKEN\""
                            : "the token is wrong",
                    Map.of("WWW-Authenticate", "Bearer"));
        }
    }
}
