package org.nanlcp.server;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.handler.ErrorHandler;
import org.eclipse.jetty.util.Callback;

/** Takes each request past the guard to its route, once its body has arrived, and turns what goes wrong into problem details. */
final class Router extends Handler.Abstract {
    private final Guard guard;
    private final List<Route> routes;
    private final Bodies bodies;
    private final Consumer<Throwable> failures;

    private record Matched(Route route, MatchResult path) {}

    Router(Guard guard, List<Route> routes, Bodies bodies, Consumer<Throwable> failures) {
        this.guard = guard;
        this.routes = routes;
        this.bodies = bodies;
        this.failures = failures;
    }

    @Override
    public boolean handle(Request request, Response response, Callback callback) {
        Exchange exchange = new Exchange(request, response, bodies.new Body());
        try {
            Matched matched = route(exchange);
            if (matched.route().method().equals("GET")) {
                answer(exchange, matched, callback);
                return true;
            }
            exchange.body.receive(
                    exchange,
                    failure -> request.getContext().execute(() -> {
                        if (failure == null) {
                            answer(exchange, matched, callback);
                        } else {
                            refuse(exchange, failure, callback);
                        }
                    }));
        } catch (RuntimeException e) {
            refuse(exchange, e, callback);
        }
        return true;
    }

    private void answer(Exchange exchange, Matched matched, Callback callback) {
        try (exchange.body) {
            matched.route().action().answer(exchange, matched.path());
        } catch (RuntimeException | Error e) {
            refuse(exchange, e, callback);
            return;
        } catch (IOException e) {
            callback.failed(e);
            return;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            callback.failed(e);
            return;
        }
        callback.succeeded();
    }

    private void refuse(Exchange exchange, Throwable failure, Callback callback) {
        exchange.body.close();
        try {
            exchange.refuse(Refusal.of(failure, failures), callback);
        } catch (IOException | RuntimeException e) {
            callback.failed(e);
        }
    }

    /** Answers what Jetty itself refuses, such as a request that is not HTTP. */
    static boolean refuseMalformed(Request request, Response response, Callback callback) {
        int status = response.getStatus();
        String cause = HttpStatus.isClientError(status)
                ? Objects.toString(request.getAttribute(ErrorHandler.ERROR_MESSAGE), "the request is malformed")
                : status == HttpStatus.SERVICE_UNAVAILABLE_503 ? JobQueue.CLOSING : "the request broke off";
        response.getHeaders().put("Content-Type", Refusal.TYPE).put("X-Content-Type-Options", "nosniff");
        response.write(true, ByteBuffer.wrap(Json.bytes(new Refusal(status, cause).json())), callback);
        return true;
    }

    private Matched route(Exchange exchange) {
        String path = Objects.toString(exchange.request.getHttpURI().getPath(), "");
        String method = exchange.request.getMethod().equals("HEAD") ? "GET" : exchange.request.getMethod();
        List<String> allowed = new ArrayList<>();
        boolean open = false;
        for (Route route : routes) {
            Matcher match = route.path().matcher(path);
            if (match.matches() && route.method().equals(method)) {
                admit(exchange, route.open());
                return new Matched(route, match);
            }
            if (match.matches()) {
                allowed.add(route.method());
                open |= route.open();
            }
        }
        admit(exchange, open);
        if (!allowed.isEmpty()) {
            String methods = String.join(", ", allowed);
            throw new Refusal(HttpStatus.METHOD_NOT_ALLOWED_405, path + " takes " + methods, Map.of("Allow", methods));
        }
        throw new Refusal(HttpStatus.NOT_FOUND_404, "there is no such route; /openapi.json lists them");
    }

    private void admit(Exchange exchange, boolean open) {
        guard.checkSite(exchange, open);
        if (!open) {
            guard.checkToken(exchange);
        }
    }
}
