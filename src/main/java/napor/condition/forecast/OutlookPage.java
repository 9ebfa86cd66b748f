package napor.condition.forecast;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Singleton;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import napor.condition.Conditions;
import napor.condition.WellCondition;
import napor.records.RecordAddition;
import napor.records.Stored;
import napor.registry.Well;
import napor.web.Address;
import napor.web.Html;
import napor.web.Roles;
import napor.web.Today;
import napor.web.Visitor;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** A well's forecast tab. */
@Path("/wells/{id:\\d+}/forecast")
@RolesAllowed(Roles.VIEWER)
public class OutlookPage {
    @CheckedTemplate(basePath = "forecast")
    static class Templates {
        static native TemplateInstance outlook(WellCondition condition, @Nullable OutlookView view);
    }

    @Singleton
    static class WellTab implements RecordAddition {
        private final Visitor visitor;

        WellTab(Visitor visitor) {
            this.visitor = visitor;
        }

        @Override
        public List<Tab> tabs(Stored record) {
            Address address =
                    Address.of(pathOf(record.id)).with("asOf", visitor.address().parameter("asOf"));
            return record instanceof Well
                    ? List.of(Tab.of(42, "outlook.tab", address.toString()).under("tab.wear"))
                    : List.of();
        }
    }

    private final Conditions conditions;
    private final Visitor visitor;

    OutlookPage(Conditions conditions, Visitor visitor) {
        this.conditions = conditions;
        this.visitor = visitor;
    }

    static String pathOf(long wellId) {
        return "/wells/" + wellId + "/forecast";
    }

    @GET
    public Response show(@RestPath long id, @RestQuery @Nullable String asOf) {
        WellCondition condition = conditions.of(Conditions.well(id), Today.asOf(asOf));
        OutlookView view = WellOutlook.of(condition)
                .map(outlook -> new OutlookView(outlook, visitor.texts()))
                .orElse(null);
        return Html.ok(Templates.outlook(condition, view));
    }
}
