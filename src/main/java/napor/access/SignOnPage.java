package napor.access;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.proc.BadJOSEException;
import com.nimbusds.oauth2.sdk.GeneralException;
import io.quarkus.logging.Log;
import io.quarkus.runtime.StartupEvent;
import io.vertx.core.http.Cookie;
import io.vertx.core.http.CookieSameSite;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.Priority;
import jakarta.annotation.security.PermitAll;
import jakarta.enterprise.event.Observes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.net.ssl.SSLHandshakeException;
import napor.access.IdentityProvider.Attempt;
import napor.access.IdentityProvider.Person;
import napor.calc.Message;
import napor.web.Redirect;
import napor.web.Refusal;
import org.jboss.resteasy.reactive.RestQuery;

/** Single sign-on. The provider only says who has come: users, their roles and their sessions stay the portal's own. */
@Path("/")
@PermitAll
public class SignOnPage {
    static final String START = "/login/sso";
    static final String CALLBACK = START + "/callback";

    /** Holds the attempt's secret and the page to come back to, so any copy of the portal can take the answer. */
    private static final String COOKIE = "napor-sign-on";

    private static final Pattern PENDING = Pattern.compile("([\\w-]{43})\\.((?:[\\w.*+-]|%\\p{XDigit}{2})*+)");
    private static final Duration TIME_TO_ANSWER = Duration.ofMinutes(15);
    private static final int SECRET_BYTES = 32;

    /** A browser drops a cookie of over 4 KiB. */
    private static final int LONGEST_NEXT = 3000;

    private static final int BAD_GATEWAY = 502;

    private final Accounts accounts;
    private final LoginPage login;
    private final RoutingContext context;

    SignOnPage(Accounts accounts, LoginPage login, RoutingContext context) {
        this.accounts = accounts;
        this.login = login;
        this.context = context;
    }

    /** Incomplete settings stop the start. A provider that is away does not. */
    static void announce(@Observes @Priority(0) StartupEvent start) {
        SignOnSettings.current().ifPresent(settings -> Log.infof("Single sign-on is on, as %s", settings));
    }

    @GET
    @Path(START)
    public Response start(@RestQuery @DefaultValue("") String next) {
        SignOnSettings settings = SignOnSettings.current().orElseThrow(Refusal::notFound);
        Attempt attempt = new Attempt(Secrets.random(SECRET_BYTES));
        try {
            String address =
                    new IdentityProvider(settings).loginAddress(attempt).toString();
            String back = URLEncoder.encode(next, StandardCharsets.UTF_8);
            keep(attempt.secret() + "." + (back.length() > LONGEST_NEXT ? "" : back), TIME_TO_ANSWER);
            return Redirect.to(address);
        } catch (IOException | GeneralException failure) {
            return login.refused(failed(BAD_GATEWAY, "signOn.away", failure), next);
        }
    }

    @GET
    @Path(CALLBACK)
    public Response finish(
            @RestQuery @DefaultValue("") String state,
            @RestQuery @DefaultValue("") String code,
            @RestQuery @DefaultValue("") String error,
            @RestQuery("error_description") @DefaultValue("") String description) {
        SignOnSettings settings = SignOnSettings.current().orElseThrow(Refusal::notFound);
        Cookie cookie = context.request().getCookie(COOKIE);
        Matcher pending = PENDING.matcher(cookie == null ? "" : cookie.getValue());
        if (!pending.matches() || !new Attempt(pending.group(1)).state().equals(state)) {
            return login.refused(Refusal.of(PasswordCheck.UNAUTHORIZED, Message.of("signOn.stale")), "");
        }
        keep("", Duration.ZERO);
        String next = URLDecoder.decode(pending.group(2), StandardCharsets.UTF_8);
        try {
            if (code.isBlank()) {
                String reason = error.isBlank() ? "no code" : (error + " " + description).strip();
                throw failed(PasswordCheck.UNAUTHORIZED, "signOn.failed", "The provider answered " + reason);
            }
            Person person = identify(settings, new Attempt(pending.group(1)), code);
            return login.letIn(accounts.signedOn(person), next);
        } catch (Refusal refusal) {
            return login.refused(refusal, next);
        }
    }

    private static Person identify(SignOnSettings settings, Attempt attempt, String code) {
        try {
            return new IdentityProvider(settings).identify(attempt, code);
        } catch (IOException failure) {
            throw failed(BAD_GATEWAY, "signOn.away", failure);
        } catch (IdentityProvider.NoLogin failure) {
            throw failed(PasswordCheck.UNAUTHORIZED, "signOn.noLogin", String.valueOf(failure.getMessage()));
        } catch (GeneralException | BadJOSEException | JOSEException failure) {
            throw failed(PasswordCheck.UNAUTHORIZED, "signOn.failed", failure);
        }
    }

    /** The reason without its causes, which may quote the provider's answer, tokens and all. */
    private static Refusal failed(int status, String text, Exception failure) {
        return failure instanceof SSLHandshakeException
                ? failed(status, "signOn.untrusted", failure + ". For a corporate CA, see docs/security.md")
                : failed(status, text, failure.toString());
    }

    /** On one line and cut short, since part of the reason is what a browser sent. */
    private static Refusal failed(int status, String text, String reason) {
        Log.warnf("Single sign-on failed: %.1000s", reason.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " "));
        return Refusal.of(status, Message.of(text));
    }

    private void keep(String value, Duration life) {
        context.response()
                .addCookie(Cookie.cookie(COOKIE, value)
                        .setPath(START)
                        .setHttpOnly(true)
                        .setSameSite(CookieSameSite.LAX)
                        .setMaxAge(life.toSeconds()));
    }
}
