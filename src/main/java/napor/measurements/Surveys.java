package napor.measurements;

import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import napor.calc.Message;
import napor.records.Deleting;
import napor.registry.Installation;
import napor.web.MenuItem;
import napor.web.Problem;

@Singleton
public class Surveys extends ReadingKind<Survey> {
    Surveys() {
        super("surveys", Survey.class);
    }

    @Override
    public MenuItem menuItem() {
        return inMenu(MenuItem.Section.DATA, 20);
    }

    @Override
    protected void check(Survey survey, List<Problem> problems) {
        if (survey.steps.isEmpty()) {
            problems.add(Problem.of(Message.of("survey.noSteps")));
        }
        for (int i = 0; i < survey.steps.size(); i++) {
            SurveyStep step = survey.steps.get(i);
            if (step.dynamicLevelM == null && step.airlinePressureMpa == null) {
                problems.add(new Problem(i + 1, "dynamic_level_m", Message.of("survey.noLevel")));
            }
        }
    }

    @Override
    protected boolean needsInstallation() {
        return true;
    }

    /** A survey's heads cannot be worked out without its installation's geometry. */
    void keepInstallation(@Observes Deleting deleting) {
        if (deleting.record() instanceof Installation installation) {
            List<Installation> ofWell = Installation.list("well.id", installation.well.id);
            long resting = Survey.<Survey>list("well.id", installation.well.id).stream()
                    .filter(survey -> survey.belongsTo(installation, ofWell))
                    .count();
            if (resting > 0) {
                deleting.reasons().add(Message.of("record.restsOn", text("many"), resting));
            }
        }
    }
}
