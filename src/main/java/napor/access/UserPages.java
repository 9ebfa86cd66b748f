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
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import napor.calc.Message;
import napor.web.Html;
import napor.web.MenuItem;
import napor.web.Redirect;
import napor.web.Refusal;
import napor.web.Roles;
import napor.web.Texts;
import napor.web.Today;
import napor.web.Typed;
import napor.web.Visitor;
import napor.web.form.Control;
import napor.web.form.Form;
import napor.web.list.Cell;
import napor.web.list.Lists;
import napor.web.list.Table;
import napor.web.sheet.SheetFormat;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The administrator's pages for users. */
@Path("/users")
@RolesAllowed(Roles.ADMIN)
public class UserPages {
    @CheckedTemplate(basePath = "access")
    static class Templates {
        static native TemplateInstance users(List<Account> accounts, Map<Long, String> limits);

        static native TemplateInstance newUser(UserForm user, List<Control> controls);

        static native TemplateInstance user(
                Account account, UserForm user, List<Control> controls, List<AccessKey> tokens);
    }

    static class MenuLine {
        @Produces
        MenuItem users() {
            return new MenuItem(MenuItem.Section.ADMINISTRATION, 10, "users.title", "/users", Roles.ADMIN);
        }
    }

    private final Accounts accounts;
    private final AccessKeys keys;
    private final IntakeNames intakes;
    private final Lists lists;
    private final Visitor visitor;

    UserPages(Accounts accounts, AccessKeys keys, IntakeNames intakes, Lists lists, Visitor visitor) {
        this.accounts = accounts;
        this.keys = keys;
        this.intakes = intakes;
        this.lists = lists;
        this.visitor = visitor;
    }

    @GET
    public Response list(@RestQuery @Nullable String format) {
        List<Account> all = accounts.all();
        Map<Long, String> names = intakes.byId();
        if (format != null) {
            return lists.download(Message.of("users.title"), table(all, names), SheetFormat.of(format));
        }
        return Html.ok(Templates.users(
                all, all.stream().collect(Collectors.toMap(user -> user.id, user -> user.intakesAmong(names)))));
    }

    @GET
    @Path("new")
    public Response blank() {
        return newUserPage(new UserForm(new Form().put("role", Typed.code(Role.ENGINEER)), intakes.byId(), false));
    }

    @POST
    @Path("new")
    public Response create(MultivaluedMap<String, String> submitted) {
        UserForm user = new UserForm(Form.of(submitted), intakes.byId(), false);
        return saved(user, edit -> accounts.create(user.form().typed("login").strip(), edit))
                ? Redirect.withNotice("/users", "saved")
                : newUserPage(user);
    }

    @GET
    @Path("{id:\\d+}")
    public Response show(@RestPath long id) {
        return userPage(id, UserForm.of(accounts.withId(id), intakes.byId()));
    }

    @POST
    @Path("{id:\\d+}")
    public Response save(@RestPath long id, MultivaluedMap<String, String> submitted) {
        UserForm user = new UserForm(Form.of(submitted), intakes.byId(), true);
        return saved(user, edit -> accounts.edit(id, edit))
                ? Redirect.withNotice("/users", "saved")
                : userPage(id, user);
    }

    @POST
    @Path("{id:\\d+}/delete")
    public Response delete(@RestPath long id) {
        accounts.delete(id);
        return Redirect.withNotice("/users", "deleted");
    }

    @POST
    @Path("{id:\\d+}/tokens/{token}/revoke")
    public Response revokeToken(@RestPath long id, @RestPath long token) {
        keys.revokeToken(accounts.withId(id), token);
        return Redirect.withNotice("/users/" + id, "tokenRevoked");
    }

    private Table table(List<Account> all, Map<Long, String> names) {
        Texts texts = visitor.texts();
        return new Table(
                Stream.of(
                                "login.login",
                                "users.fullName",
                                "users.role",
                                "limit.title",
                                "users.lastLogin",
                                "users.disabled")
                        .map(key -> Table.Column.text("", Message.of(key)))
                        .toList(),
                all.stream()
                        .map(user -> List.of(
                                Cell.of(user.login),
                                Cell.of(user.fullName),
                                Cell.of(texts.of(Message.naming(user.role))),
                                Cell.of(user.isLimited() ? user.intakesAmong(names) : texts.of("limit.all")),
                                Cell.of(user.lastLoginAt == null ? null : texts.time(Today.local(user.lastLoginAt))),
                                Cell.of(user.disabled ? texts.of("users.disabled") : null)))
                        .toList());
    }

    private static boolean saved(UserForm user, Consumer<Accounts.Edit> save) {
        Accounts.Edit edit = user.read();
        try {
            if (edit != null) {
                save.accept(edit);
            }
        } catch (Refusal refusal) {
            user.form().refuse(refusal);
        }
        return !user.form().refused();
    }

    private static Response newUserPage(UserForm user) {
        return Html.response(user.form().status(), Templates.newUser(user, user.controls()));
    }

    private Response userPage(long id, UserForm user) {
        Account account = accounts.withId(id);
        return Html.response(
                user.form().status(), Templates.user(account, user, user.controls(), keys.tokensOf(account)));
    }
}
