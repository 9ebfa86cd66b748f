package napor.planning.documents;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import napor.condition.Conditions;
import napor.web.Html;
import napor.web.Roles;
import napor.web.Today;
import napor.web.pdf.Pdf;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/")
@RolesAllowed(Roles.VIEWER)
public class RecommendationPage {
    private final Recommendations recommendations;

    RecommendationPage(Recommendations recommendations) {
        this.recommendations = recommendations;
    }

    @GET
    @Path("wells/{id:\\d+}/recommendation")
    public Response print(@RestPath long id, @RestQuery @Nullable String asOf) {
        return Html.ok(Recommendations.draft(recommendations.of(Conditions.well(id), Today.asOf(asOf))));
    }

    @GET
    @Path("wells/{id:\\d+}/recommendation.pdf")
    public Response pdf(@RestPath long id, @RestQuery @Nullable String asOf) {
        Recommendation recommendation = recommendations.of(Conditions.well(id), Today.asOf(asOf));
        return Pdf.response(Recommendations.draft(recommendation), recommendation.fileName());
    }
}
