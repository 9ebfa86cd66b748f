package napor.energy.pages;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Singleton;
import java.util.List;
import napor.energy.AssessedPeriod;
import napor.records.RecordAddition;
import napor.records.Stored;
import napor.registry.Intake;
import napor.registry.Well;
import napor.web.Today;

/** Adds the energy tab to wells and intakes, and the ranking of its wells to an intake's card. */
@Singleton
class EnergyTabs implements RecordAddition {
    @CheckedTemplate(basePath = "energy")
    static class Templates {
        static native TemplateInstance rankingPanel(Ranking ranking, String href);
    }

    private final EnergyReports reports;

    EnergyTabs(EnergyReports reports) {
        this.reports = reports;
    }

    @Override
    public List<Tab> tabs(Stored record) {
        if (record instanceof Well || record instanceof Intake) {
            return List.of(Tab.of(
                    30, "energy.tab", (record instanceof Well ? "/wells/" : "/intakes/") + record.id + "/energy"));
        }
        return List.of();
    }

    @Override
    public boolean hasHeavyPanels(String kind) {
        return kind.equals("intakes");
    }

    @Override
    public List<TemplateInstance> panels(Stored record) {
        if (record instanceof Intake intake) {
            Ranking ranking = reports.ranking(EnergyReports.wellsOf(intake), AssessedPeriod.latest(Today.date()));
            if (!ranking.wells().isEmpty()) {
                return List.of(Templates.rankingPanel(ranking, "/intakes/" + intake.id + "/energy"));
            }
        }
        return List.of();
    }
}
