package napor.condition.state;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import napor.calc.Message;
import napor.calc.books.BookEnergy;
import napor.calc.diagnosis.Comparison;
import napor.calc.duty.Figure;
import napor.calc.duty.Inflow;
import napor.calc.duty.NetworkPressure;
import napor.calc.duty.PumpUnit;
import napor.calc.duty.PumpedWell;
import napor.calc.energy.Assessment;
import napor.calc.energy.Site;
import napor.calc.logs.Band;
import napor.calc.logs.Channel;
import napor.calc.logs.DaySummary;
import napor.calc.logs.LogPeriod;
import napor.calc.wear.Baseline;
import napor.calc.wear.Measurement;
import napor.calc.wear.SurveyWear;
import napor.condition.wear.InstallationWear;
import napor.condition.wear.WearSettings;
import napor.condition.wear.WellWear;
import napor.measurements.LevelReading;
import napor.registry.Well;
import org.jspecify.annotations.Nullable;

/**
 * A well as it was last measured, up to a day. Every analysis starts from it.
 *
 * <p>One rule makes it. For each quantity the newest sound reading wins, and older ones fill in only what it lacks. A
 * newer reading that agrees within its error does not displace a more exact one. Nothing of a pump crosses a change or
 * a repair.
 */
public final class WellState {
    /** Two flows closer than this may be the same one, read by different meters in different seasons. */
    private static final double SAME_FLOW = 0.07;

    /** A level that has moved by less is within its seasonal swing. */
    private static final double SAME_LEVEL_M = 2;

    /** For how long a log stands against a lone reading, and against a stepped survey, that agree with it. */
    private static final int LOG_STANDS_DAYS = 365;

    private static final int LOG_STANDS_AGAINST_STEPS_DAYS = 90;

    /** A period takes in a month of the book if it has most of its days. */
    private static final int HALF_A_MONTH_DAYS = 15;

    private final WellWear wear;
    private final WellRecords records;
    private final WaterLevels levels;
    private final YieldHistory yields;
    private final NetworkPressure network;
    private final @Nullable MeasuredDuty latest;

    /** @param ofMains the pressure at the wellhead by a model of the mains */
    public WellState(WellWear wear, WellRecords records, @Nullable NetworkPressure ofMains) {
        this.wear = wear;
        this.records = records;
        this.levels = new WaterLevels(wear, records.rounds());
        this.yields = YieldHistory.of(wear, records.rounds(), records.regenerations());
        this.network = NetworkPressures.of(wear, records, ofMains);
        DutyReadings newest = newest();
        MeasuredDuty read = newest == null ? null : afterRounds(withLastWear(newest));
        MeasuredDuty measured =
                read != null && read.isCurrent() ? read : byRoundAlone().orElse(read);
        BookEnergy book = wear.bookEnergy();
        this.latest = book == null ? measured : new BookedDuties(this, book).with(measured);
    }

    public WellWear wear() {
        return wear;
    }

    public WellRecords records() {
        return records;
    }

    public WaterLevels levels() {
        return levels;
    }

    public YieldHistory yields() {
        return yields;
    }

    public NetworkPressure network() {
        return network;
    }

    /** How the well runs with the pump that is in it; null if nothing has shown that. */
    public @Nullable MeasuredDuty duty() {
        return latest != null && latest.isCurrent() ? latest : null;
    }

    /** As {@link #duty}, or how it last ran with a pump that has since come out. */
    public @Nullable MeasuredDuty latest() {
        return latest;
    }

    /** The present pump's last measured head loss. */
    public @Nullable Figure headLossM() {
        MeasuredDuty duty = duty();
        InstallationWear current = wear.current();
        if (duty != null) {
            return duty.assessment().headLossM();
        }
        return current == null ? null : current.headLossM(WearSettings.rules(wear.settings()));
    }

    /** The pump in the well, with its last measured wear and power; null if nothing tells its curve. */
    public @Nullable PumpUnit pump() {
        KnownPump known = KnownPump.of(wear.current(), wear.settings());
        Figure loss = headLossM();
        return known == null ? null : known.unit().worn(loss == null ? 0 : loss.value());
    }

    /** The measured duty's; with none, from the newest static level and specific yield. */
    public @Nullable Inflow inflow() {
        MeasuredDuty duty = duty();
        WaterLevels.Level resting = levels.resting();
        Double yieldM3hM = yields.yieldM3hM();
        if (duty != null && duty.assessment().inflow() != null) {
            return duty.assessment().inflow();
        }
        return resting == null
                ? null
                : new Inflow(resting.depthM(), yieldM3hM == null ? 0 : 1 / yieldM3hM, Inflow.Source.SPECIFIC_YIELD);
    }

    /** Whether a model of the mains could show that it is throttled. */
    public boolean lacksNetworkPressure() {
        MeasuredDuty duty = duty();
        return network.isAssumed()
                && duty != null
                && duty.demand() == null
                && duty.source().isEveryday();
    }

    /** By these days of the log; where they show no steady running, by the book's months; else by the last survey. */
    public @Nullable MeasuredDuty over(LocalDate from, LocalDate to, List<DaySummary> days) {
        DutyReadings logged = DutyReadings.ofLog(wear, levels, days);
        DutyReadings surveyed = logged != null ? null : lastSurvey();
        if (logged != null) {
            return assess(logged.spanning(from, to), null);
        }
        LocalDate firstMonth = YearMonth.from(from.plusDays(HALF_A_MONTH_DAYS)).atDay(1);
        BookEnergy book = BookEnergy.since(wear.book(), Collections.max(List.of(firstMonth, wear.bookedSince())))
                .orElse(null);
        if (book != null) {
            return new BookedDuties(this, book).with(surveyed == null ? null : withOwnWear(surveyed));
        }
        return surveyed == null ? null : withOwnWear(surveyed.noting(Message.of("energy.note.surveyInstead")));
    }

    /** The same duty from the log's raw samples. The state's own figures stay, so that they are the same on every page. */
    public MeasuredDuty inDetail(MeasuredDuty duty, LogPeriod samples, boolean isLatest) {
        DutyReadings detailed = duty.source().inDetail(samples);
        MeasuredDuty sampled = assess(detailed, isLatest ? duty.assessment().headLossM() : null);
        return isLatest
                ? new MeasuredDuty(
                        wear, detailed, duty.metering(), duty.assessment().drawnFrom(sampled.assessment()), duty.use())
                : sampled;
    }

    /** The present duty against the pump's first, or against the passport; null unless there is a model of it. */
    public @Nullable Comparison comparison() {
        MeasuredDuty now = duty();
        if (now == null || now.assessment().pumped() == null || now.assessment().headLossM() == null) {
            return null;
        }
        MeasuredDuty first = first(now.source());
        Well well = wear.well();
        return first == null
                ? Comparison.againstPassport(now.asPeriod(), well.staticLevelM, well.specificYieldM3hM)
                : Comparison.between(first.asPeriod(), now.asPeriod(), well.staticLevelM);
    }

    /** The first four weeks of the pump's log or its first survey, before the present readings; a log is preferred. */
    public @Nullable MeasuredDuty first(DutyReadings now) {
        InstallationWear pump = now.pump();
        if (pump == null) {
            return null;
        }
        List<DaySummary> before = pump.days().stream()
                .filter(day -> !day.day().isBefore(pump.since()) && day.day().isBefore(now.from()))
                .dropWhile(day -> day.points().isEmpty())
                .toList();
        DutyReadings logged = DutyReadings.ofLog(
                wear,
                levels,
                before.stream()
                        .takeWhile(day -> day.day().isBefore(before.get(0).day().plusDays(WellRecords.RECENT_DAYS)))
                        .toList());
        DutyReadings surveyed = surveysOf(pump)
                .findFirst()
                .filter(survey -> survey.date().isBefore(now.from()))
                .map(survey -> DutyReadings.ofSurvey(wear, levels, pump, survey))
                .orElse(null);
        // A log's own start compares best with its end, unless the surveys reach over twice as far back.
        boolean surveyIsBetter = logged == null
                || (surveyed != null
                        && daysBetween(surveyed.to(), now.to()) > 2 * daysBetween(logged.from(), now.to()));
        return (surveyIsBetter ? Stream.of(surveyed, logged) : Stream.of(logged, surveyed))
                .filter(Objects::nonNull)
                .map(this::withOwnWear)
                .filter(duty ->
                        duty.assessment().pumped() != null && duty.assessment().headLossM() != null)
                .findFirst()
                .orElse(null);
    }

    private @Nullable DutyReadings newest() {
        DutyReadings logged = DutyReadings.ofLog(wear, levels, records.recentLog());
        DutyReadings surveyed = lastSurvey();
        InstallationWear pump = wear.latest();
        if (logged == null || (pump != null && logged.to().isBefore(pump.since()))) {
            return surveyed;
        }
        return surveyed != null && surveyed.to().isAfter(logged.to()) && !confirms(surveyed, logged)
                ? surveyed
                : logged;
    }

    /** Whether a later survey adds nothing to a log: no channel that the log lacks, and no change beyond its error. */
    private boolean confirms(DutyReadings surveyed, DutyReadings logged) {
        Assessment visit = withOwnWear(surveyed).assessment();
        Assessment log = assess(logged, null).assessment();
        double flowM3h = visit.duty().flowM3h();
        Band band = logged.readings().flow();
        boolean everyday = surveyed.isEveryday();
        boolean sameFlow = visit.site().demand() != null
                || (flowM3h <= (1 + SAME_FLOW) * band.high() && (!everyday || flowM3h >= (1 - SAME_FLOW) * band.low()));
        return sameFlow
                && daysBetween(logged.to(), surveyed.to())
                        <= (everyday ? LOG_STANDS_DAYS : LOG_STANDS_AGAINST_STEPS_DAYS)
                && Stream.of(Channel.PRESSURE, Channel.LEVEL, Channel.POWER)
                        .allMatch(channel -> logged.readings().has(channel)
                                || !surveyed.readings().has(channel))
                && agree(visit.headLossM(), log.headLossM())
                && (!everyday
                        || visit.site().demand() != null
                        || agree(visit.specificEnergyKwhM3(), log.specificEnergyKwhM3()));
    }

    /** A later round displaces the duty if the flow that it read, or that its level implies, is clearly another. */
    private MeasuredDuty afterRounds(MeasuredDuty duty) {
        LevelReading round = records.rounds().stream()
                .filter(each -> each.date.isAfter(duty.source().to()) && wear.isOfCurrent(each))
                .filter(each -> each.staticLevelM != null || each.pumpingLevelM() != null || hasFlow(each))
                .reduce((earlier, later) ->
                        hasFlow(earlier) && !hasFlow(later) && isOtherFlow(earlier, duty) ? earlier : later)
                .orElse(null);
        Inflow inflow = duty.assessment().inflow();
        PumpedWell pumped = duty.assessment().pumped();
        if (round == null || !duty.isCurrent() || duty.demand() != null) {
            return duty;
        }
        Double levelM = round.pumpingLevelM();
        Double stillM = round.staticLevelM != null ? round.staticLevelM : levels.restingNear(round.date, round.date);
        if (round.flowM3h != null && hasFlow(round)) {
            return isOtherFlow(round, duty)
                    ? withLastWear(duty.source().updatedBy(round.date, round.flowM3h, levelM, stillM))
                    : duty;
        } else if (inflow == null || pumped == null) {
            return duty;
        }
        double fallM = levelM != null
                ? levelM - inflow.levelM(duty.flowM3h())
                : Objects.requireNonNull(stillM) - inflow.staticLevelM();
        Inflow lowered = inflow.lowered(fallM);
        double flowM3h =
                pumped.with(pumped.required().from(lowered)).usualDuty().flowM3h();
        return Math.abs(fallM) <= SAME_LEVEL_M || flowM3h <= 0 || Math.abs(flowM3h / duty.flowM3h() - 1) <= SAME_FLOW
                ? duty
                : withLastWear(
                        duty.source().updatedBy(round.date, flowM3h, lowered.levelM(flowM3h), lowered.staticLevelM()));
    }

    private Optional<MeasuredDuty> byRoundAlone() {
        InstallationWear pump = wear.current();
        return records.rounds().stream()
                .filter(round ->
                        pump != null && hasFlow(round) && wear.isOfCurrent(round) && !round.date.isBefore(pump.since()))
                .reduce((earlier, later) -> later)
                .map(round -> withLastWear(DutyReadings.ofRound(wear, levels, round)));
    }

    private @Nullable DutyReadings lastSurvey() {
        InstallationWear pump = wear.latest();
        return pump == null
                ? null
                : surveysOf(pump)
                        .reduce((earlier, later) -> later)
                        .map(survey -> DutyReadings.ofSurvey(wear, levels, pump, survey))
                        .orElse(null);
    }

    /** With the head loss of the pump's history, so that it is one figure on every page. */
    private MeasuredDuty withLastWear(DutyReadings read) {
        InstallationWear pump = read.pump();
        return assess(read, pump == null ? null : pump.headLossM(WearSettings.rules(wear.settings())));
    }

    /** A whole survey says more of the head loss than its one step that is assessed. */
    private MeasuredDuty withOwnWear(DutyReadings read) {
        Measurement surveyed = read.survey() == null ? null : read.survey().measurement();
        Baseline baseline = read.pump() == null ? null : read.pump().baseline();
        return assess(
                read,
                surveyed == null || baseline == null
                        ? null
                        : baseline.lossOf(surveyed, WearSettings.rules(wear.settings())));
    }

    MeasuredDuty assess(DutyReadings read, @Nullable Figure headLossM) {
        Metering metering = Metering.of(read, records.instruments());
        Site site = Sites.of(this, read, metering.accuracy());
        return new MeasuredDuty(
                wear,
                read,
                metering,
                Assessment.of(
                        read.readings(),
                        site,
                        headLossM,
                        read.book() == null ? null : read.book().errorShare()),
                wear.running().lastKnownUse(wear.asOf()));
    }

    private static Stream<SurveyWear> surveysOf(InstallationWear pump) {
        return pump.surveys().stream()
                .filter(survey -> !survey.date().isBefore(pump.since())
                        && survey.widestOpen().isPresent());
    }

    private static boolean hasFlow(LevelReading round) {
        return round.flowM3h != null && round.flowM3h > 0;
    }

    private static boolean isOtherFlow(LevelReading round, MeasuredDuty duty) {
        Band band = duty.source().readings().flow();
        double flowM3h = Objects.requireNonNull(round.flowM3h);
        // A surveyor's widest step need not be the everyday flow, so a round at another one shows no change.
        return duty.source().isEveryday()
                && (flowM3h < (1 - SAME_FLOW) * band.low() || flowM3h > (1 + SAME_FLOW) * band.high());
    }

    private static boolean agree(@Nullable Figure newer, @Nullable Figure older) {
        return newer == null
                || (older != null && Math.abs(newer.value() - older.value()) <= Math.max(newer.error(), older.error()));
    }

    private static long daysBetween(LocalDate from, LocalDate to) {
        return ChronoUnit.DAYS.between(from, to);
    }
}
