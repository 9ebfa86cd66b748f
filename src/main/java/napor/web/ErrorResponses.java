package napor.web;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import io.quarkus.logging.Log;
import io.quarkus.runtime.BlockingOperationControl;
import io.quarkus.security.ForbiddenException;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import napor.calc.Message;
import napor.calc.OutOfRange;
import napor.database.DatabaseWatch;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

/** Turns every failure into words. Only a fault of the portal itself is a 500, and only that is logged. */
class ErrorResponses {
    private final Errors errors;
    private final DatabaseWatch database;

    ErrorResponses(Errors errors, DatabaseWatch database) {
        this.errors = errors;
        this.database = database;
    }

    // These two have mappers of Quarkus's own, which only a mapper of the same type replaces.
    @ServerExceptionMapper
    Response forbidden(ForbiddenException failure) {
        return errors.response(Response.Status.FORBIDDEN.getStatusCode());
    }

    @ServerExceptionMapper
    Response mismatched(MismatchedInputException failure) {
        return any(failure);
    }

    @ServerExceptionMapper
    Response any(Throwable failure) {
        Response general = null;
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            Refusal refusal = cause instanceof Refusal own ? own : DatabaseRefusals.of(cause);
            if (refusal != null) {
                return errors.response(refusal.status(), refusal.problems());
            } else if (cause instanceof OutOfRange range) {
                return errors.response(Refusal.BAD_INPUT, List.of(Problem.in(range.quantity(), range.reason())));
            } else if (cause instanceof IOException && "Request too large".equals(cause.getMessage())) {
                // A body of unstated length passed the limit. Quarkus has answered, and a second body would be logged.
                return Response.status(Refusal.TOO_LARGE).build();
            } else if (general == null && cause instanceof JsonProcessingException json) {
                general = errors.response(Refusal.BAD_INPUT, List.of(unreadable(json)));
            }
        }
        if (general != null) {
            return general;
        }
        if (failure instanceof WebApplicationException http) {
            Response response = http.getResponse();
            return response.getStatus() < 400 ? response : errors.response(response.getStatus());
        }
        // A lost connection also shows as a failed rollback or a closed statement, which carry no code.
        if (BlockingOperationControl.isBlockingAllowed() && database.wasJustAway()) {
            Log.warnf("A request failed while the database was away: %s", failure.toString());
            return errors.response(Outage.UNAVAILABLE);
        }
        Log.error("A request failed", failure);
        return errors.response(Response.Status.INTERNAL_SERVER_ERROR.getStatusCode());
    }

    private static Problem unreadable(JsonProcessingException failure) {
        if (failure instanceof JsonMappingException mapping
                && !mapping.getPath().isEmpty()) {
            String field = mapping.getPath().stream()
                    .map(step -> step.getFieldName() == null ? "[" + step.getIndex() + "]" : "." + step.getFieldName())
                    .collect(Collectors.joining());
            return Problem.in(field.replaceFirst("^\\.", ""), Message.of("error.jsonField"));
        }
        return Problem.of(Message.of("error.json"));
    }
}
