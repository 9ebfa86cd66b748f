package napor.access;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.inject.Produces;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import java.util.List;
import napor.calc.Message;
import napor.web.Html;
import napor.web.MenuItem;
import napor.web.Redirect;
import napor.web.Refusal;
import napor.web.Roles;
import napor.web.Typed;
import napor.web.form.Control;
import napor.web.form.Form;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** The administrator's pages for users. */
@Path("/")
@RolesAllowed(Roles.ADMIN)
public class UserPages {
    @CheckedTemplate(basePath = "access")
    static class Templates {
        static native TemplateInstance users(List<Account> accounts);

        static native TemplateInstance newUser(Form form, List<Control> controls);

        static native TemplateInstance user(Account account, Form form, List<Control> controls, List<AccessKey> tokens);
    }

    static class MenuLine {
        @Produces
        MenuItem users() {
            return new MenuItem(MenuItem.Section.ADMINISTRATION, 10, "users.title", "/users", Roles.ADMIN);
        }
    }

    private final Accounts accounts;
    private final AccessKeys keys;

    UserPages(Accounts accounts, AccessKeys keys) {
        this.accounts = accounts;
        this.keys = keys;
    }

    @GET
    @Path("/users")
    public Response list() {
        return Html.ok(Templates.users(accounts.all()));
    }

    @GET
    @Path("/users/new")
    public Response blank() {
        return newUserPage(new Form().put("role", Typed.code(Role.ENGINEER)));
    }

    @POST
    @Path("/users/new")
    public Response create(MultivaluedMap<String, String> submitted) {
        Form form = Form.of(submitted);
        Role role = role(form);
        try {
            if (role != null) {
                accounts.create(
                        form.typed("login").strip(), Typed.text(form.typed("fullName")), role, form.typed("password"));
                return Redirect.withNotice("/users", "saved");
            }
        } catch (Refusal refusal) {
            form.refuse(refusal);
        }
        return newUserPage(form);
    }

    @GET
    @Path("/users/{id:\\d+}")
    public Response show(@RestPath long id) {
        return userPage(id, filledFrom(accounts.withId(id)));
    }

    @POST
    @Path("/users/{id:\\d+}")
    public Response save(@RestPath long id, MultivaluedMap<String, String> submitted) {
        Form form = Form.of(submitted);
        Role role = role(form);
        Long version = form.require("version", (name, typed) -> Typed.whole(name, typed, 0, Long.MAX_VALUE));
        String password = form.typed("password");
        try {
            if (role != null && version != null) {
                accounts.edit(
                        id,
                        new Accounts.Edit(
                                version,
                                Typed.text(form.typed("fullName")),
                                role,
                                !form.typed("disabled").isEmpty(),
                                password.isEmpty() ? null : password));
                return Redirect.withNotice("/users", "saved");
            }
        } catch (Refusal refusal) {
            form.refuse(refusal);
        }
        return userPage(id, form);
    }

    @POST
    @Path("/users/{id:\\d+}/delete")
    public Response delete(@RestPath long id) {
        accounts.delete(id);
        return Redirect.withNotice("/users", "deleted");
    }

    @POST
    @Path("/users/{id:\\d+}/tokens/{token}/revoke")
    public Response revokeToken(@RestPath long id, @RestPath long token) {
        keys.revokeToken(accounts.withId(id), token);
        return Redirect.withNotice("/users/" + id, "tokenRevoked");
    }

    private static @Nullable Role role(Form form) {
        return form.require("role", (name, typed) -> Typed.choice(name, typed, Role.values()));
    }

    private static Form filledFrom(Account account) {
        return new Form()
                .put("version", String.valueOf(account.version))
                .put("fullName", account.fullName == null ? "" : account.fullName)
                .put("role", Typed.code(account.role))
                .put("disabled", account.disabled ? "true" : "");
    }

    private static Response newUserPage(Form form) {
        List<Control> controls = List.of(
                form.control("login", Message.of("login.login"), Control.Type.TEXT)
                        .required(true),
                nameControl(form),
                roleControl(form),
                form.control("password", Message.of("login.password"), Control.Type.PASSWORD)
                        .required(true)
                        .hinted(Message.of("password.short", Secrets.MIN_PASSWORD_LENGTH)));
        return Html.response(form.status(), Templates.newUser(form, controls));
    }

    private Response userPage(long id, Form form) {
        Account account = accounts.withId(id);
        List<Control> controls = List.of(
                nameControl(form),
                roleControl(form),
                form.control("password", Message.of("password.new"), Control.Type.PASSWORD)
                        .hinted(Message.of("users.passwordHint")),
                form.control("disabled", Message.of("users.disabled"), Control.Type.FLAG)
                        .hinted(Message.of("users.disabledHint")));
        return Html.response(form.status(), Templates.user(account, form, controls, keys.tokensOf(account)));
    }

    private static Control nameControl(Form form) {
        return form.control("fullName", Message.of("users.fullName"), Control.Type.TEXT);
    }

    private static Control roleControl(Form form) {
        return form.control("role", Message.of("users.role"), Control.Type.TEXT)
                .among(Control.Option.of(Role.values()))
                .required(true);
    }
}
