package napor.planning.choice;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import napor.calc.catalogue.Designation;
import napor.calc.duty.PumpUnit;
import napor.calc.pump.FlowRange;
import napor.calc.pump.Plausibility;
import napor.calc.pump.PumpCurve;
import napor.calc.pump.TestPoint;
import napor.calc.supply.UsualPump;
import napor.calc.wear.Baseline;
import napor.calc.wear.Step;
import napor.condition.wear.BenchPoints;
import napor.condition.wear.Rigs;
import napor.condition.wear.WearSettings;
import napor.measurements.BenchTest;
import napor.measurements.Survey;
import napor.registry.Placements;
import napor.registry.PumpModel;
import napor.settings.SettingValues;
import napor.web.Today;
import org.jspecify.annotations.Nullable;

/** How far the utility's own sound ЭЦВ pumps stand from the typical efficiency of their size. */
final class SizeEfficiencies {
    /** The newest, of bench tests and of surveys each. */
    private static final int MOST_TESTS = 200;

    /** The typical figure counts for as much as so many tests. */
    private static final int TYPICAL_WEIGHT = 2;

    private static final FlowRange NEAR_RATED = new FlowRange(0.7, 1.2);

    private final SettingValues settings;
    private final Map<Double, List<Double>> ratiosBySize = new HashMap<>();

    SizeEfficiencies(LocalDate asOf, SettingValues settings) {
        this.settings = settings;
        Plausibility plausibility = WearSettings.rules(settings).plausibility();
        BenchTest.<BenchTest>find("date <= ?1 order by date desc, id", asOf)
                .page(0, MOST_TESTS)
                .list()
                .forEach(test -> add(test.pump.model, BenchPoints.of(test, plausibility).points().stream()));

        List<Survey> surveys = Survey.<Survey>find("date < ?1 order by date desc, id", surveysBefore(asOf))
                .page(0, MOST_TESTS)
                .list();
        Placements placements = Placements.of(surveys.stream().map(survey -> survey.well));
        for (Survey survey : surveys) {
            survey.installationAmong(placements.in(survey.well))
                    .ifPresent(placed -> add(
                            placed.pump.model,
                            Rigs.steps(survey, Rigs.of(placed, settings)).stream()
                                    .map(Step::point)
                                    .filter(Objects::nonNull)
                                    .filter(point -> isSound(placed.pump.model, point))));
        }
    }

    /** The surveys that count on a day, as {@link TableStamps} takes a table. */
    static String surveysOf(LocalDate asOf) {
        return "(select xmin from survey where date < '" + surveysBefore(asOf) + "' order by date desc, id limit "
                + MOST_TESTS + ") latest";
    }

    /** This month's surveys wait for its end, so that one reading does not make every well's answer out of date. */
    private static LocalDate surveysBefore(LocalDate asOf) {
        return Collections.min(List.of(asOf, Today.date())).withDayOfMonth(1);
    }

    /** An ЭЦВ's estimate with what was measured at its size; any other baseline as it is. */
    @Nullable
    Baseline corrected(PumpModel model, @Nullable Baseline baseline) {
        PumpCurve.Typical typical = baseline == null ? null : baseline.curve().typical();
        List<Double> ratios = typical == null
                ? null
                : ecv(model).map(named -> ratiosBySize.get(named.flowM3h())).orElse(null);
        if (baseline == null || typical == null || ratios == null) {
            return baseline;
        }
        double factor = (TYPICAL_WEIGHT
                        + ratios.stream().mapToDouble(Double::doubleValue).sum())
                / (TYPICAL_WEIGHT + ratios.size());
        return Baseline.estimated(
                baseline.curve()
                        .typically(new PumpCurve.Typical(factor * typical.efficiencyPct(), typical.headErrorShare())),
                WearSettings.rules(settings).zone());
    }

    private void add(PumpModel model, Stream<TestPoint> points) {
        ecv(model).ifPresent(named -> {
            double typicalPct = PumpUnit.sound(named.curve(), settings.of(WearSettings.USUAL_EFFICIENCY))
                    .bestEfficiencyPct();
            points.filter(point -> point.powerKw() != null && NEAR_RATED.contains(point.flowM3h() / named.flowM3h()))
                    .mapToDouble(point -> Objects.requireNonNull(point.efficiencyPct())
                            / UsualPump.efficiencyPct(typicalPct, point.flowM3h() / named.flowM3h()))
                    .average()
                    .ifPresent(ratio -> ratiosBySize
                            .computeIfAbsent(named.flowM3h(), size -> new ArrayList<>())
                            .add(ratio));
        });
    }

    /** Whether the pump gave the head of its designation, within the error of that. */
    private static boolean isSound(PumpModel model, TestPoint point) {
        return ecv(model)
                .map(Designation::curve)
                .filter(curve -> point.headM()
                        >= curve.headM(point.flowM3h())
                                * (1 - Objects.requireNonNull(curve.typical()).headErrorShare()))
                .isPresent();
    }

    private static Optional<Designation> ecv(PumpModel model) {
        return Designation.in(model.name).filter(named -> named.family() == Designation.Family.ECV);
    }
}
