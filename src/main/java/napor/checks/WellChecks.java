package napor.checks;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import napor.calc.Message;
import napor.calc.fields.Unit;
import napor.calc.hydraulics.HeadTerms;
import napor.calc.pump.FlowRange;
import napor.calc.supply.ParallelPumps;
import napor.calc.wear.Reason;
import napor.calc.wear.SurveyWear;
import napor.calc.well.StepTest;
import napor.condition.WellCondition;
import napor.condition.wear.InstallationWear;
import napor.registry.Pump;
import napor.registry.PumpModel;
import napor.web.chart.Axis;
import napor.web.chart.Chart;
import napor.web.chart.Layer;
import napor.web.chart.Point;
import napor.web.chart.Series;
import org.jspecify.annotations.Nullable;

/** A well on one day, ready to be checked: with the pump that it has, or with another in its place. It makes no queries. */
public final class WellChecks {
    private final WellReadings readings;
    private final InstallationFacts facts;
    private @Nullable List<Check> all;

    WellChecks(WellReadings readings) {
        InstallationWear current = readings.condition().current();
        SiteFacts site = SiteFacts.of(readings);
        this.readings = readings;
        if (current == null) {
            this.facts = new InstallationFacts(site, null, null, null, null);
        } else {
            Pump pump = current.installation().pump;
            this.facts = new InstallationFacts(
                    site,
                    SettingFacts.of(current, readings),
                    PumpFacts.of(pump.model, pump, readings.electricalOfPump()),
                    DutyFacts.of(current, readings, site),
                    null);
        }
    }

    public WellCondition condition() {
        return readings.condition();
    }

    /** Every check, in the order of {@link CheckKind}; none while no pump is in the well. */
    public List<Check> all() {
        if (all == null) {
            all = made();
        }
        return all;
    }

    /** A failed check is not wear, so it leaves the verdict as it is. */
    public List<Reason> remarks() {
        return all().stream()
                .filter(Check::failed)
                .map(check -> Reason.remark(Message.of(
                        "check.failed", check.kind(), check.gist(), check.kind().remedy())))
                .toList();
    }

    private List<Check> made() {
        InstallationWear current = readings.condition().current();
        if (current == null) {
            return List.of();
        }
        RecordChecks records = new RecordChecks(readings, current);
        FormulaChecks now = new FormulaChecks(withService(records));
        Fact<Double> levelAheadM = LevelForecast.of(readings, Objects.requireNonNull(facts.duty()));
        FormulaChecks ahead = levelAheadM == null ? null : new FormulaChecks(facts.atLevel(levelAheadM));
        return List.of(
                now.submergence(CheckKind.SUBMERGENCE),
                now.cavitation(CheckKind.CAVITATION),
                ahead == null
                        ? lackingAhead(now.submergence(CheckKind.SUBMERGENCE_AHEAD))
                        : ahead.submergence(CheckKind.SUBMERGENCE_AHEAD),
                ahead == null
                        ? lackingAhead(now.cavitation(CheckKind.CAVITATION_AHEAD))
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
        FormulaChecks checks = new FormulaChecks(facts.running(
                PumpFacts.of(model, spare, List.of()),
                DutyFacts.proposed(new FlowRange(lowFlowM3h, highFlowM3h), deepestLevelM, facts.site())));
        return List.of(
                checks.submergence(CheckKind.SUBMERGENCE),
                checks.cavitation(CheckKind.CAVITATION),
                checks.cooling(),
                checks.cable(),
                checks.corrosion());
    }

    /** For a calculator. The steps are those of the survey named, or else of the last one that has enough. */
    public Map<String, Fact<Object>> inputsOf(Class<?> formula, @Nullable Long surveyId) {
        InstallationWear current = readings.condition().current();
        Map<String, Fact<Object>> inputs = new FormulaInputs(
                        current == null ? facts : withService(new RecordChecks(readings, current)))
                .of(formula);
        if (formula == StepTest.class || formula == ParallelPumps.class) {
            steppedSurveys().stream()
                    .filter(survey -> surveyId == null || survey.id() == surveyId)
                    .findFirst()
                    .ifPresent(survey -> inputs.put(
                            "steps",
                            FormulaInputs.plain(
                                    new Fact<>(steps(survey), Message.of("origin.survey", survey.date())))));
        }
        return inputs;
    }

    /** Those that a step test can be run on, newest first. */
    public List<SurveyWear> steppedSurveys() {
        return readings.condition().installations().stream()
                .flatMap(each -> each.surveys().stream())
                .filter(survey -> steps(survey).size() >= 3)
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

    /** Each step's drawdown is counted from the survey's own static level, or else from the passport's. */
    private List<StepTest.PumpingStep> steps(SurveyWear survey) {
        Double rest = survey.staticLevelM() == null ? readings.condition().well().staticLevelM : survey.staticLevelM();
        List<StepTest.PumpingStep> steps = new ArrayList<>();
        for (SurveyWear.Compared compared : survey.steps()) {
            HeadTerms terms = compared.step().terms();
            double flow = compared.step().reading().flowM3h();
            if (rest != null && terms != null && flow > 0 && terms.levelM() > rest) {
                steps.add(new StepTest.PumpingStep(flow, Fact.rounded(terms.levelM() - rest)));
            }
        }
        return steps;
    }

    /** All that today's check lacks, and the history of the level unless it is today's level that stops the forecast. */
    private Check lackingAhead(Check today) {
        List<String> names =
                new ArrayList<>(today.missing().stream().map(Datum::name).toList());
        if (facts.dynamicLevelM() != null || names.isEmpty()) {
            names.add("levelHistory");
        }
        return Check.lacking(today.kind(), names, List.of());
    }

    /** A motor that is badly fed or often started cannot be left to free convection. */
    private InstallationFacts withService(RecordChecks records) {
        boolean adverse = Stream.of(records.voltage(), records.starts(), new FormulaChecks(facts).imbalance())
                .anyMatch(Check::failed);
        return facts.inAdverseService(adverse);
    }
}
