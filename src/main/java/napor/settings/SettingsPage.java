package napor.settings;

import io.quarkus.arc.All;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.inject.Produces;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import napor.calc.Message;
import napor.web.Html;
import napor.web.MenuItem;
import napor.web.Redirect;
import napor.web.Refusal;
import napor.web.Roles;
import napor.web.Typed;
import napor.web.Visitor;
import napor.web.form.Control;
import napor.web.form.Fieldset;
import napor.web.form.Form;
import org.jspecify.annotations.Nullable;

@Path("/settings")
@RolesAllowed(Roles.ADMIN)
public class SettingsPage {
    private static final String VERSION = "version";
    private static final int LONGEST_WORDS = 300;

    @CheckedTemplate(basePath = "settings")
    static class Templates {
        static native TemplateInstance settings(Form form, List<Fieldset> fieldsets);
    }

    private final List<SettingGroup> groups;
    private final Settings settings;
    private final Visitor visitor;

    SettingsPage(@All List<SettingGroup> groups, Settings settings, Visitor visitor) {
        this.groups = groups.stream()
                .sorted(Comparator.comparingInt(SettingGroup::order))
                .toList();
        this.settings = settings;
        this.visitor = visitor;
    }

    @Produces
    static MenuItem menuItem() {
        return new MenuItem(MenuItem.Section.ADMINISTRATION, 80, "kind.settings.many", "/settings", Roles.ADMIN);
    }

    @GET
    public Response show() {
        SettingValues values = settings.current();
        Form form = new Form().put(VERSION, versionOf(values));
        for (Setting setting : all()) {
            Object value = values.valueOf(setting);
            form.put(
                    setting.key(),
                    value instanceof Double figure ? visitor.texts().exact(figure) : value.toString());
        }
        return page(form);
    }

    @POST
    @Transactional
    public Response save(MultivaluedMap<String, String> submitted) {
        Form form = Form.of(submitted);
        SettingValues old = settings.lock();
        Map<Setting, Object> wanted = new LinkedHashMap<>();
        Map<String, String> together = new HashMap<>(old.changed());
        for (Setting setting : all()) {
            Object value = form.has(setting.key()) ? read(form, setting) : null;
            if (value != null) {
                wanted.put(setting, value);
                together.put(setting.key(), value.toString());
            }
        }
        if (!form.refused()) {
            groups.forEach(group -> form.refuse(Refusal.badInput(group.check().apply(new SettingValues(together)))));
        }
        if (form.has(VERSION) && !form.typed(VERSION).equals(versionOf(old))) {
            form.put(VERSION, versionOf(old)).refuse(Refusal.of(Refusal.CONFLICT, Message.of("settings.overtaken")));
        }
        if (form.refused()) {
            return page(form);
        }
        settings.set(wanted);
        return Redirect.withNotice("/settings", "saved");
    }

    /** A blank restores the default. */
    private static @Nullable Object read(Form form, Setting setting) {
        String text = Typed.text(form.typed(setting.key()));
        if (text == null) {
            return SettingValues.DEFAULTS.valueOf(setting);
        }
        if (setting instanceof Setting.Figure figure) {
            Double value = form.read(figure.key(), Typed::number);
            if (value != null && (value < figure.min() || value > figure.max())) {
                form.refuse(figure.key(), Message.of("range.between", value, figure.min(), figure.max()));
            }
            return value;
        }
        if (text.length() > LONGEST_WORDS) {
            form.refuse(setting.key(), Message.of("form.tooLong", LONGEST_WORDS));
        }
        return text;
    }

    private Response page(Form form) {
        List<Fieldset> fieldsets = groups.stream()
                .map(group -> new Fieldset(
                        Message.of("settings." + group.key()),
                        group.settings().stream()
                                .map(setting -> control(form, setting))
                                .toList()))
                .toList();
        return Html.response(form.status(), Templates.settings(form, fieldsets));
    }

    private Control control(Form form, Setting setting) {
        String hintKey = "hint." + setting.key();
        Message hint = visitor.texts().has(hintKey) ? Message.of(hintKey) : null;
        if (setting instanceof Setting.Figure figure) {
            Message byDefault = Message.of("settings.default", figure.byDefault());
            return form.control(figure.key(), figure.label(), Control.Type.NUMBER)
                    .hinted(hint == null ? byDefault : Message.of("settings.hint", hint, byDefault));
        }
        return form.control(setting.key(), setting.label(), Control.Type.TEXT).hinted(hint);
    }

    private List<Setting> all() {
        return groups.stream().flatMap(group -> group.settings().stream()).toList();
    }

    private static String versionOf(SettingValues values) {
        return Integer.toHexString(Objects.hashCode(values.changed()));
    }
}
