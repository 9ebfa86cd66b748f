package napor.planning.documents;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import napor.condition.Conditions;
import napor.planning.choice.AdviceScope;
import napor.web.Html;
import napor.web.Roles;
import napor.web.Visitor;
import napor.web.pdf.Pdf;
import org.jboss.resteasy.reactive.RestPath;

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
