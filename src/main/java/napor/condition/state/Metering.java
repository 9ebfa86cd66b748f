package napor.condition.state;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import napor.calc.Message;
import napor.calc.energy.Accuracy;
import napor.calc.energy.SteadyPoints;
import napor.calc.energy.Tolerance;
import napor.calc.pump.Amperes;
import napor.measurements.Instrument;
import napor.measurements.Measurand;
import org.jspecify.annotations.Nullable;

/** The instruments that served a well on a day. Where none is on record, a usual one is assumed. */
public record Metering(
        Map<Measurand, Instrument> instruments,
        Accuracy usual,
        @Nullable Amperes amperes) {

    static Metering of(DutyReadings read, List<Instrument> ofWell) {
        LocalDate day = read.to();
        Map<Measurand, Instrument> serving = new EnumMap<>(Measurand.class);
        ofWell.stream()
                .filter(instrument -> !instrument.inServiceFrom.isAfter(day))
                .sorted(Comparator.comparing(instrument -> instrument.inServiceFrom))
                .forEach(instrument -> serving.put(instrument.measures, instrument));
        return new Metering(
                serving, read.log() == null && read.isEveryday() ? Accuracy.ROUND : Accuracy.USUAL, read.amperes());
    }

    public Tolerance of(Measurand measurand) {
        Instrument instrument = instruments.get(measurand);
        if (measurand == Measurand.POWER && amperes != null) {
            return Tolerance.ofReading(Math.rint(100 * amperes.errorShare()));
        }
        return instrument == null ? measurand.in(usual) : instrument.tolerance();
    }

    Accuracy accuracy() {
        return new Accuracy(
                of(Measurand.FLOW),
                of(Measurand.PRESSURE),
                of(Measurand.OUTLET_PRESSURE),
                of(Measurand.LEVEL),
                of(Measurand.POWER));
    }

    /** The instruments that were read, and whose calibration had run out by that day. */
    public List<Message> overdue(SteadyPoints readings, LocalDate day) {
        List<Message> notes = new ArrayList<>();
        instruments.forEach((measurand, instrument) -> {
            LocalDate due = instrument.calibrationDue();
            if (due != null && due.isBefore(day) && readings.has(measurand.channel())) {
                notes.add(Message.of("energy.note.overdue", measurand, due));
            }
        });
        return notes;
    }
}
