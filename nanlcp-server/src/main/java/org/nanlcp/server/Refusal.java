package org.nanlcp.server;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.eclipse.jetty.http.HttpStatus;
import org.nanlcp.api.BrokenPlanException;
import org.nanlcp.api.Diagnostic;
import org.nanlcp.api.InvalidInputException;
import org.nanlcp.api.PluginException;
import org.nanlcp.store.StoreException;

/** A reply that says no, as the problem details of RFC 9457. */
final class Refusal extends RuntimeException {
    static final String TYPE = "application/problem+json";

    final int status;
    final Map<String, String> headers;
    private final InvalidInputException causes;

    Refusal(int status, String cause) {
        this(status, cause, Map.of());
    }

    Refusal(int status, String cause, Map<String, String> headers) {
        this(status, new InvalidInputException(cause), headers);
    }

    private Refusal(int status, InvalidInputException causes, Map<String, String> headers) {
        super(causes.getMessage(), null, false, false);
        this.status = status;
        this.causes = causes;
        this.headers = headers;
    }

    static Refusal busy(String cause, long retrySeconds) {
        Map<String, String> retry = Map.of("Retry-After", Long.toString(retrySeconds));
        return new Refusal(HttpStatus.TOO_MANY_REQUESTS_429, cause + "; try again in a moment", retry);
    }

    /** What a client may know of a failure. One that is the server's own goes to the log whole. */
    static Refusal of(Throwable failure, Consumer<Throwable> log) {
        Refusal refusal = of(failure);
        if (HttpStatus.isServerError(refusal.status) && !(failure instanceof Refusal)) {
            log.accept(failure);
        }
        return refusal;
    }

    private static Refusal of(Throwable failure) {
        if (failure instanceof Refusal refusal) {
            return refusal;
        }
        if (failure instanceof InvalidInputException invalid) {
            return new Refusal(HttpStatus.BAD_REQUEST_400, invalid, Map.of());
        }
        if (failure instanceof BrokenPlanException broken) {
            InvalidInputException faults = new InvalidInputException(broken.faults()).at("the plan is not valid");
            return new Refusal(HttpStatus.BAD_REQUEST_400, faults, Map.of());
        }
        if (failure instanceof StoreException store) {
            int status = switch (store.kind) {
                case UNKNOWN -> HttpStatus.NOT_FOUND_404;
                case CONFLICT -> HttpStatus.CONFLICT_409;
                case STALE -> HttpStatus.PRECONDITION_FAILED_412;
                case UNCONDITIONAL -> HttpStatus.PRECONDITION_REQUIRED_428;
                case FILE -> HttpStatus.INSUFFICIENT_STORAGE_507;
            };
            return new Refusal(status, Objects.toString(store.getMessage()));
        }
        if (failure instanceof OutOfMemoryError) {
            return new Refusal(
                    HttpStatus.PAYLOAD_TOO_LARGE_413, "the job is too large for the server's memory; split it");
        }
        return new Refusal(
                HttpStatus.INTERNAL_SERVER_ERROR_500,
                failure instanceof PluginException
                        ? Objects.toString(failure.getMessage())
                        : "an internal failure; the server's log has the details");
    }

    ObjectNode json() {
        // What is assumed besides comes with the reading, once there is one.
        List<Diagnostic> faults = causes.diagnostics().stream()
                .filter(cause -> cause.code() != Diagnostic.Code.WARNING)
                .toList();
        int more = faults.size() - 1;
        ObjectNode problem = Json.object()
                .put("type", "about:blank")
                .put("title", HttpStatus.getMessage(status))
                .put("status", status)
                .put("detail", faults.get(0) + (more > 0 ? " (and " + more + " more)" : ""));
        ArrayNode errors = problem.putArray("errors");
        for (Diagnostic cause : faults) {
            ObjectNode error = DiagnosticJson.of(cause);
            causes.setting().ifPresent(name -> error.put("setting", name));
            errors.add(error);
        }
        return problem;
    }
}
