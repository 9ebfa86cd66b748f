package napor.condition.diagnosis;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import napor.condition.Conditions;
import napor.web.Html;
import napor.web.Roles;
import napor.web.Today;
import napor.web.Visitor;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/wells/{id:\\d+}/diagnosis")
@RolesAllowed(Roles.VIEWER)
public class DiagnosisPage {
    @CheckedTemplate(basePath = "condition")
    static class Templates {
        static native TemplateInstance diagnosis(Diagnosis diagnosis, DiagnosisView view);
    }

    private final Conditions conditions;
    private final Visitor visitor;

    DiagnosisPage(Conditions conditions, Visitor visitor) {
        this.conditions = conditions;
        this.visitor = visitor;
    }

    @GET
    public Response show(@RestPath long id, @RestQuery @Nullable String asOf) {
        Diagnosis diagnosis = Diagnosis.of(conditions.of(Conditions.well(id), Today.asOf(asOf)));
        return Html.ok(Templates.diagnosis(diagnosis, new DiagnosisView(diagnosis, visitor.texts())));
    }
}
