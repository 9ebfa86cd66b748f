package napor.condition.view;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import napor.calc.logs.Channel;
import napor.calc.logs.DaySummary;
import napor.calc.logs.LogPeriod;
import napor.calc.wear.SurveyWear;
import napor.condition.InstallationWear;
import napor.condition.WellCondition;
import napor.measurements.LevelReading;
import org.jspecify.annotations.Nullable;

/** The latest depths read in a well, by whatever means. */
record WaterLevels(
        @Nullable Level resting,
        @Nullable Level dynamic,
        @Nullable Level sounded) {

    /** With no date, it is the passport's. */
    record Level(double depthM, @Nullable LocalDate date) {}

    static WaterLevels of(WellCondition condition, List<LevelReading> rounds) {
        TreeMap<LocalDate, Double> resting = new TreeMap<>();
        TreeMap<LocalDate, Double> dynamic = new TreeMap<>();
        TreeMap<LocalDate, Double> sounded = new TreeMap<>();
        for (DaySummary day : condition.days()) {
            put(resting, day.day(), day.staticLevelM());
            put(dynamic, day.day(), new LogPeriod(List.of(), day.points(), null, null).mean(Channel.LEVEL));
        }
        for (InstallationWear installation : condition.installations()) {
            for (SurveyWear survey : installation.surveys()) {
                put(resting, survey.date(), survey.staticLevelM());
                survey.widestOpen()
                        .ifPresent(step -> dynamic.put(
                                survey.date(),
                                Objects.requireNonNull(step.terms()).levelM()));
            }
        }
        for (LevelReading round : rounds) {
            put(resting, round.date, round.staticLevelM);
            put(dynamic, round.date, round.pumpingLevelM());
            put(sounded, round.date, round.soundedDepthM);
        }
        Double passportM = condition.well().staticLevelM;
        return new WaterLevels(
                resting.isEmpty() && passportM != null ? new Level(passportM, null) : latest(resting),
                condition.current() == null ? null : latest(dynamic),
                latest(sounded));
    }

    private static void put(Map<LocalDate, Double> depths, LocalDate day, @Nullable Double depthM) {
        if (depthM != null) {
            depths.put(day, depthM);
        }
    }

    private static @Nullable Level latest(TreeMap<LocalDate, Double> depths) {
        return depths.isEmpty() ? null : new Level(depths.lastEntry().getValue(), depths.lastKey());
    }
}
