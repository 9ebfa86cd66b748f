package napor.access;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.security.PermitAll;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import napor.web.Address;
import napor.web.Html;
import napor.web.Problem;
import napor.web.Redirect;
import napor.web.Refusal;
import napor.web.Roles;
import napor.web.Visitor;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Logging in and out. */
@Path("/")
public class LoginPage {
    static final String NEXT = "next";

    @CheckedTemplate(basePath = "access")
    static class Templates {
        static native TemplateInstance login(
                String login,
                String next,
                List<Problem> problems,
                List<Account> demoUsers,
                String demoPassword,
                @Nullable String signOn);
    }

    private final PasswordCheck passwords;
    private final AccessKeys keys;
    private final FirstUsers firstUsers;
    private final LandingPage welcome;
    private final Visitor visitor;
    private final RoutingContext context;

    LoginPage(
            PasswordCheck passwords,
            AccessKeys keys,
            FirstUsers firstUsers,
            LandingPage welcome,
            Visitor visitor,
            RoutingContext context) {
        this.passwords = passwords;
        this.keys = keys;
        this.firstUsers = firstUsers;
        this.welcome = welcome;
        this.visitor = visitor;
        this.context = context;
    }

    @GET
    @Path("/login")
    @PermitAll
    public Response show(@RestQuery @DefaultValue("") String next) {
        return visitor.signedIn() ? Redirect.to(withinPortal(next)) : Html.ok(page("", next, List.of()));
    }

    @POST
    @Path("/login")
    @PermitAll
    public Response logIn(
            @RestForm @DefaultValue("") String login,
            @RestForm @DefaultValue("") String password,
            @RestForm @DefaultValue("") String next) {
        try {
            return letIn(passwords.pass(login, password, context), next);
        } catch (Refusal refusal) {
            return Html.response(refusal.status(), page(login, next, refusal.problems()));
        }
    }

    @POST
    @Path("/logout")
    @RolesAllowed(Roles.VIEWER)
    public Response logOut() {
        SessionCookie.read(context).ifPresent(keys::end);
        SessionCookie.clear(context);
        return Redirect.to("/login");
    }

    Response letIn(Account account, String next) {
        SessionCookie.read(context).ifPresent(keys::end);
        SessionCookie.set(context, keys.openSession(account));
        String asked = withinPortal(next);
        return Redirect.to(asked.equals("/") ? welcome.pageFor(account.role) : asked);
    }

    Response refused(Refusal refusal, String next) {
        return Html.response(refusal.status(), page("", next, refusal.problems()));
    }

    private TemplateInstance page(String login, String next, List<Problem> problems) {
        String signOn = SignOnSettings.current().isPresent()
                ? Address.of(SignOnPage.START).with(NEXT, withinPortal(next)).toString()
                : null;
        return Templates.login(login, withinPortal(next), problems, firstUsers.demoUsers(), DemoMode.PASSWORD, signOn);
    }

    /** Browsers take //host and /\host for another site, and drop tabs and line breaks before they look. */
    private static String withinPortal(String next) {
        return next.matches("/(?![/\\\\])\\p{Graph}*") ? next : "/";
    }
}
