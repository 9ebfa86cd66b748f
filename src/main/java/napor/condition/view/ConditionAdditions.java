package napor.condition.view;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import napor.calc.Message;
import napor.calc.wear.Baseline;
import napor.calc.wear.Measurement;
import napor.calc.wear.SurveyWear;
import napor.condition.wear.InstallationWear;
import napor.condition.wear.WearRecords;
import napor.measurements.Survey;
import napor.records.RecordAddition;
import napor.records.Stored;
import napor.registry.Pump;
import napor.registry.Well;
import napor.web.Address;
import napor.web.Visitor;
import napor.web.chart.Chart;
import napor.web.list.Table;
import org.jspecify.annotations.Nullable;

/** The tabs of wells and pumps that show their condition, and what a survey's card says of its own steps. */
@Singleton
public class ConditionAdditions implements RecordAddition {
    @CheckedTemplate(basePath = "condition")
    static class Templates {
        static native TemplateInstance survey(SurveyPanel panel);
    }

    public record SurveyPanel(
            Message finding,
            List<Message> warnings,
            @Nullable Table steps,
            @Nullable Chart chart,
            String wellPage) {}

    private final WearRecords records;
    private final Visitor visitor;

    ConditionAdditions(WearRecords records, Visitor visitor) {
        this.records = records;
        this.visitor = visitor;
    }

    @Override
    public List<Tab> tabs(Stored record) {
        if (record instanceof Well) {
            String path = "/wells/" + record.id;
            String asOf = visitor.address().parameter("asOf");
            return List.of(
                    Tab.of(
                            10,
                            "tab.condition",
                            Address.of(path).with("asOf", asOf).toString()),
                    Tab.of(
                                    44,
                                    "tab.diagnosis",
                                    Address.of(path + "/diagnosis")
                                            .with("asOf", asOf)
                                            .toString())
                            .under("tab.wear"));
        }
        return record instanceof Pump ? List.of(Tab.of(10, "tab.pumpCurves", "/pumps/" + record.id)) : List.of();
    }

    @Override
    public List<TemplateInstance> panels(Stored record) {
        return record instanceof Survey survey ? List.of(Templates.survey(panel(survey))) : List.of();
    }

    private SurveyPanel panel(Survey stored) {
        String wellPage = "/wells/" + stored.well.id + "?asOf=" + stored.date;
        for (InstallationWear wear :
                records.of(List.of(stored.well), stored.date).get(0).installations()) {
            for (SurveyWear survey : wear.surveys()) {
                if (stored.id.equals(survey.id())) {
                    return panel(wear, survey, wellPage);
                }
            }
        }
        return new SurveyPanel(Message.of("surveyPanel.noPump"), List.of(), null, null, wellPage);
    }

    private SurveyPanel panel(InstallationWear wear, SurveyWear survey, String wellPage) {
        String pump = wear.installation().pump.number;
        Baseline baseline = wear.baseline();
        Measurement measured = survey.measurement();
        List<Message> warnings = new ArrayList<>(survey.warnings());
        if (measured != null && measured.outsideZone()) {
            warnings.add(Message.of("reason.outsideZone", measured.name()));
        }
        warnings.addAll(wear.rig().geometry().assumed());
        Message finding = baseline == null
                ? Message.of("missing.baseline", pump)
                : measured == null
                        ? Message.of("surveyPanel.noLoss")
                        : Message.of(
                                "surveyPanel.loss",
                                pump,
                                measured.headLossM(),
                                measured.headLossPct(),
                                baseline.name());
        return new SurveyPanel(
                finding,
                warnings,
                new WearTables(visitor.texts()).steps(survey),
                baseline == null || measured == null ? null : CurveChart.ofSurvey(wear, survey, baseline),
                wellPage);
    }
}
