package napor.demo;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import napor.planning.documents.DocumentStatus;
import napor.planning.documents.Documents;
import napor.registry.Well;
import napor.web.Today;

/** Two recommendations on simulated wells: one on a worn pump, approved, and one on a clogged well. */
@Singleton
class IssuedRecommendations implements DemoPart {
    private final Documents documents;

    IssuedRecommendations(Documents documents) {
        this.documents = documents;
    }

    /** Last, so that the documents rest on all that the other parts add. */
    @Override
    public int order() {
        return 1000;
    }

    @Override
    public void fill() {
        documents.move(issue(SurveyedIntake.NAME, "1"), DocumentStatus.APPROVED, null);
        issue(LoggedIntake.NAME, "3");
    }

    private long issue(String intake, String number) {
        return QuarkusTransaction.requiringNew().call(() -> {
            Well well = Well.<Well>find("intake.name = ?1 and number = ?2", intake, number)
                    .singleResult();
            return documents.issue(well.id, Today.date()).id;
        });
    }
}
