package napor.condition.state;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import napor.calc.Message;
import napor.calc.books.BookEnergy;
import napor.calc.energy.SteadyPoints;
import napor.calc.logs.Band;
import napor.calc.logs.Channel;
import napor.calc.logs.DaySummary;
import napor.calc.logs.LogPeriod;
import napor.calc.logs.SteadyPoint;
import napor.calc.pump.Amperes;
import napor.calc.wear.Reading;
import napor.calc.wear.Step;
import napor.calc.wear.SurveyWear;
import napor.condition.wear.InstallationWear;
import napor.condition.wear.WellWear;
import napor.measurements.LevelReading;
import napor.registry.Installation;
import org.jspecify.annotations.Nullable;

/**
 * The readings that show how a well ran at one time: a stretch of its log, a survey, a round, or its book. They are always of one
 * pump, and of one side of its repair.
 *
 * @param pump null if no pump is on record in the well at the time
 * @param log null unless they are a log's
 * @param survey null unless they are a survey's
 * @param amperes how the power was worked out, if it was not read
 * @param notes why these readings, and not others
 * @param book null unless the kWh/m³ is the meter book's
 */
public record DutyReadings(
        LocalDate from,
        LocalDate to,
        @Nullable InstallationWear pump,
        @Nullable LogPeriod log,
        @Nullable SurveyWear survey,
        @Nullable Amperes amperes,
        SteadyPoints readings,
        List<Message> notes,
        @Nullable BookEnergy book) {

    private DutyReadings(
            LocalDate from,
            LocalDate to,
            @Nullable InstallationWear pump,
            @Nullable LogPeriod log,
            @Nullable SurveyWear survey,
            @Nullable Amperes amperes,
            SteadyPoints readings,
            List<Message> notes) {
        this(from, to, pump, log, survey, amperes, readings, notes, null);
    }

    /** A book alone, as one point at this flow. */
    static DutyReadings ofBook(WellWear wear, BookEnergy book, double flowM3h) {
        LocalDate to = book.to().atEndOfMonth();
        SteadyPoint point = new SteadyPoint(
                to.atStartOfDay(wear.well().intake.zone()).toInstant(), 1, flowM3h, null, null, null, null, null);
        return new DutyReadings(
                book.from().atDay(1),
                to,
                wear.current(),
                null,
                null,
                null,
                SteadyPoints.of(List.of(point), null).drawing(book.kwhM3().value()),
                List.of(),
                book);
    }

    /** These points of the same visit or log, with the book's kWh/m³ in place of their own power. */
    DutyReadings poweredBy(BookEnergy energy, SteadyPoints points) {
        List<Message> kept = new ArrayList<>(notes);
        kept.removeIf(note -> amperes != null && note.equals(amperes.assumed()));
        kept.add(Message.of("book.note.energy", energy.from(), energy.to()));
        return new DutyReadings(
                from, to, pump, log, survey, null, points.drawing(energy.kwhM3().value()), kept, energy);
    }

    /** Of a log's days, those of the pump that ran last in them; null with no steady running. */
    static @Nullable DutyReadings ofLog(WellWear wear, WaterLevels levels, List<DaySummary> all) {
        List<Installation> placed = wear.installations().stream()
                .map(InstallationWear::installation)
                .toList();
        List<DaySummary> whole = all.stream()
                .filter(day -> !Installation.isDayOfChange(placed, day.day()))
                .toList();
        LocalDate last = whole.stream()
                .filter(day -> !day.points().isEmpty())
                .map(DaySummary::day)
                .reduce((earlier, later) -> later)
                .orElse(null);
        if (last == null) {
            return null;
        }
        InstallationWear pump = pumpOn(wear, last);
        List<DaySummary> days = whole.stream()
                .filter(day -> idOf(pumpOn(wear, day.day())) == idOf(pump))
                .filter(day -> pump == null || day.day().isBefore(pump.since()) == last.isBefore(pump.since()))
                .toList();
        LogPeriod log = LogPeriod.ofSummaries(days);
        LocalDate from = days.get(0).day();
        LocalDate to = days.get(days.size() - 1).day();
        Double still = log.staticLevelM() != null ? log.staticLevelM() : levels.restingNear(from, to);
        Band flow = log.flow();
        SteadyPoints readings = flow == null
                ? SteadyPoints.of(log.points(), still)
                : new SteadyPoints(log.points(), flow, log.pressure(), still);
        List<Message> notes =
                days.size() < all.size() ? List.of(Message.of("energy.note.onePump", from, to)) : List.of();
        return new DutyReadings(from, to, pump, log, null, null, readings, notes).believed();
    }

    /** A survey's step of largest flow, which it must have. */
    static DutyReadings ofSurvey(WellWear wear, WaterLevels levels, InstallationWear pump, SurveyWear survey) {
        Step step = survey.widestOpen().orElseThrow();
        Reading read = step.reading();
        LocalDate date = survey.date();
        SteadyPoint point = new SteadyPoint(
                date.atStartOfDay(wear.well().intake.zone()).toInstant(),
                1,
                read.flowM3h(),
                read.pressureMpa(),
                read.outletPressureMpa(),
                Objects.requireNonNull(step.terms()).levelM(),
                step.isPowerDoubted() ? null : step.powerKw(),
                read.frequencyHz());
        Amperes amperes =
                step.isPowerDoubted() ? null : pump.rig().amperes(read).orElse(null);
        List<Message> notes = new ArrayList<>(
                List.of(Message.of(survey.isStepped() ? "energy.note.survey" : "energy.note.reading", date)));
        notes.addAll(step.warnings());
        if (amperes != null) {
            notes.add(amperes.assumed());
        }
        Double still = survey.staticLevelM() != null ? survey.staticLevelM() : levels.restingNear(date, date);
        return new DutyReadings(date, date, pump, null, survey, amperes, SteadyPoints.of(List.of(point), still), notes);
    }

    /** A round's flow and levels, where nothing else has shown how the pump runs. */
    static DutyReadings ofRound(WellWear wear, WaterLevels levels, LevelReading round) {
        LocalDate date = round.date;
        SteadyPoint point = new SteadyPoint(
                date.atStartOfDay(wear.well().intake.zone()).toInstant(),
                1,
                Objects.requireNonNull(round.flowM3h),
                null,
                null,
                round.pumpingLevelM(),
                null,
                null);
        return new DutyReadings(
                date,
                date,
                wear.current(),
                null,
                null,
                null,
                SteadyPoints.of(List.of(point), levels.restingNear(date, date)),
                List.of());
    }

    /** A later round's flow and levels. It reads no pressure, so these readings' stands. */
    DutyReadings updatedBy(LocalDate day, double flowM3h, @Nullable Double levelM, @Nullable Double staticLevelM) {
        LogPeriod before = new LogPeriod(List.of(), readings.points(), null, null);
        SteadyPoint point = new SteadyPoint(
                readings.points().get(0).time(),
                1,
                flowM3h,
                before.mean(Channel.PRESSURE),
                before.mean(Channel.OUTLET_PRESSURE),
                levelM,
                null,
                before.mean(Channel.FREQUENCY));
        List<Message> why = List.of(Message.of("energy.note.round", day, name()));
        return new DutyReadings(day, day, pump, null, null, null, SteadyPoints.of(List.of(point), staticLevelM), why);
    }

    /** The same period from its samples, in place of its daily summaries. */
    public DutyReadings inDetail(LogPeriod samples) {
        Band flow = samples.flow();
        if (flow == null) {
            return this;
        }
        SteadyPoints sampled = new SteadyPoints(samples.points(), flow, samples.pressure(), readings.staticLevelM());
        SteadyPoints believed = book != null
                ? sampled.drawing(book.kwhM3().value())
                : readings.has(Channel.POWER) ? sampled : sampled.withoutPower();
        return new DutyReadings(from, to, pump, samples, null, null, believed, notes, book);
    }

    /** The same, named by the days that were asked for, unless a change of pump cut them. */
    DutyReadings spanning(LocalDate first, LocalDate last) {
        return notes.stream().anyMatch(note -> note.key().equals("energy.note.onePump"))
                ? this
                : new DutyReadings(first, last, pump, log, survey, amperes, readings, notes);
    }

    DutyReadings noting(Message note) {
        List<Message> all = Stream.concat(Stream.of(note), notes.stream()).toList();
        return new DutyReadings(from, to, pump, log, survey, amperes, readings, all, book);
    }

    /** Whether the valve stood as it does every day. */
    public boolean isEveryday() {
        return survey == null || !survey.isStepped();
    }

    /** Whether a later round gave the flow, and nothing has explained it yet. */
    public boolean isRound() {
        return log == null && survey == null && book == null;
    }

    public boolean isBookAlone() {
        return log == null && survey == null && book != null;
    }

    /** Where the kWh/m³ came from. */
    public Message energyName() {
        return book == null ? name() : Message.of("energy.basis.book", book.from(), book.to());
    }

    /** As the API spells it. */
    public String source() {
        return log != null ? "log" : survey != null ? "survey" : book != null ? "books" : "levels";
    }

    /** Where the figures came from, in a few words. */
    public Message name() {
        return isBookAlone()
                ? energyName()
                : log != null
                        ? Message.of("energy.basis.log", from, to)
                        : Message.of(survey != null ? "energy.basis.survey" : "energy.basis.round", to);
    }

    /** The same as a check names it. */
    public Message origin() {
        return isBookAlone()
                ? energyName()
                : log != null
                        ? Message.of("origin.log", from, to)
                        : Message.of(survey != null ? "origin.survey" : "origin.round", to);
    }

    public int steadyDays() {
        return log == null
                ? 0
                : (int) log.days().stream()
                        .filter(day -> !day.points().isEmpty())
                        .count();
    }

    /** The same without a logged power that the motor cannot have drawn, as when it was read in watts. */
    private DutyReadings believed() {
        Double powerKw = log == null ? null : log.mean(Channel.POWER);
        Message doubt = pump == null || powerKw == null
                ? null
                : pump.rig()
                        .plausibility()
                        .ofPower(powerKw, pump.rig().motorPowerKw())
                        .orElse(null);
        return doubt == null
                ? this
                : new DutyReadings(from, to, pump, log, null, null, readings.withoutPower(), notes).noting(doubt);
    }

    private static @Nullable InstallationWear pumpOn(WellWear wear, LocalDate day) {
        return wear.installations().stream()
                .filter(each -> each.installation().covers(day))
                .findFirst()
                .orElse(null);
    }

    private static long idOf(@Nullable InstallationWear pump) {
        return pump == null ? 0 : pump.installation().id;
    }
}
