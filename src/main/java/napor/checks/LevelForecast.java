package napor.checks;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import napor.calc.Message;
import napor.calc.well.Trend;
import napor.condition.state.WaterLevels;
import org.jspecify.annotations.Nullable;

/** Where the dynamic level will stand at today's flow, if the aquifer falls and the filter clogs as they have been doing. */
final class LevelForecast {
    private static final int YEARS_BACK = 5;

    /** Over less than about a year, a season looks like a trend. */
    private static final long LEAST_SPAN_DAYS = 300;

    private LevelForecast() {}

    /** Null without three levels over that time. A rising level is not counted on. */
    static @Nullable Fact<Double> of(WellReadings readings, DutyFacts duty) {
        Fact<Double> levelM = duty.dynamicLevelM();
        List<WaterLevels.Sounding> history =
                readings.condition().state().levels().history();
        if (levelM == null || history.isEmpty()) {
            return null;
        }
        LocalDate from = history.get(history.size() - 1).date().minusYears(YEARS_BACK);
        Map<LocalDate, Double> dynamic = new TreeMap<>();
        Map<LocalDate, Double> resting = new TreeMap<>();
        Double rest = history.stream()
                .map(WaterLevels.Sounding::staticLevelM)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(readings.condition().well().staticLevelM);
        for (WaterLevels.Sounding seen : history) {
            rest = seen.staticLevelM() == null ? rest : seen.staticLevelM();
            if (seen.staticLevelM() != null && !seen.date().isBefore(from)) {
                resting.put(seen.date(), seen.staticLevelM());
            }
            if (seen.dynamicLevelM() != null && !seen.date().isBefore(from)) {
                dynamic.put(seen.date(), atFlow(seen.dynamicLevelM(), seen.flowM3h(), rest, duty.flowM3h()));
            }
        }
        Trend ofDynamic = Trend.of(dynamic, LEAST_SPAN_DAYS);
        Trend trend = ofDynamic == null ? Trend.of(resting, LEAST_SPAN_DAYS) : ofDynamic;
        if (trend == null) {
            return null;
        }
        LocalDate day = trend.reach(readings.dayAhead());
        return Fact.number(
                levelM.value() + Math.max(0, trend.changeBy(day)),
                Message.of("origin.levelForecast", day, Math.max(0, trend.perYear()), trend.readings()));
    }

    /** Drawdown is taken to be in proportion to flow, so that levels read at different flows compare. */
    private static double atFlow(
            double levelM, @Nullable Double readAtM3h, @Nullable Double staticLevelM, @Nullable Fact<Double> flowM3h) {
        return readAtM3h == null || staticLevelM == null || flowM3h == null
                ? levelM
                : staticLevelM + (levelM - staticLevelM) * flowM3h.value() / readAtM3h;
    }
}
