package napor.condition;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import napor.calc.pump.PumpCurve;
import napor.calc.wear.ExpectedWear;
import napor.calc.wear.Prognosis;
import napor.web.Texts;
import org.jspecify.annotations.Nullable;

/**
 * The answer of the route {@code forecast}.
 *
 * @param curve H_t(Q) by the expected forecast
 */
public record ForecastJson(
        double runningHours,
        @Nullable LocalDate lastMeasuredOn,
        @Nullable Double psiPerYear,
        @Nullable Exponential exponential,
        @Nullable Expected expected,
        List<CurvePoint> curve,
        List<String> notes,
        StateCards.StateJson state) {

    private static final int CURVE_STEPS = 20;

    public record Exponential(double headLossM, List<CurvePoint> curve) {}

    public record Expected(double headLossM, double lowM, double highM) {}

    public record CurvePoint(double flowM3h, double headM) {}

    static ForecastJson of(WellCondition condition, StateCards.StateJson state, double hours, Texts texts) {
        Prognosis prognosis = condition.prognosis();
        if (prognosis == null) {
            return new ForecastJson(
                    hours, null, null, null, null, List.of(), List.of(texts.of(condition.missing())), state);
        }
        PumpCurve baseline = prognosis.baseline().curve();
        double byLawM = prognosis.law().headLossM(hours);
        ExpectedWear expected = prognosis.expected();
        return new ForecastJson(
                hours,
                prognosis.last().date(),
                prognosis.law().psiPerYear(),
                new Exponential(byLawM, points(baseline.lowered(byLawM))),
                expected == null
                        ? null
                        : new Expected(expected.headLossM(hours), expected.lowM(hours), expected.highM(hours)),
                points(baseline.lowered(expected == null ? byLawM : expected.headLossM(hours))),
                Stream.concat(condition.caveats().stream(), prognosis.basis().stream())
                        .map(texts::of)
                        .toList(),
                state);
    }

    private static List<CurvePoint> points(PumpCurve curve) {
        return IntStream.rangeClosed(0, CURVE_STEPS)
                .mapToDouble(step -> curve.tested().highM3h() * step / CURVE_STEPS)
                .mapToObj(flow -> new CurvePoint(flow, curve.headM(flow)))
                .toList();
    }
}
