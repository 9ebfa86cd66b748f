package napor.planning.choice;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Singleton;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Optional;
import napor.condition.Conditions;
import napor.condition.view.Cells;
import napor.energy.AssessedPeriod;
import napor.energy.pages.PeriodForm;
import napor.records.RecordAddition;
import napor.records.Stored;
import napor.registry.Well;
import napor.web.Html;
import napor.web.Roles;
import napor.web.Visitor;
import napor.web.list.Table;
import napor.web.queue.Heavy;
import org.jspecify.annotations.Nullable;

@Path("/wells/{id:\\d+}/replacements")
@RolesAllowed(Roles.VIEWER)
public class ChoicePage {
    @CheckedTemplate(basePath = "choice")
    static class Templates {
        static native TemplateInstance well(
                DecidedWell decided,
                @Nullable ChoiceView view,
                @Nullable Table onField,
                @Nullable OutcomeView saved,
                PeriodForm period);
    }

    @Singleton
    static class WellTab implements RecordAddition {
        @Override
        public List<Tab> tabs(Stored record) {
            return record instanceof Well
                    ? List.of(Tab.of(50, "choice.tab", "/wells/" + record.id + "/replacements"))
                    : List.of();
        }
    }

    private final Decisions decisions;
    private final Outcomes outcomes;
    private final WholeField wholeField;
    private final Visitor visitor;

    ChoicePage(Decisions decisions, Outcomes outcomes, WholeField wholeField, Visitor visitor) {
        this.decisions = decisions;
        this.wholeField = wholeField;
        this.outcomes = outcomes;
        this.visitor = visitor;
    }

    @GET
    @Heavy(Heavy.Weight.BRIEF)
    public Response page(long id) {
        AssessedPeriod asked = visitor.forgiving(AdviceScope::in).period();
        DecidedWell well = decisions.of(Conditions.well(id), asked.to());
        ChoiceView view = Optional.ofNullable(decisions.choiceFor(well, asked))
                .map(choice -> ChoiceView.of(choice, well.advice(), visitor))
                .orElse(null);
        OutcomeView saved = outcomes.of(well)
                .map(outcome -> new OutcomeView(outcome, new Cells(visitor.texts())))
                .orElse(null);
        return Html.ok(Templates.well(
                well,
                view,
                view == null ? null : wholeField.table(view.choice()),
                saved,
                PeriodForm.of(visitor.address())));
    }
}
