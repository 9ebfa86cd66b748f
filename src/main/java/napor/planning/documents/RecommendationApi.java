package napor.planning.documents;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import napor.calc.Message;
import napor.calc.duty.Figure;
import napor.calc.wear.Prognosis;
import napor.calc.wear.Reason;
import napor.condition.Conditions;
import napor.condition.StateCards;
import napor.energy.pages.EnergyApi;
import napor.energy.pages.PeriodParameters;
import napor.planning.choice.AdviceScope;
import napor.planning.choice.DecidedWell;
import napor.planning.choice.Decision;
import napor.planning.choice.WellVerdict;
import napor.planning.jobs.Remedy;
import napor.web.Roles;
import napor.web.Texts;
import napor.web.Typed;
import napor.web.pdf.Pdf;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/wells/{id:\\d+}/recommendation")
@RolesAllowed(Roles.VIEWER)
public class RecommendationApi {
    /**
     * The verdict says what state the pump is in, and the action what to do. The saving's low and high are the ends of its
     * 90 % range. The head loss is carried forward to {@code asOf}; that in {@code state} is the last measured.
     */
    public record RecommendationJson(
            LocalDate asOf,
            String verdict,
            List<String> reasons,
            String action,
            @Nullable String model,
            @Nullable YearMonth month,
            @Nullable Double cost,
            @Nullable Double savingKwhPerYear,
            @Nullable Double savingLowKwhPerYear,
            @Nullable Double savingHighKwhPerYear,
            List<String> checkFirst,
            Advised advised,
            @Nullable Long jobId,
            StateCards.StateJson state,
            List<String> measures,
            @Nullable Double headLossM,
            @Nullable Double headLossPct,
            List<String> notes) {}

    /** The portal's own advice, which the fields beside it repeat until the engineer has chosen. */
    public record Advised(
            String action, @Nullable String model, @Nullable Double savingKwhPerYear) {

        static Advised of(Decision advice) {
            return new Advised(
                    Typed.code(advice.action()),
                    advice.model(),
                    Optional.ofNullable(advice.savingKwhPerYear())
                            .map(Figure::value)
                            .orElse(null));
        }
    }

    private final Recommendations recommendations;

    RecommendationApi(Recommendations recommendations) {
        this.recommendations = recommendations;
    }

    @GET
    @Produces({MediaType.APPLICATION_JSON, Pdf.MEDIA_TYPE})
    @Operation(
            summary =
                    "The verdict with its reasons, and the well's decision; with Accept: application/pdf, the document")
    @APIResponse(
            responseCode = "200",
            content = {
                @Content(
                        mediaType = MediaType.APPLICATION_JSON,
                        schema = @Schema(implementation = RecommendationJson.class)),
                @Content(mediaType = Pdf.MEDIA_TYPE)
            })
    public Response recommendation(@RestPath long id, @BeanParam PeriodParameters period, HttpHeaders headers) {
        Recommendation recommendation =
                recommendations.of(Conditions.well(id), new AdviceScope(period.asked(), List.of()));
        return EnergyApi.wantsPdf(headers)
                ? Pdf.response(Recommendations.draft(recommendation), recommendation.fileName())
                : Response.ok(json(recommendation), MediaType.APPLICATION_JSON_TYPE)
                        .build();
    }

    private static RecommendationJson json(Recommendation recommendation) {
        WellVerdict judged = recommendation.judged();
        Prognosis prognosis = judged.condition().prognosis();
        Texts texts = recommendation.texts();
        DecidedWell decided = recommendation.decided();
        Decision decision = decided.decision();
        Optional<Figure> saving = Optional.ofNullable(decision.savingKwhPerYear());
        return new RecommendationJson(
                recommendation.asOf(),
                judged.verdict().code(),
                worded(judged.judgement().reasons().stream().map(Reason::text).toList(), texts),
                Typed.code(decision.action()),
                decision.model(),
                decision.action().isWork() ? decided.month() : null,
                Optional.ofNullable(decision.remedy()).map(Remedy::cost).orElse(null),
                saving.map(Figure::value).orElse(null),
                saving.map(Figure::low).orElse(null),
                saving.map(Figure::high).orElse(null),
                worded(decision.checkFirst(), texts),
                Advised.of(decided.advice()),
                Optional.ofNullable(decided.job()).map(job -> job.id).orElse(null),
                StateCards.json(decided.condition(), decision.action()),
                worded(decided.steps(), texts),
                prognosis == null ? null : prognosis.headLossM(),
                prognosis == null ? null : prognosis.headLossPct(),
                worded(
                        Stream.concat(judged.condition().caveats().stream(), judged.notes().stream())
                                .toList(),
                        texts));
    }

    private static List<String> worded(List<Message> messages, Texts texts) {
        return messages.stream().map(texts::of).toList();
    }
}
