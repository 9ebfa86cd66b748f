package napor.planning.documents;

import napor.planning.choice.AdviceScope;
import napor.condition.Conditions;
import jakarta.ws.rs.GET;
import napor.web.Html;
import jakarta.ws.rs.Path;
import napor.web.pdf.Pdf;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.RestPath;
import napor.web.Roles;
import jakarta.annotation.security.RolesAllowed;
import napor.web.Visitor;

@Path("/")
@RolesAllowed(Roles.VIEWER)
public class RecommendationPage {

    private final Recommendations recommendations;
    private final Visitor visitor;

    RecommendationPage(Recommendations recommendations, Visitor visitor) {
        this.recommendations = recommendations;
        this.visitor = visitor;
    }

    @GET
    @Path("wells/{id:\\d+}/recommendation")
    public Response print(@RestPath long id) {
        return Html.ok(Recommendations.draft(of(id)));
    }

    @GET
    @Path("wells/{id:\\d+}/recommendation.pdf")
    public Response pdf(@RestPath long id) {
        Recommendation recommendation = of(id);
        return Pdf.response(Recommendations.draft(recommendation), recommendation.fileName());
    }

    private Recommendation of(long id) {
        return recommendations.of(Conditions.well(id), AdviceScope.in(visitor.address()));
    }
}
