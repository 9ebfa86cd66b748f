package napor.condition.forecast;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import napor.calc.diagnosis.Comparison;
import napor.calc.forecast.Forecast;
import napor.calc.forecast.NextSurvey;
import napor.calc.forecast.WornDuty;
import napor.calc.pump.PumpCurve;
import napor.calc.wear.Horizon;
import napor.calc.wear.Measurement;
import napor.calc.wear.Prognosis;
import napor.condition.InstallationWear;
import napor.condition.SurveyDue;
import napor.condition.WearSettings;
import napor.condition.WellCondition;
import napor.condition.diagnosis.Diagnosis;
import org.jspecify.annotations.Nullable;

/**
 * What the expected wear means for one well: its flow, its energy and its next survey.
 *
 * @param duty null if the well's operating point was never seen
 */
record WellOutlook(
        Prognosis prognosis,
        Forecast forecast,
        NextSurvey nextSurvey,
        @Nullable WornDuty duty) {

    /** A figure with the ends of its 90 % band, any of which may be unknown. */
    record Figure(
            @Nullable Double value,
            @Nullable Double low,
            @Nullable Double high) {
        static final Figure UNKNOWN = new Figure(null, null, null);
    }

    record Ahead(Horizon horizon, Figure lossM, Figure flowM3h, Figure kwhPerM3) {}

    static Optional<WellOutlook> of(Diagnosis diagnosis) {
        WellCondition condition = diagnosis.condition();
        Prognosis prognosis = condition.prognosis();
        InstallationWear current = condition.current();
        if (prognosis == null || current == null || !(prognosis.expected() instanceof Forecast forecast)) {
            return Optional.empty();
        }
        Comparison comparison = diagnosis.comparison();
        PumpCurve curve = prognosis.baseline().curve();
        List<Measurement> powered = current.history().withEfficiency();
        WornDuty duty = comparison == null
                ? null
                : new WornDuty(
                        curve,
                        current.rig().geometry(),
                        comparison.split().now(),
                        WornDuty.powerRatio(curve, powered.isEmpty() ? null : powered.get(0)));
        return nextSurvey(condition).map(next -> new WellOutlook(prognosis, forecast, next, duty));
    }

    static Optional<NextSurvey> nextSurvey(WellCondition condition) {
        Prognosis prognosis = condition.prognosis();
        if (prognosis == null || !(prognosis.expected() instanceof Forecast forecast)) {
            return Optional.empty();
        }
        double limitM = prognosis.baseline().lossM(condition.rules().headLossLimitPct());
        long months = Math.round(condition.settings().of(WearSettings.SURVEY_INTERVAL));
        LocalDate routineDay = SurveyDue.of(condition)
                .map(SurveyDue::since)
                .orElse(prognosis.last().date().plusMonths(months));
        return Optional.of(NextSurvey.of(prognosis, forecast, limitM, routineDay));
    }

    /** More loss means less flow and more energy for each m³, so the band's ends carry over. */
    Ahead inMonths(int months) {
        Horizon horizon = prognosis.inMonths(months);
        Figure loss = new Figure(horizon.headLossM(), horizon.lowM(), horizon.highM());
        WornDuty known = duty;
        if (known == null) {
            return new Ahead(horizon, loss, Figure.UNKNOWN, Figure.UNKNOWN);
        }
        double lastM = prognosis.last().headLossM();
        Double low = horizon.lowM();
        Double high = horizon.highM();
        return new Ahead(
                horizon,
                loss,
                new Figure(
                        known.flowM3h(horizon.headLossM() - lastM),
                        high == null ? null : known.flowM3h(high - lastM),
                        low == null ? null : known.flowM3h(low - lastM)),
                new Figure(
                        known.specificEnergyKwhM3(horizon.headLossM() - lastM),
                        low == null ? null : known.specificEnergyKwhM3(low - lastM),
                        high == null ? null : known.specificEnergyKwhM3(high - lastM)));
    }
}
