package napor.condition.wear;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import napor.calc.books.BookScreen;
import napor.calc.books.Ledger;
import napor.calc.books.MeterBook;
import napor.calc.books.ScreenedMonth;
import napor.calc.duty.Drive;
import napor.calc.duty.Figure;
import napor.calc.duty.NetworkPressure;
import napor.calc.duty.PumpUnit;
import napor.calc.hydraulics.Pressure;
import napor.calc.wear.Baseline;
import napor.registry.Installation;
import napor.registry.Well;
import napor.settings.SettingValues;

/** A well's meter book beside its pumps: where they divide it, and how long they ran by it. */
final class WellBooks {
    /** A flow that would be further than this many times from the pump's best shows that the estimate is wrong. */
    private static final double MOST_OFF = 2.5;

    private WellBooks() {}

    static MeterBook screen(
            Ledger ledger, Well well, List<Installation> pumps, Map<Long, PumpPast> pasts, LocalDate asOf) {
        List<LocalDate> changes = new ArrayList<>();
        for (Installation pump : pumps) {
            if (!pump.installedOnAssumed) {
                changes.add(pump.installedOn);
            }
            Objects.requireNonNull(pasts.get(pump.pump.id)).repairs().stream()
                    .filter(pump::covers)
                    .forEach(changes::add);
        }
        Double levelM = well.staticLevelM != null ? well.staticLevelM : well.dynamicLevelM;
        double networkM = new Pressure(Objects.requireNonNullElse(
                        well.networkPressureMpa, NetworkPressure.USUAL.band().low()))
                .asHeadM();
        return BookScreen.of(ledger, asOf, changes, well.feeds, levelM == null ? null : levelM + networkM);
    }

    /** The book's hours, where no others are on record for the month. */
    static Map<YearMonth, Double> written(MeterBook book, Map<YearMonth, Double> reported) {
        Map<YearMonth, Double> hours = new HashMap<>(reported);
        for (ScreenedMonth month : book.months()) {
            if (month.hours() != null) {
                hours.putIfAbsent(month.month(), month.hours());
            }
        }
        return hours;
    }

    /** Each month's kWh over the power of its pump. It holds only for a pump on the mains. */
    static Map<YearMonth, Double> fromEnergy(
            MeterBook book, List<Installation> pumps, Map<Long, PumpPast> pasts, SettingValues settings) {
        Map<YearMonth, Double> hours = new HashMap<>();
        for (Installation pump : pumps) {
            Baseline baseline = Objects.requireNonNull(pasts.get(pump.pump.id)).ofModel();
            if (baseline == null || pump.startingMethod == Installation.StartingMethod.FREQUENCY_CONVERTER) {
                continue;
            }
            double bestM3h = baseline.curve().bestFlowM3h();
            double powerKw = PumpUnit.sound(baseline.curve(), settings.of(WearSettings.USUAL_EFFICIENCY))
                    .inputKw(bestM3h, Drive.MAINS);
            for (ScreenedMonth month : book.months()) {
                Double kwh = month.pumpKwh();
                Figure m3 = month.believedM3();
                if (kwh != null
                        && pump.covers(month.month().atDay(15))
                        && (m3 == null || m3.value() <= MOST_OFF * bestM3h * kwh / powerKw)) {
                    hours.put(month.month(), Math.min(24.0 * month.month().lengthOfMonth(), kwh / powerKw));
                }
            }
        }
        return hours;
    }
}
