package napor.settings;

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
import java.util.Set;
import java.util.function.Function;
import napor.web.Html;
import napor.web.MenuItem;
import napor.web.Redirect;
import napor.web.Roles;
import napor.web.form.Fieldset;
import napor.web.form.Form;

@Path("/settings")
@RolesAllowed(Roles.ADMIN)
public class SettingsPage {
    /** The groups that every utility sets. The rest are folded. */
    private static final Set<String> USUAL = Set.of("utility", "tariffs", "costs");

    @CheckedTemplate(basePath = "settings")
    static class Templates {
        static native TemplateInstance settings(Form form, List<Fieldset> usual, List<Fieldset> rare);
    }

    private final SettingForms forms;

    SettingsPage(SettingForms forms) {
        this.forms = forms;
    }

    @Produces
    static MenuItem menuItem() {
        return new MenuItem(MenuItem.Section.ADMINISTRATION, 5, "kind.settings.many", "/settings", Roles.ADMIN);
    }

    @GET
    public Response show() {
        return page(forms.opened());
    }

    @POST
    public Response save(MultivaluedMap<String, String> submitted) {
        Form form = Form.of(submitted);
        forms.save(form, false);
        return form.refused() ? page(form) : Redirect.withNotice("/settings", "saved");
    }

    private Response page(Form form) {
        Function<Boolean, List<Fieldset>> those = usual -> forms.fieldsets(
                form,
                forms.groups().stream()
                        .filter(group -> USUAL.contains(group.key()) == usual)
                        .toList(),
                Set.of());
        return Html.response(form.status(), Templates.settings(form, those.apply(true), those.apply(false)));
    }
}
