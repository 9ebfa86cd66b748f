package napor.access;

import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.security.PermitAll;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import napor.calc.Message;
import napor.web.Refusal;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.jspecify.annotations.Nullable;

/** Where a program gets its token. */
@Path("/api/v1/tokens")
public class TokensApi {
    public record TokenRequest(
            @Nullable String login,
            @Nullable String password,
            @Nullable String name,

            @Schema(
                    enumeration = {"full", "push_logs"},
                    description = "push_logs: good only for POST /imports/telemetry and its state")
            @Nullable
            String scope) {
        @Override
        public String toString() {
            return "A request for a token";
        }
    }

    public record Token(String token) {}

    private final PasswordCheck passwords;
    private final AccessKeys keys;
    private final RoutingContext context;

    TokensApi(PasswordCheck passwords, AccessKeys keys, RoutingContext context) {
        this.passwords = passwords;
        this.keys = keys;
        this.context = context;
    }

    @POST
    @PermitAll
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(summary = "Exchanges a login and a password for a token, to send as Authorization: Bearer")
    @APIResponse(responseCode = "200", description = "The token")
    @APIResponse(responseCode = "429", description = "Too many failed tries of this login")
    public Token issue(@Nullable TokenRequest request) {
        if (request == null || request.login() == null) {
            throw Refusal.badInput("login", Message.of("form.required"));
        }
        if (request.password() == null) {
            throw Refusal.badInput("password", Message.of("form.required"));
        }
        TokenScope scope = TokenScope.typed(request.scope());
        Account account = passwords.pass(request.login(), request.password(), context);
        return new Token(keys.issueToken(account, request.name(), scope));
    }
}
