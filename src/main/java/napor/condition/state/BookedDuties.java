package napor.condition.state;

import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import napor.calc.books.BookEnergy;
import napor.calc.books.BookVolume;
import napor.calc.duty.Figure;
import napor.calc.duty.Inflow;
import napor.calc.economics.DayProfile;
import napor.calc.energy.BookAssessment;
import napor.calc.energy.SteadyPoints;
import napor.calc.logs.SteadyPoint;
import napor.condition.wear.InstallationWear;
import napor.condition.wear.WearSettings;
import napor.condition.wear.WellWear;
import org.jspecify.annotations.Nullable;

/**
 * A meter book's part in a well's state. It is the most exact source of kWh/m³ short of a log with power; it says nothing
 * of pressure or level, which a reading fills in if there is one.
 */
final class BookedDuties {
    /** A log or a reading this much newer than the book's end may show what the book has not yet seen. */
    private static final int LOG_LEADS_DAYS = -60;

    private static final int READING_LEADS_DAYS = 0;

    /** A reading this much older than the book's end no longer tells how the pump runs. */
    private static final int READING_HOLDS_DAYS = 730;

    private static final int FLOW_HOLDS_DAYS = 180;
    private static final double OTHER_FLOW = 0.15;

    /** Half-widths of 90 % ranges: a passport's level is years old. */
    private static final double PASSPORT_LEVEL_ERROR_M = 4;

    private static final double READ_LEVEL_ERROR_M = 2;
    private static final double DRAWDOWN_ERROR = 0.25;
    private static final double USUAL_DRAWDOWN_M = 10;

    /** Of the busiest day, for a pump of which nothing is known. */
    private static final double USUAL_HOURS = 12;

    private final WellState state;
    private final WellWear wear;
    private final BookEnergy book;

    BookedDuties(WellState state, BookEnergy book) {
        this.state = state;
        this.wear = state.wear();
        this.book = book;
    }

    /** The present duty, from the book and the newest reading of the present pump. */
    MeasuredDuty with(@Nullable MeasuredDuty read) {
        if (read == null || !read.isCurrent()) {
            return alone(null);
        }
        DutyReadings source = read.source();
        long leadDays = ChronoUnit.DAYS.between(book.to().atEndOfMonth(), source.to());
        if (source.isRound()) {
            return alone(leadDays > -FLOW_HOLDS_DAYS ? read.flowM3h() : null);
        }
        Figure own = read.assessment().powerRead() ? read.assessment().specificEnergyKwhM3() : null;
        boolean differs = own != null
                && Math.abs(own.value() - book.kwhM3().value())
                        > Figure.combined(own.error(), book.kwhM3().error());
        boolean loneDemand = read.demand() != null && source.log() == null;
        if (own != null
                && (source.log() != null
                        ? leadDays > LOG_LEADS_DAYS
                        : leadDays > READING_HOLDS_DAYS || (leadDays > READING_LEADS_DAYS && differs && !loneDemand))) {
            return read;
        }
        Double timedM3h = book.flowM3h();
        boolean flowMoved =
                read.demand() == null && timedM3h != null && Math.abs(timedM3h / read.flowM3h() - 1) > OTHER_FLOW;
        if (-leadDays > READING_HOLDS_DAYS || (-leadDays > FLOW_HOLDS_DAYS && flowMoved)) {
            return alone(null);
        }
        return state.assess(
                source.poweredBy(book, loneDemand ? atMeanFlow(read) : source.readings()),
                read.assessment().headLossM());
    }

    /** With the flow from the book's hours, or from a round; a pump that runs all day has the book's mean. */
    MeasuredDuty alone(@Nullable Double roundM3h) {
        BookVolume volume = Objects.requireNonNull(wear.bookVolume());
        InstallationWear pump = wear.current();
        boolean follows = wear.holdsPressure(pump) && volume.meanM3h() > 0;
        Double timedM3h = roundM3h != null ? roundM3h : book.flowM3h();
        Double knownM3h = follows ? Double.valueOf(volume.meanM3h()) : timedM3h;
        KnownPump known = KnownPump.of(pump, wear.settings());
        double roughM3h = known == null
                ? Math.max(volume.busiestDayM3() / USUAL_HOURS, 1)
                : known.unit().baseline().bestFlowM3h();
        BookAssessment assessment = assessment(Objects.requireNonNullElse(knownM3h, roughM3h));
        double flowM3h = knownM3h != null
                ? knownM3h
                : known == null || pump == null
                        ? roughM3h
                        : Math.max(
                                volume.busiestDayM3() / DayProfile.HOURS,
                                assessment.estimatedFlowM3h(
                                        known.unit(), pump.rig().geometry()));
        DutyReadings read = DutyReadings.ofBook(wear, book, flowM3h);
        Metering metering = Metering.of(read, List.of());
        return new MeasuredDuty(
                wear,
                read,
                metering,
                assessment.of(
                        read.readings(),
                        knownM3h == null,
                        Sites.of(state, read, metering.accuracy()),
                        pump == null ? null : pump.headLossM(WearSettings.rules(wear.settings()))),
                wear.running().lastKnownUse(wear.asOf()));
    }

    private BookAssessment assessment(double flowM3h) {
        WaterLevels.Level resting = state.levels().resting();
        WaterLevels.Level pumping = state.levels().dynamic();
        Double yieldM3hM = state.yields().yieldM3hM();
        Double dynamicM = pumping != null ? Double.valueOf(pumping.depthM()) : wear.well().dynamicLevelM;
        boolean fresh = resting != null
                && resting.date() != null
                && resting.date().isAfter(wear.asOf().minusYears(2));
        double errorM = fresh ? READ_LEVEL_ERROR_M : PASSPORT_LEVEL_ERROR_M;
        Inflow inflow = null;
        if (resting != null && yieldM3hM != null) {
            inflow = new Inflow(resting.depthM(), 1 / yieldM3hM, Inflow.Source.SPECIFIC_YIELD);
            errorM = Figure.combined(errorM, DRAWDOWN_ERROR * inflow.drawdownM(flowM3h));
        } else if (dynamicM != null) {
            inflow = new Inflow(dynamicM, 0, Inflow.Source.FIXED_LEVEL);
            errorM = Figure.combined(errorM, USUAL_DRAWDOWN_M / 2);
        } else if (resting != null) {
            inflow = new Inflow(resting.depthM() + USUAL_DRAWDOWN_M, 0, Inflow.Source.FIXED_LEVEL);
            errorM = Figure.combined(errorM, USUAL_DRAWDOWN_M);
        }
        return new BookAssessment(book.kwhM3(), inflow, errorM, state.network());
    }

    /** One reading on a converter is of one hour of the day. The book is of them all, so the reading is brought to its mean. */
    private SteadyPoints atMeanFlow(MeasuredDuty read) {
        SteadyPoints readings = read.source().readings();
        SteadyPoint point = readings.points().get(0);
        double meanM3h = Objects.requireNonNull(read.demand()).meanM3h();
        Inflow inflow = read.assessment().inflow();
        return SteadyPoints.of(
                List.of(new SteadyPoint(
                        point.time(),
                        1,
                        meanM3h,
                        point.pressureMpa(),
                        point.outletPressureMpa(),
                        inflow == null ? null : inflow.levelM(meanM3h),
                        null,
                        null)),
                readings.staticLevelM());
    }
}
