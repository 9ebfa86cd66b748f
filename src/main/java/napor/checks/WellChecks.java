package napor.checks;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import napor.calc.Message;
import napor.calc.pump.FlowRange;
import napor.calc.wear.SurveyWear;
import napor.condition.InstallationWear;
import napor.condition.WellCondition;
import napor.registry.Pump;
import napor.registry.PumpModel;
import napor.web.Unit;
import napor.web.chart.Axis;
import napor.web.chart.Chart;
import napor.web.chart.Layer;
import napor.web.chart.Point;
import napor.web.chart.Series;
import org.jspecify.annotations.Nullable;

/** A well on one day, ready to be checked: with the pump that it has, or with another in its place. It makes no queries. */
public final class WellChecks {
    private final WellReadings readings;
    private final Facts site;
    private final Facts facts;

    WellChecks(WellReadings readings) {
        List<Observation> seen = Observation.of(readings);
        InstallationWear current = readings.condition().current();
        this.readings = readings;
        this.site = SiteFacts.of(readings, seen);
        this.facts = DutyFacts.of(readings, seen, site).orElse(site);
        if (current != null) {
            Pump pump = current.installation().pump;
            Facts ofPump = PumpFacts.of(pump.model, pump, readings.electricalOfPump());
            facts.orElse(DutyFacts.shaft(facts, ofPump)).orElse(ofPump);
        }
    }

    public WellCondition condition() {
        return readings.condition();
    }

    /** Every check, in the order of {@link CheckKind}; none while no pump is in the well. */
    public List<Check> all() {
        InstallationWear current = readings.condition().current();
        if (current == null) {
            return List.of();
        }
        RecordChecks records = new RecordChecks(readings, current);
        FormulaChecks now = new FormulaChecks(withService(records));
        LevelForecast forecast = LevelForecast.of(readings, facts);
        FormulaChecks ahead = forecast == null
                ? null
                : new FormulaChecks(new Facts()
                        .put("dynamicLevelM", forecast.levelM(), forecast.origin())
                        .orElse(facts));
        return List.of(
                now.submergence(CheckKind.SUBMERGENCE),
                now.cavitation(CheckKind.CAVITATION),
                ahead == null
                        ? Check.lacking(CheckKind.SUBMERGENCE_AHEAD, "levelHistory")
                        : ahead.submergence(CheckKind.SUBMERGENCE_AHEAD),
                ahead == null
                        ? Check.lacking(CheckKind.CAVITATION_AHEAD, "levelHistory")
                        : ahead.cavitation(CheckKind.CAVITATION_AHEAD),
                now.cooling(),
                now.cable(),
                records.voltage(),
                now.imbalance(),
                records.insulation(),
                records.starts(),
                now.sand(),
                records.sandPlug(),
                now.corrosion(),
                now.upthrust(),
                now.waterHammer(),
                records.service());
    }

    /**
     * The checks that depend on which pump is chosen, for one hung at the present depth on the present cable.
     *
     * @param spare null for a new pump of the catalogue
     * @param deepestLevelM at the largest flow; null takes it from the specific yield
     */
    public List<Check> ofCandidate(
            PumpModel model,
            @Nullable Pump spare,
            double lowFlowM3h,
            double highFlowM3h,
            @Nullable Double deepestLevelM) {
        Facts proposed = DutyFacts.proposed(new FlowRange(lowFlowM3h, highFlowM3h), deepestLevelM, site);
        FormulaChecks checks = new FormulaChecks(
                proposed.orElse(PumpFacts.of(model, spare, List.of())).orElse(site));
        return List.of(
                checks.submergence(CheckKind.SUBMERGENCE),
                checks.cavitation(CheckKind.CAVITATION),
                checks.cooling(),
                checks.cable(),
                checks.corrosion());
    }

    /** For a calculator. The steps are those of the survey named, or else of the last one that has enough. */
    public Facts facts(@Nullable Long surveyId) {
        InstallationWear current = readings.condition().current();
        Facts all = current == null ? new Facts().orElse(facts) : withService(new RecordChecks(readings, current));
        steppedSurveys().stream()
                .filter(survey -> surveyId == null || survey.id() == surveyId)
                .forEach(survey -> all.orElse(steps(survey)));
        return all;
    }

    /** Those that a step test can be run on, newest first. */
    public List<SurveyWear> steppedSurveys() {
        return readings.condition().installations().stream()
                .flatMap(each -> each.surveys().stream())
                .filter(survey -> steps(survey).get("steps") != null)
                .sorted(Comparator.comparing(SurveyWear::date).reversed())
                .toList();
    }

    /** The insulation of the motor that is in the well now; null with fewer than two readings. */
    public @Nullable Chart insulationChart() {
        InstallationWear current = readings.condition().current();
        Map<LocalDate, Double> read =
                current == null ? Map.of() : new RecordChecks(readings, current).insulationByDate();
        Message name = Message.naming(CheckKind.INSULATION);
        List<Point> points = read.entrySet().stream()
                .map(each -> Point.at(each.getKey(), each.getValue()))
                .toList();
        return points.size() < 2
                ? null
                : Chart.of(
                                name,
                                Axis.DATE,
                                Axis.of(Message.of("checks.resistance"), Message.naming(Unit.MOHM), 1)
                                        .fromZero())
                        .sized(Chart.Height.LOW)
                        .with(
                                Series.joined(name, points),
                                Layer.Rule.atY(Message.of("checks.limit"), readings.setting(CheckSettings.INSULATION)));
    }

    private Facts steps(SurveyWear survey) {
        return DutyFacts.steps(survey, readings.condition().well().staticLevelM);
    }

    /** A motor that is badly fed or often started cannot be left to free convection. */
    private Facts withService(RecordChecks records) {
        boolean adverse = Stream.of(records.voltage(), records.starts(), new FormulaChecks(facts).imbalance())
                .anyMatch(Check::failed);
        return new Facts()
                .flag("adverseService", adverse, Message.of("origin.otherChecks"))
                .orElse(facts);
    }
}
