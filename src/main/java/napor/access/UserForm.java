package napor.access;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import napor.calc.Message;
import napor.web.Typed;
import napor.web.form.Control;
import napor.web.form.Form;
import org.jspecify.annotations.Nullable;

/**
 * The administrator's form for a user, new or stored.
 *
 * @param intakes the names of all intakes, by id
 */
public record UserForm(Form form, Map<Long, String> intakes, boolean stored) {
    private static final String LIMITED = "limited";
    private static final String SIGN_ON = "singleSignOn";

    /** One intake's check box. */
    public record Tick(String field, String intake, boolean ticked) {}

    static UserForm of(Account account, Map<Long, String> intakes) {
        Form form = new Form()
                .put("version", String.valueOf(account.version))
                .put("fullName", Objects.requireNonNullElse(account.fullName, ""))
                .put("role", Typed.code(account.role))
                .put("disabled", account.disabled ? "true" : "")
                .put(SIGN_ON, account.singleSignOn ? "true" : "");
        if (account.intakes != null) {
            form.put(LIMITED, "true");
            account.intakes.forEach(id -> form.put(field(id), "true"));
        }
        return new UserForm(form, intakes, true);
    }

    /** Null if the form is refused. */
    Accounts.@Nullable Edit read() {
        Role role = form.require("role", (name, typed) -> Typed.choice(name, typed, Role.values()));
        Long version = stored
                ? form.require("version", (name, typed) -> Typed.whole(name, typed, 0, Long.MAX_VALUE))
                : Long.valueOf(0);
        String password = form.typed("password");
        return role == null || version == null
                ? null
                : new Accounts.Edit(
                        version,
                        Typed.text(form.typed("fullName")),
                        role,
                        isOn("disabled"),
                        password.isEmpty() ? null : password,
                        isOn(SIGN_ON),
                        limited()
                                ? intakes.keySet().stream()
                                        .filter(id -> isOn(field(id)))
                                        .sorted()
                                        .toList()
                                : null);
    }

    public boolean limited() {
        return isOn(LIMITED);
    }

    public List<Tick> ticks() {
        return intakes.entrySet().stream()
                .map(intake -> new Tick(field(intake.getKey()), intake.getValue(), isOn(field(intake.getKey()))))
                .toList();
    }

    List<Control> controls() {
        boolean signOn = SignOnSettings.current().isPresent() || isOn(SIGN_ON);
        List<Control> controls = new ArrayList<>();
        if (!stored) {
            controls.add(form.control("login", Message.of("login.login"), Control.Type.TEXT)
                    .required(true));
        }
        controls.add(form.control("fullName", Message.of("users.fullName"), Control.Type.TEXT));
        controls.add(form.control("role", Message.of("users.role"), Control.Type.TEXT)
                .among(Control.Option.of(Role.values()))
                .required(true));
        controls.add(
                form.control("password", Message.of(stored ? "password.new" : "login.password"), Control.Type.PASSWORD)
                        .required(!stored && !signOn)
                        .hinted(
                                stored
                                        ? Message.of("users.passwordHint")
                                        : Message.of("password.short", Secrets.MIN_PASSWORD_LENGTH)));
        if (signOn) {
            controls.add(form.control(SIGN_ON, Message.of("signOn.title"), Control.Type.FLAG)
                    .hinted(Message.of("signOn.hint")));
        }
        if (stored) {
            controls.add(form.control("disabled", Message.of("users.disabled"), Control.Type.FLAG)
                    .hinted(Message.of("users.disabledHint")));
        }
        return controls;
    }

    private boolean isOn(String field) {
        return !form.typed(field).isEmpty();
    }

    private static String field(long intakeId) {
        return "intake-" + intakeId;
    }
}
