package napor.energy;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import napor.calc.Message;
import napor.calc.energy.Readings;
import napor.calc.logs.Band;
import napor.calc.logs.Channel;
import napor.calc.logs.DaySummary;
import napor.calc.logs.LogPeriod;
import napor.calc.logs.SteadyPoint;
import napor.calc.wear.Reading;
import napor.calc.wear.Step;
import napor.calc.wear.SurveyWear;
import napor.condition.InstallationWear;
import napor.condition.WellCondition;
import org.jspecify.annotations.Nullable;

/**
 * The readings on which a well's assessment rests: a stretch of its log, or else its last survey. They are always of
 * one pump.
 *
 * @param pump null if no pump is on record in the well at the time
 * @param log null where a survey stands in
 * @param notes why these readings, and not the ones asked for
 */
public record Evidence(
        LocalDate from,
        LocalDate to,
        @Nullable InstallationWear pump,
        @Nullable LogPeriod log,
        @Nullable SurveyWear survey,
        Readings readings,
        List<Message> notes) {

    /** A static level read further than this from a period does not tell that period's. */
    static final int LEVEL_REACH_DAYS = 60;

    /** A survey that is this much newer than the log's end tells today's state better. */
    private static final int STALE_LOG_DAYS = 90;

    /**
     * Chooses the readings; null if there are none.
     *
     * @param days the log of the period asked for
     * @param rounds the static levels read by hand, by day
     */
    static @Nullable Evidence of(
            WellCondition well, Asked asked, List<DaySummary> days, Map<LocalDate, Double> rounds) {
        Evidence logged = ofLog(well, asked, days, rounds);
        Evidence surveyed = ofSurvey(well, asked, rounds);
        if (logged == null || asked.from() != null) {
            return logged == null ? surveyed : logged;
        }
        InstallationWear latest = well.wear().latest();
        boolean ofAnEarlierPump =
                latest != null && latest.installation().installedOn.isAfter(logged.to());
        return ofAnEarlierPump
                        || (surveyed != null
                                && surveyed.to().isAfter(logged.to().plusDays(STALE_LOG_DAYS)))
                ? surveyed
                : logged;
    }

    /** The same period from its samples, in place of its daily summaries. */
    Evidence inDetail(LogPeriod samples) {
        Band flow = samples.flow();
        return flow == null
                ? this
                : new Evidence(
                        from,
                        to,
                        pump,
                        samples,
                        null,
                        new Readings(samples.points(), flow, samples.pressure(), readings.staticLevelM()),
                        notes);
    }

    /** The same without a logged power that the motor cannot have drawn, as when it was read in watts. */
    Evidence believed() {
        Double powerKw = log == null ? null : log.mean(Channel.POWER);
        Message doubt = pump == null || powerKw == null
                ? null
                : pump.rig()
                        .plausibility()
                        .ofPower(powerKw, pump.rig().motorPowerKw())
                        .orElse(null);
        return doubt == null
                ? this
                : new Evidence(
                        from,
                        to,
                        pump,
                        log,
                        survey,
                        readings.withoutPower(),
                        Stream.concat(notes.stream(), Stream.of(doubt)).toList());
    }

    /** Where the figures came from, in a few words. */
    public Message name() {
        return log == null ? Message.of("energy.basis.survey", to) : Message.of("energy.basis.log", from, to);
    }

    public int steadyDays() {
        return log == null
                ? 0
                : (int) log.days().stream()
                        .filter(day -> !day.points().isEmpty())
                        .count();
    }

    private static @Nullable Evidence ofLog(
            WellCondition well, Asked asked, List<DaySummary> all, Map<LocalDate, Double> rounds) {
        LocalDate last = all.stream()
                .filter(day -> !day.points().isEmpty())
                .map(DaySummary::day)
                .reduce((a, b) -> b)
                .orElse(null);
        if (last == null) {
            return null;
        }
        InstallationWear pump = pumpOn(well, last);
        List<DaySummary> days = all.stream()
                .filter(day -> sameInstallation(pumpOn(well, day.day()), pump))
                .toList();
        LogPeriod log = LogPeriod.ofSummaries(days);
        Band flow = log.flow();
        if (flow == null) {
            return null;
        }
        boolean cut = days.size() < all.size();
        LocalDate from = asked.from() == null || cut ? days.get(0).day() : asked.from();
        LocalDate to = asked.from() == null || cut ? days.get(days.size() - 1).day() : asked.to();
        Double still = log.staticLevelM() != null ? log.staticLevelM() : staticLevelNear(well, from, to, rounds);
        Readings readings = new Readings(log.points(), flow, log.pressure(), still);
        return new Evidence(
                from,
                to,
                pump,
                log,
                null,
                readings,
                cut ? List.of(Message.of("energy.note.onePump", from, to)) : List.of());
    }

    private static @Nullable Evidence ofSurvey(WellCondition well, Asked asked, Map<LocalDate, Double> rounds) {
        InstallationWear pump = well.wear().latest();
        SurveyWear survey = pump == null
                ? null
                : pump.surveys().stream()
                        .filter(each -> each.widestOpen().isPresent())
                        .reduce((a, b) -> b)
                        .orElse(null);
        if (survey == null) {
            return null;
        }
        Step step = survey.widestOpen().orElseThrow();
        Reading read = step.reading();
        LocalDate date = survey.date();
        SteadyPoint point = new SteadyPoint(
                date.atStartOfDay(well.well().intake.zone()).toInstant(),
                1,
                read.flowM3h(),
                read.pressureMpa(),
                read.outletPressureMpa(),
                Objects.requireNonNull(step.terms()).levelM(),
                step.isPowerDoubted() ? null : step.powerKw(),
                read.frequencyHz());
        List<Message> notes = new ArrayList<>(
                List.of(Message.of(asked.from() == null ? "energy.note.survey" : "energy.note.surveyInstead", date)));
        notes.addAll(step.warnings());
        Double still =
                survey.staticLevelM() != null ? survey.staticLevelM() : staticLevelNear(well, date, date, rounds);
        return new Evidence(date, date, pump, null, survey, Readings.of(List.of(point), still), notes);
    }

    /** On the day of a swap, the new one. */
    private static @Nullable InstallationWear pumpOn(WellCondition well, LocalDate day) {
        return well.installations().stream()
                .filter(each -> each.installation().covers(day))
                .reduce((a, b) -> b)
                .orElse(null);
    }

    private static boolean sameInstallation(@Nullable InstallationWear one, @Nullable InstallationWear other) {
        return Objects.equals(
                one == null ? null : one.installation().id, other == null ? null : other.installation().id);
    }

    /** The latest one read in the period or near it: in a long stop, at a survey or on a round. */
    private static @Nullable Double staticLevelNear(
            WellCondition well, LocalDate from, LocalDate to, Map<LocalDate, Double> rounds) {
        TreeMap<LocalDate, Double> levels = new TreeMap<>(rounds);
        well.days()
                .forEach(day ->
                        Optional.ofNullable(day.staticLevelM()).ifPresent(level -> levels.put(day.day(), level)));
        well.installations().stream()
                .flatMap(pump -> pump.surveys().stream())
                .forEach(survey -> Optional.ofNullable(survey.staticLevelM())
                        .ifPresent(level -> levels.put(survey.date(), level)));
        Map.Entry<LocalDate, Double> latest = levels.subMap(
                        from.minusDays(LEVEL_REACH_DAYS), true, to.plusDays(LEVEL_REACH_DAYS), true)
                .lastEntry();
        return latest == null ? null : latest.getValue();
    }
}
