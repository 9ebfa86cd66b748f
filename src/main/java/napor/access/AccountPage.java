package napor.access;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.List;
import napor.calc.Message;
import napor.web.Html;
import napor.web.Redirect;
import napor.web.Refusal;
import napor.web.Roles;
import napor.web.Typed;
import napor.web.Visitor;
import napor.web.form.Control;
import napor.web.form.Form;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;

/** A user's own password and tokens. */
@Path("/account")
@RolesAllowed(Roles.VIEWER)
public class AccountPage {
    @CheckedTemplate(basePath = "access")
    static class Templates {
        static native TemplateInstance account(
                Account account,
                String intakes,
                Form form,
                List<Control> passwordControls,
                List<Control> tokenControls,
                List<AccessKey> tokens,
                String newToken);
    }

    private final Accounts accounts;
    private final AccessKeys keys;
    private final PasswordCheck passwords;
    private final IntakeNames intakes;
    private final Visitor visitor;
    private final RoutingContext context;

    AccountPage(
            Accounts accounts,
            AccessKeys keys,
            PasswordCheck passwords,
            IntakeNames intakes,
            Visitor visitor,
            RoutingContext context) {
        this.accounts = accounts;
        this.keys = keys;
        this.passwords = passwords;
        this.intakes = intakes;
        this.visitor = visitor;
        this.context = context;
    }

    @GET
    public Response show() {
        return page(new Form(), "");
    }

    @POST
    @Path("password")
    public Response changePassword(
            @RestForm @DefaultValue("") String current,
            @RestForm @DefaultValue("") String password,
            @RestForm @DefaultValue("") String repeated) {
        Form form = new Form();
        try {
            Account account = confirmedBy(current);
            if (!password.equals(repeated)) {
                throw Refusal.badInput("repeated", Message.of("password.differs"));
            }
            accounts.setPassword(account.id, password);
            SessionCookie.set(context, keys.openSession(account));
            return Redirect.withNotice("/account", "passwordChanged");
        } catch (Refusal refusal) {
            form.refuse(refusal);
            return page(form, "");
        }
    }

    @POST
    @Path("tokens")
    public Response issueToken(@RestForm @DefaultValue("") String name, @RestForm @DefaultValue("") String scope) {
        try {
            return page(new Form(), keys.issueToken(own(), name, TokenScope.typed(scope)));
        } catch (Refusal refusal) {
            Form form = new Form().put("name", name).put("scope", scope);
            form.refuse(refusal);
            return page(form, "");
        }
    }

    @POST
    @Path("tokens/{id}/revoke")
    public Response revokeToken(@RestPath long id) {
        keys.revokeToken(own(), id);
        return Redirect.withNotice("/account", "tokenRevoked");
    }

    private Account confirmedBy(String currentPassword) {
        try {
            return passwords.pass(visitor.login(), currentPassword, context);
        } catch (Refusal refusal) {
            throw refusal.status() == PasswordCheck.UNAUTHORIZED
                    ? Refusal.badInput("current", Message.of("password.wrong"))
                    : refusal;
        }
    }

    private Account own() {
        return accounts.withLogin(visitor.login()).orElseThrow(Refusal::notFound);
    }

    private Response page(Form form, String newToken) {
        Account account = own();
        List<Control> passwordControls = List.of(
                form.control("current", Message.of("password.current"), Control.Type.PASSWORD)
                        .required(true),
                form.control("password", Message.of("password.new"), Control.Type.PASSWORD)
                        .required(true)
                        .hinted(Message.of("password.short", Secrets.MIN_PASSWORD_LENGTH)),
                form.control("repeated", Message.of("password.repeated"), Control.Type.PASSWORD)
                        .required(true));
        List<Control> tokenControls = new ArrayList<>();
        tokenControls.add(form.control("name", Message.of("token.name"), Control.Type.TEXT)
                .required(true)
                .hinted(Message.of("token.nameHint")));
        if (account.role != Role.VIEWER) {
            if (!form.has("scope")) {
                form.put("scope", Typed.code(TokenScope.FULL));
            }
            tokenControls.add(form.control("scope", Message.of("token.scope"), Control.Type.CHOICE)
                    .among(Control.Option.of(TokenScope.values()))
                    .required(true)
                    .hinted(Message.of("token.scopeHint")));
        }
        return Html.response(
                form.status(),
                Templates.account(
                        account,
                        account.intakesAmong(intakes.byId()),
                        form,
                        passwordControls,
                        tokenControls,
                        keys.tokensOf(account),
                        newToken));
    }
}
