package napor.calc.wear;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import napor.calc.Message;
import napor.calc.duty.Drive;
import napor.calc.energy.Accuracy;
import napor.calc.hydraulics.HeadTerms;
import napor.calc.hydraulics.Pressure;
import napor.calc.pump.PumpCurve;
import napor.calc.pump.Quadratic;
import napor.calc.pump.TestPoint;
import org.jspecify.annotations.Nullable;

/**
 * A survey compared with the baseline.
 *
 * @param staticLevelM as written down, or else that of a row from the stopped pump
 * @param measurement null with no baseline, or if no step can be believed
 */
public record SurveyWear(
        long id,
        LocalDate date,
        @Nullable Double staticLevelM,
        double runningHours,
        List<Compared> steps,
        @Nullable Measurement measurement) {

    /** No pump gains a quarter on its highest head: such a reading is in the wrong unit, or of another pump. */
    private static final double MAX_HEAD_SHARE = 1.25;

    /**
     * A step beside the baseline at its flow.
     *
     * @param counted whether it enters the survey's head loss
     */
    public record Compared(
            Step step,
            @Nullable Double baselineHeadM,
            @Nullable Double headLossM,
            @Nullable EfficiencyDrop efficiency,
            boolean counted) {}

    public SurveyWear {
        steps = List.copyOf(steps);
    }

    /** The efficiency drop is found like the head loss, over those steps that have a power. */
    public static SurveyWear of(
            long id,
            LocalDate date,
            @Nullable Double staticLevelM,
            double runningHours,
            List<Step> steps,
            @Nullable Baseline baseline) {
        List<Step> checked = screened(steps, baseline == null ? null : baseline.curve());
        Double restM = staticLevelM == null ? levelAtRestM(checked) : staticLevelM;
        if (baseline == null) {
            List<Compared> alone = checked.stream()
                    .map(step -> new Compared(step, null, null, null, false))
                    .toList();
            return new SurveyWear(id, date, restM, runningHours, alone, null);
        }

        List<TestPoint> points =
                checked.stream().map(Step::point).filter(Objects::nonNull).toList();
        List<TestPoint> counted = baseline.counted(points);
        List<Compared> compared = checked.stream()
                .map(step -> compare(step, baseline.curve(), counted))
                .toList();
        Measurement measurement = counted.isEmpty() ? null : measure(date, runningHours, checked, points, baseline);
        return new SurveyWear(id, date, restM, runningHours, compared, measurement);
    }

    /** Without the points that this pump cannot have given, or that the other steps belie. */
    public static List<Step> screened(List<Step> steps, @Nullable PumpCurve baseline) {
        return StepScreen.of(
                baseline == null
                        ? steps
                        : steps.stream().map(step -> checked(step, baseline)).toList(),
                baseline);
    }

    /** At rated speed. */
    public List<TestPoint> points() {
        return steps.stream()
                .map(compared -> compared.step().point())
                .filter(Objects::nonNull)
                .toList();
    }

    public List<Message> warnings() {
        return steps.stream()
                .flatMap(compared -> compared.step().warnings().stream())
                .distinct()
                .toList();
    }

    /** The step of largest flow that has a level: the nearest that a survey comes to everyday running. */
    public Optional<Step> widestOpen() {
        return steps.stream()
                .map(Compared::step)
                .filter(Step::showsDuty)
                .max(Comparator.comparingDouble(step -> step.reading().flowM3h()));
    }

    /** Whether the valve was moved for it. A lone reading shows the well as it runs every day. */
    public boolean isStepped() {
        return Quadratic.distinct(steps.stream()
                        .map(Compared::step)
                        .filter(Step::showsDuty)
                        .mapToDouble(step -> step.reading().flowM3h())
                        .toArray())
                > 1;
    }

    /** Why a point cannot be of the pump that has this baseline, if it cannot. */
    static Optional<Message> doubt(TestPoint point, PumpCurve baseline) {
        double highestM = Math.max(baseline.headM(baseline.tested().lowM3h()), baseline.headM(0));
        if (point.headM() > MAX_HEAD_SHARE * highestM) {
            return Optional.of(Message.of("implausible.head", point.headM(), highestM));
        }
        return baseline.headM(point.flowM3h()) <= 0
                ? Optional.of(Message.of("implausible.flow", point.flowM3h()))
                : Optional.empty();
    }

    /** The highest that the water stood, if that was while the pump did. */
    private static @Nullable Double levelAtRestM(List<Step> steps) {
        Double highestM = null;
        boolean stopped = false;
        for (Step step : steps) {
            HeadTerms terms = step.terms();
            if (terms != null
                    && (highestM == null
                            || terms.levelM() < highestM
                            || (terms.levelM() == highestM && step.isStopped()))) {
                highestM = terms.levelM();
                stopped = step.isStopped();
            }
        }
        return stopped ? highestM : null;
    }

    private static double scatterM(List<TestPoint> counted, PumpCurve curve, double meanLossM) {
        double squares = counted.stream()
                .mapToDouble(point -> Math.pow(curve.headM(point.flowM3h()) - point.headM() - meanLossM, 2))
                .sum();
        return counted.size() < 2 ? 0 : Math.sqrt(squares / (counted.size() - 1) / counted.size());
    }

    private static Step checked(Step step, PumpCurve baseline) {
        TestPoint point = step.point();
        return point == null ? step : doubt(point, baseline).map(step::rejected).orElse(step);
    }

    private static Compared compare(Step step, PumpCurve baseline, List<TestPoint> counted) {
        TestPoint point = step.point();
        if (point == null) {
            return new Compared(step, null, null, null, false);
        }
        double headM = baseline.headM(point.flowM3h());
        EfficiencyDrop efficiency = EfficiencyDrop.at(point, baseline).orElse(null);
        return new Compared(step, headM, headM - point.headM(), efficiency, counted.contains(point));
    }

    private static Measurement measure(
            LocalDate date, double runningHours, List<Step> steps, List<TestPoint> points, Baseline baseline) {
        PumpCurve curve = baseline.curve();
        List<TestPoint> counted = baseline.counted(points);
        boolean outsideZone = !baseline.zone().contains(counted.get(0).flowM3h());
        double speed = steps.stream().mapToDouble(Step::speedRatio).min().orElse(1);
        double lossM = baseline.lossOfM(points).orElseThrow();
        List<TestPoint> powered = points.stream()
                .filter(point -> EfficiencyDrop.at(point, curve).isPresent())
                .toList();
        List<EfficiencyDrop> drops = baseline.counted(powered).stream()
                .flatMap(point -> EfficiencyDrop.at(point, curve).stream())
                .toList();
        return new Measurement(
                Measurement.Method.SURVEY,
                date,
                runningHours,
                lossM,
                baseline.lossPct(lossM),
                outsideZone,
                // On a converter at a low flow, the motor's own part-load losses outweigh any wear.
                drops.isEmpty() || (outsideZone && Drive.isOffMains(speed)) ? null : EfficiencyDrop.mean(drops),
                points.size() == 1 ? loneErrorM(points.get(0), curve, speed) : scatterM(counted, curve, lossM));
    }

    /** Nothing checks one reading, so it carries its dial's error and its water meter's in full. */
    private static double loneErrorM(TestPoint point, PumpCurve curve, double speedRatio) {
        Accuracy round = Accuracy.ROUND;
        double flowM3h = point.flowM3h();
        return Math.hypot(
                new Pressure(round.pressure().errorAt(0)).asHeadM() / (speedRatio * speedRatio),
                curve.headM(flowM3h) - curve.headM(flowM3h + round.flow().errorAt(flowM3h)));
    }
}
