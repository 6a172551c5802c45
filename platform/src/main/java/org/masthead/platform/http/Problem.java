package org.masthead.platform.http;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A refusal that the caller can act on. Thrown anywhere below a route, it is sent as RFC 9457 JSON. */
public final class Problem extends RuntimeException {
    public static final String MEDIA_TYPE = "application/problem+json";

    private final int status;
    private final List<FieldError> errors;

    /** What is wrong with one field, named by its path in the request, such as {@code fields.body}. */
    public record FieldError(String field, String message) {}

    /** The JSON form. */
    public record Body(
            String type,
            String title,
            int status,
            String detail,
            @Nullable List<FieldError> errors,
            @Nullable String requestId) {}

    public Problem(int status, String detail) {
        this(status, detail, List.of());
    }

    public Problem(int status, String detail, List<FieldError> errors) {
        super(detail, null, false, false);
        this.status = status;
        this.errors = List.copyOf(errors);
    }

    public static Problem badRequest(String detail) {
        return new Problem(400, detail);
    }

    public static Problem forbidden(String detail) {
        return new Problem(403, detail);
    }

    public static Problem notFound(String detail) {
        return new Problem(404, detail);
    }

    public static Problem conflict(String detail) {
        return new Problem(409, detail);
    }

    public static Problem tooLarge(String detail) {
        return new Problem(413, detail);
    }

    public static Problem unavailable(String detail) {
        return new Problem(503, detail);
    }

    public static Problem invalid(String field, String message) {
        return invalid(List.of(new FieldError(field, message)));
    }

    public static Problem invalid(List<FieldError> errors) {
        String detail = errors.stream()
                .map(error -> error.field() + ": " + error.message())
                .collect(Collectors.joining(" "));
        return new Problem(422, detail, errors);
    }

    public int status() {
        return status;
    }

    public String detail() {
        return String.valueOf(getMessage());
    }

    public List<FieldError> errors() {
        return errors;
    }

    public Body body(@Nullable String requestId) {
        String title =
                io.netty.handler.codec.http.HttpResponseStatus.valueOf(status).reasonPhrase();
        return new Body("about:blank", title, status, detail(), errors.isEmpty() ? null : errors, requestId);
    }
}
