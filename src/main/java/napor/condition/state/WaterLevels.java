package napor.condition.state;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import napor.calc.Message;
import napor.calc.hydraulics.HeadTerms;
import napor.calc.logs.Channel;
import napor.calc.logs.DaySummary;
import napor.calc.logs.LogPeriod;
import napor.calc.logs.SteadyPoint;
import napor.calc.wear.Step;
import napor.calc.wear.SurveyWear;
import napor.condition.wear.InstallationWear;
import napor.condition.wear.WellWear;
import napor.measurements.LevelReading;
import org.jspecify.annotations.Nullable;

/** Every depth that was read in a well, by whatever means, by day. Dynamic levels are the present pump's. */
public final class WaterLevels {
    /** A static level read further than this from a period does not tell that period's. */
    private static final int REACH_DAYS = 60;

    /** With no date, it is the passport's. */
    public record Level(double depthM, @Nullable LocalDate date, Message origin) {}

    /** The levels of one visit, or of a month of the log, under whichever pump. */
    public record Sounding(
            LocalDate date,
            @Nullable Double staticLevelM,
            @Nullable Double dynamicLevelM,
            @Nullable Double flowM3h) {}

    private final WellWear wear;
    private final List<LevelReading> rounds;
    private final NavigableMap<LocalDate, Level> resting = new TreeMap<>();
    private final NavigableMap<LocalDate, Level> dynamic = new TreeMap<>();
    private final NavigableMap<LocalDate, Level> sounded = new TreeMap<>();

    WaterLevels(WellWear wear, List<LevelReading> rounds) {
        this.wear = wear;
        this.rounds = rounds;
        wear.days().forEach(day -> put(resting, day.day(), day.staticLevelM(), "origin.logDay"));
        for (LevelReading round : rounds) {
            put(resting, round.date, round.staticLevelM, "origin.round");
            put(sounded, round.date, round.soundedDepthM, "origin.round");
        }
        surveys().forEach(survey -> put(resting, survey.date(), survey.staticLevelM(), "origin.survey"));
        InstallationWear current = wear.current();
        if (current != null) {
            List<DaySummary> days = current.days();
            for (int index = days.size() - 1; index >= 0 && dynamic.isEmpty(); index--) {
                DaySummary day = days.get(index);
                put(
                        dynamic,
                        day.day(),
                        new LogPeriod(List.of(), day.points(), null, null).mean(Channel.LEVEL),
                        "origin.logDay");
            }
            rounds.stream()
                    .filter(wear::isOfCurrent)
                    .forEach(round -> put(dynamic, round.date, round.pumpingLevelM(), "origin.round"));
            current.surveys()
                    .forEach(survey ->
                            put(dynamic, survey.date(), sounding(survey).dynamicLevelM(), "origin.survey"));
        }
    }

    /** The newest static level, or else the passport's. */
    public @Nullable Level resting() {
        Double passportM = wear.well().staticLevelM;
        return resting.isEmpty() && passportM != null
                ? new Level(passportM, null, Message.of("origin.well"))
                : latest(resting);
    }

    public @Nullable Level dynamic() {
        return latest(dynamic);
    }

    public @Nullable Level sounded() {
        return latest(sounded);
    }

    /** Oldest first. A month of the log gives its deepest dynamic level. */
    public List<Sounding> history() {
        Stream<Sounding> logged = wear.days().stream()
                .filter(day -> !day.points().isEmpty())
                .collect(Collectors.groupingBy(day -> YearMonth.from(day.day())))
                .values()
                .stream()
                .map(WaterLevels::sounding);
        Stream<Sounding> ofRounds = rounds.stream()
                .map(round -> new Sounding(
                        round.date,
                        round.staticLevelM,
                        round.pumpingLevelM(),
                        round.flowM3h != null && round.flowM3h > 0 ? round.flowM3h : null));
        return Stream.of(logged, surveys().map(WaterLevels::sounding), ofRounds)
                .flatMap(Function.identity())
                .sorted(Comparator.comparing(Sounding::date))
                .toList();
    }

    /** The static level read last in a period, or else nearest to it. */
    @Nullable
    Double restingNear(LocalDate from, LocalDate to) {
        Map.Entry<LocalDate, Level> before =
                resting.subMap(from.minusDays(REACH_DAYS), true, to, true).lastEntry();
        Map.Entry<LocalDate, Level> after =
                resting.subMap(to, false, to.plusDays(REACH_DAYS), true).firstEntry();
        boolean afterIsNearer = after != null
                && (before == null
                        || ChronoUnit.DAYS.between(to, after.getKey())
                                < ChronoUnit.DAYS.between(before.getKey(), from));
        Map.Entry<LocalDate, Level> nearest = afterIsNearer ? after : before;
        return nearest == null ? null : nearest.getValue().depthM();
    }

    private Stream<SurveyWear> surveys() {
        return wear.installations().stream().flatMap(pump -> pump.surveys().stream());
    }

    private static Sounding sounding(SurveyWear survey) {
        Optional<Step> step = survey.widestOpen();
        return new Sounding(
                survey.date(),
                survey.staticLevelM(),
                step.map(Step::terms).map(HeadTerms::levelM).orElse(null),
                step.map(widest -> widest.reading().flowM3h()).orElse(null));
    }

    private static Sounding sounding(List<DaySummary> days) {
        LogPeriod month = LogPeriod.ofSummaries(days);
        return new Sounding(
                days.get(days.size() - 1).day(),
                month.staticLevelM(),
                month.points().stream()
                        .map(SteadyPoint::dynamicLevelM)
                        .filter(Objects::nonNull)
                        .max(Double::compare)
                        .orElse(null),
                month.mean(Channel.FLOW));
    }

    private static void put(Map<LocalDate, Level> depths, LocalDate day, @Nullable Double depthM, String originKey) {
        if (depthM != null) {
            depths.put(day, new Level(depthM, day, Message.of(originKey, day)));
        }
    }

    private static @Nullable Level latest(NavigableMap<LocalDate, Level> depths) {
        return depths.isEmpty() ? null : depths.lastEntry().getValue();
    }
}
