package org.nanlcp.server;

import java.io.IOException;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * What answers a method and a path.
 *
 * @param open whether it needs no token
 */
record Route(String method, Pattern path, boolean open, Action action) {
    /** Answers, or throws what becomes a {@link Refusal}. */
    interface Action {
        void answer(Exchange exchange, MatchResult path) throws IOException, InterruptedException;
    }

    static Route open(String path, Action action) {
        return new Route("GET", Pattern.compile(path), true, action);
    }

    static Route get(String path, Action action) {
        return of("GET", path, action);
    }

    static Route post(String path, Action action) {
        return of("POST", path, action);
    }

    static Route of(String method, String path, Action action) {
        return new Route(method, Pattern.compile(path), false, action);
    }
}
