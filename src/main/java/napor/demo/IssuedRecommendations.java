package napor.demo;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import napor.planning.choice.AdviceScope;
import napor.planning.documents.Documents;
import napor.planning.jobs.JobStatus;
import napor.planning.jobs.JobSteps;
import napor.registry.Well;
import napor.web.Today;

/** Two recommendations on simulated wells: one on a worn pump, approved, and one on a clogged well. */
@Singleton
class IssuedRecommendations implements DemoPart {
    private final Documents documents;
    private final JobSteps steps;

    IssuedRecommendations(Documents documents, JobSteps steps) {
        this.documents = documents;
        this.steps = steps;
    }

    /** Last, so that the documents rest on all that the other parts add. */
    @Override
    public int order() {
        return 1000;
    }

    @Override
    public void fill() {
        steps.move(issue(SurveyedIntake.NAME, "1"), JobStatus.APPROVED, null, null);
        issue(LoggedIntake.NAME, "3");
    }

    private long issue(String intake, String number) {
        return QuarkusTransaction.requiringNew().call(() -> {
            Well well = Well.<Well>find("intake.name = ?1 and number = ?2", intake, number)
                    .singleResult();
            return documents
                    .issue(well.id, AdviceScope.latest(Today.date()), null)
                    .document()
                    .job
                    .id;
        });
    }
}
