package napor.condition.forecast;

import java.util.Objects;
import java.util.Optional;
import napor.calc.duty.Duty;
import napor.calc.forecast.NextSurvey;
import napor.calc.wear.Horizon;
import napor.calc.wear.Measurement;
import napor.calc.wear.Prognosis;
import napor.condition.WellCondition;
import napor.condition.state.MeasuredDuty;
import org.jspecify.annotations.Nullable;

/**
 * What the expected wear means for one well: its flow and its energy, if the well and the network stay as they are.
 *
 * @param duty null if the well's operating point was never seen
 */
record WellOutlook(
        Prognosis prognosis,
        NextSurvey nextSurvey,
        @Nullable MeasuredDuty duty) {

    /** A figure with the ends of its 90 % band, any of which may be unknown. */
    record Banded(
            @Nullable Double value,
            @Nullable Double low,
            @Nullable Double high) {}

    record Ahead(Horizon horizon, Banded lossM, Banded flowM3h, Banded kwhPerM3) {}

    static Optional<WellOutlook> of(WellCondition condition) {
        MeasuredDuty duty = condition.state().duty();
        return condition
                .nextSurvey()
                .map(next -> new WellOutlook(
                        Objects.requireNonNull(condition.prognosis()),
                        next,
                        duty == null || duty.assessment().pumped() == null ? null : duty));
    }

    /** More loss means less flow and more energy for each m³, so the band's ends carry over. */
    Ahead inMonths(int months) {
        Horizon horizon = prognosis.inMonths(months);
        Optional<Duty> usual = at(horizon.headLossM());
        Optional<Duty> best = at(horizon.lowM());
        Optional<Duty> worst = at(horizon.highM());
        return new Ahead(
                horizon,
                new Banded(horizon.headLossM(), horizon.lowM(), horizon.highM()),
                new Banded(flowM3h(usual), flowM3h(worst), flowM3h(best)),
                new Banded(kwhPerM3(usual), kwhPerM3(best), kwhPerM3(worst)));
    }

    /** As it was last measured. */
    Ahead measured() {
        Measurement last = prognosis.last();
        return new Ahead(
                new Horizon(0, last.date(), last.runningHours(), last.headLossM(), null, null, last.headLossM()),
                new Banded(last.headLossM(), null, null),
                new Banded(duty == null ? null : duty.flowM3h(), null, null),
                new Banded(duty == null ? null : duty.assessment().duty().specificEnergyKwhM3(), null, null));
    }

    private Optional<Duty> at(@Nullable Double lossM) {
        return duty == null || lossM == null
                ? Optional.empty()
                : Optional.ofNullable(duty.after(lossM - prognosis.last().headLossM()));
    }

    private static @Nullable Double flowM3h(Optional<Duty> ahead) {
        return ahead.map(Duty::flowM3h).orElse(null);
    }

    private @Nullable Double kwhPerM3(Optional<Duty> ahead) {
        boolean known = duty != null && duty.assessment().specificEnergyKwhM3() != null;
        return ahead.filter(any -> known).map(Duty::specificEnergyKwhM3).orElse(null);
    }
}
