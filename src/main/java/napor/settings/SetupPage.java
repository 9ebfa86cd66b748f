package napor.settings;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import napor.web.Html;
import napor.web.Redirect;
import napor.web.Roles;
import napor.web.form.Fieldset;
import napor.web.form.Form;

/** The first-run page: the few settings that no default can stand in for. Saving it confirms the prices. */
@Path(FirstRun.PATH)
@RolesAllowed(Roles.ADMIN)
public class SetupPage {
    private static final Set<Setting> REQUIRED = Set.of(Settings.ZONE, Prices.CURRENCY, Prices.TARIFF);

    @CheckedTemplate(basePath = "settings")
    static class Templates {
        static native TemplateInstance setup(Form form, List<Fieldset> fieldsets);
    }

    private final SettingForms forms;

    SetupPage(SettingForms forms) {
        this.forms = forms;
    }

    @GET
    public Response show() {
        return page(forms.opened());
    }

    @POST
    public Response confirm(MultivaluedMap<String, String> submitted) {
        Form form = Form.of(submitted);
        REQUIRED.forEach(setting -> form.require(setting.key(), (name, typed) -> typed));
        forms.save(form, true);
        return form.refused() ? page(form) : Redirect.withNotice("/", "confirmed");
    }

    private Response page(Form form) {
        List<SettingGroup> shown = new ArrayList<>(
                List.of(Settings.utility(), SettingGroup.of(0, "tariff", Prices.CURRENCY, Prices.TARIFF)));
        forms.groups().stream()
                .filter(group -> group.settings().stream().anyMatch(Setting.Cost.class::isInstance))
                .forEach(shown::add);
        return Html.response(form.status(), Templates.setup(form, forms.fieldsets(form, shown, REQUIRED)));
    }
}
