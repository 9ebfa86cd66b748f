package napor.condition.state;

import napor.calc.logs.Channel;
import java.time.temporal.ChronoUnit;
import napor.calc.logs.DaySummary;
import napor.calc.hydraulics.HeadTerms;
import napor.condition.InstallationWear;
import napor.measurements.LevelReading;
import java.util.List;
import java.time.LocalDate;
import napor.calc.logs.LogPeriod;
import java.util.Map;
import java.util.NavigableMap;
import org.jspecify.annotations.Nullable;
import napor.calc.wear.Step;
import napor.calc.wear.SurveyWear;
import java.util.TreeMap;
import napor.condition.WellWear;
/** Every depth that was read in a well, by whatever means, by day. Dynamic levels are the present pump's. */
public final class WaterLevels {
    /** A static level read further than this from a period does not tell that period's. */
    private static final int REACH_DAYS = 60;

    /** With no date, it is the passport's. */
    public record Level(double depthM, @Nullable LocalDate date) {}

    private final NavigableMap<LocalDate, Double> resting = new TreeMap<>();
    private final NavigableMap<LocalDate, Double> dynamic = new TreeMap<>();
    private final NavigableMap<LocalDate, Double> sounded = new TreeMap<>();
    private final @Nullable Double passportM;

    WaterLevels(WellWear wear, List<LevelReading> rounds) {
        this.passportM = wear.well().staticLevelM;
        wear.days().forEach(day -> put(resting, day.day(), day.staticLevelM()));
        for (LevelReading round : rounds) {
            put(resting, round.date, round.staticLevelM);
            put(sounded, round.date, round.soundedDepthM);
        }
        wear.installations().stream()
                .flatMap(pump -> pump.surveys().stream())
                .forEach(survey -> put(resting, survey.date(), survey.staticLevelM()));
        InstallationWear current = wear.current();
        if (current != null) {
            List<DaySummary> days = current.days();
            for (int index = days.size() - 1; index >= 0 && dynamic.isEmpty(); index--) {
                DaySummary day = days.get(index);
                put(dynamic, day.day(), new LogPeriod(List.of(), day.points(), null, null).mean(Channel.LEVEL));
            }
            rounds.stream().filter(wear::isOfCurrent).forEach(round -> put(dynamic, round.date, round.pumpingLevelM()));
            for (SurveyWear survey : current.surveys()) {
                put(dynamic, survey.date(), survey.widestOpen().map(Step::terms).map(HeadTerms::levelM).orElse(null));
            }
        }
    }

    /** The newest static level, or else the passport's. */
    public @Nullable Level resting() {
        return resting.isEmpty() && passportM != null ? new Level(passportM, null) : latest(resting);
    }

    public @Nullable Level dynamic() {
        return latest(dynamic);
    }

    public @Nullable Level sounded() {
        return latest(sounded);
    }

    /** The static level read last in a period, or else nearest to it. */
    @Nullable
    Double restingNear(LocalDate from, LocalDate to) {
        Map.Entry<LocalDate, Double> before =
                resting.subMap(from.minusDays(REACH_DAYS), true, to, true).lastEntry();
        Map.Entry<LocalDate, Double> after =
                resting.subMap(to, false, to.plusDays(REACH_DAYS), true).firstEntry();
        boolean afterIsNearer = after != null
                && (before == null
                        || ChronoUnit.DAYS.between(to, after.getKey()) < ChronoUnit.DAYS.between(before.getKey(), from));
        Map.Entry<LocalDate, Double> nearest = afterIsNearer ? after : before;
        return nearest == null ? null : nearest.getValue();
    }

    private static void put(Map<LocalDate, Double> depths, LocalDate day, @Nullable Double depthM) {
        if (depthM != null) {
            depths.put(day, depthM);
        }
    }

    private static @Nullable Level latest(NavigableMap<LocalDate, Double> depths) {
        return depths.isEmpty() ? null : new Level(depths.lastEntry().getValue(), depths.lastKey());
    }
}
