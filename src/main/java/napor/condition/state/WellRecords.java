package napor.condition.state;

import java.time.LocalDate;
import java.util.List;
import napor.calc.logs.DaySummary;
import napor.measurements.Instrument;
import napor.measurements.LevelReading;

/**
 * What is read of a well beside its pumps' wear, up to a day and oldest first.
 *
 * @param recentLog the last four weeks with steady running, in full
 * @param otherWellsMpa the network pressures on the cards of the intake's wells
 */
public record WellRecords(
        List<LevelReading> rounds,
        List<LocalDate> regenerations,
        List<Instrument> instruments,
        List<DaySummary> recentLog,
        List<Double> otherWellsMpa) {

    /** The length of the log that tells how a well runs now. */
    public static final int RECENT_DAYS = 28;
}
