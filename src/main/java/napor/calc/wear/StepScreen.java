package napor.calc.wear;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import napor.calc.Message;
import napor.calc.pump.PumpCurve;
import napor.calc.pump.TestPoint;
import org.jspecify.annotations.Nullable;

/** Holds a survey's steps against each other, and takes the point from each that must decide nothing. */
public final class StepScreen {
    /** Of the best flow: less is a meter's noise. */
    private static final double NO_FLOW_SHARE = 0.03;

    /** Against a shut valve a pump gives at least this share of the head expected there. */
    private static final double SHUT_OFF_SHARE = 0.9;

    /** A wellhead gauge so far above the main's shows a pump at work. */
    private static final double OVER_THE_MAIN_MPA = 0.05;

    /** The least miss that makes a step an outlier: a share of the best head, but not less than a dial's error. */
    private static final double LEAST_MISS_SHARE = 0.05;

    private static final double LEAST_MISS_M = 2;
    private static final double LEAST_MISS_OF_EFFICIENCY_PCT = 8;

    private final List<Step> steps;

    private StepScreen(List<Step> steps) {
        this.steps = new ArrayList<>(steps);
    }

    /**
     * The same steps in the same order, with a warning on each that is left out.
     *
     * @param curve the pump's when new, if it is known; only its shape matters
     */
    public static List<Step> of(List<Step> steps, @Nullable PumpCurve curve) {
        StepScreen screen = new StepScreen(steps);
        screen.dropUnprovenShutOffs(curve);
        if (curve != null) {
            screen.dropOutlyingHeads(curve);
            screen.dropOutlyingPowers(curve);
        }
        return List.copyOf(screen.steps);
    }

    /** With no flow and no power read, only the head tells a shut valve from a pump that stands under the main's pressure. */
    private void dropUnprovenShutOffs(@Nullable PumpCurve curve) {
        double noFlowM3h = curve == null ? 0 : NO_FLOW_SHARE * curve.bestFlowM3h();
        List<TestPoint> flowing = steps.stream()
                .map(Step::point)
                .filter(Objects::nonNull)
                .filter(point -> point.flowM3h() > noFlowM3h)
                .toList();
        double leastM = SHUT_OFF_SHARE * shutOffM(flowing, curve);
        steps.replaceAll(step -> {
            TestPoint point = step.point();
            if (point == null || point.flowM3h() > noFlowM3h || point.headM() >= leastM || showsWork(step)) {
                return step;
            }
            boolean stood = !flowing.isEmpty() || step.reading().power().isZero();
            return step.rejected(stood ? Step.STOPPED : Message.of("step.perhapsStopped"));
        });
    }

    /** What the pump would give against a shut valve, worn as the step of least flow shows it. */
    private static double shutOffM(List<TestPoint> flowing, @Nullable PumpCurve curve) {
        TestPoint least = flowing.stream()
                .min(Comparator.comparingDouble(TestPoint::flowM3h))
                .orElse(null);
        if (curve == null) {
            return least == null ? Double.POSITIVE_INFINITY : least.headM();
        }
        return curve.headM(0) - (least == null ? 0 : curve.headM(least.flowM3h()) - least.headM());
    }

    private static boolean showsWork(Step step) {
        Reading reading = step.reading();
        Double currentA = reading.power().currentA();
        Double mainMpa = reading.outletPressureMpa();
        return step.powerKw() != null
                || (currentA != null && currentA >= 1)
                || (mainMpa != null && reading.pressureMpa() > mainMpa + OVER_THE_MAIN_MPA);
    }

    private void dropOutlyingHeads(PumpCurve curve) {
        double leastM = Math.max(LEAST_MISS_M, LEAST_MISS_SHARE * curve.bestHeadM());
        List<Outliers.Figure> losses = figures(point -> Optional.of(curve.headM(point.flowM3h()) - point.headM()));
        for (Outliers.Stray stray : Outliers.among(losses, leastM)) {
            Step step = steps.get(stray.index());
            Message why = Message.of("step.outlying", step.reading().flowM3h(), stray.value(), stray.expected());
            steps.set(stray.index(), step.rejected(why));
        }
        if (losses.size() == 2 && contradict(losses.get(0), losses.get(1), curve, leastM)) {
            Message why = Message.of(
                    "step.twoDisagree", losses.get(0).value(), losses.get(1).value());
            losses.forEach(
                    loss -> steps.set(loss.index(), steps.get(loss.index()).rejected(why)));
        }
    }

    /** Two steps at like flows, of which one shows a far worse pump. Nothing tells which was misread. */
    private static boolean contradict(Outliers.Figure one, Outliers.Figure other, PumpCurve curve, double leastM) {
        double apartM = Math.abs(one.value() - other.value());
        return Math.abs(one.flowM3h() - other.flowM3h()) <= curve.bestFlowM3h() / 2
                && apartM > Math.max(3 * leastM, Math.min(Math.abs(one.value()), Math.abs(other.value())));
    }

    private void dropOutlyingPowers(PumpCurve curve) {
        List<Outliers.Figure> drops =
                figures(point -> EfficiencyDrop.at(point, curve).map(EfficiencyDrop::dropPct));
        for (Outliers.Stray stray : Outliers.among(drops, LEAST_MISS_OF_EFFICIENCY_PCT)) {
            Step step = steps.get(stray.index());
            Message why = Message.of("step.outlyingPower", step.reading().flowM3h(), stray.value(), stray.expected());
            steps.set(stray.index(), step.withoutPower(why));
        }
    }

    private List<Outliers.Figure> figures(Function<TestPoint, Optional<Double>> value) {
        List<Outliers.Figure> figures = new ArrayList<>();
        for (int i = 0; i < steps.size(); i++) {
            TestPoint point = steps.get(i).point();
            Double figure = point == null ? null : value.apply(point).orElse(null);
            if (point != null && figure != null) {
                figures.add(new Outliers.Figure(i, point.flowM3h(), figure));
            }
        }
        return figures;
    }
}
