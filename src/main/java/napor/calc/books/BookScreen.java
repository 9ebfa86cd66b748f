package napor.calc.books;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import napor.calc.Message;
import napor.calc.duty.Feed;
import napor.calc.duty.Figure;
import napor.calc.hydraulics.Water;
import org.jspecify.annotations.Nullable;

/** Says what of a ledger can be believed, and names each doubt (docs/methods/books.md). */
public final class BookScreen {
    /** A water meter is good to about 3 % when new, and few are new. */
    static final double METER_ERROR = 0.04;

    private static final double ESTIMATE_ERROR = 0.15;

    /** Two real meters never agree so closely from month to month. */
    private static final double SAME_RATIO = 0.002;

    private static final int FEWEST_SAME = 4;
    private static final double MOST_EFFICIENCY = 0.9;
    private static final double LEAST_EFFICIENCY = 0.02;

    /** No well lifts less, whatever its card leaves out. */
    private static final double LEAST_LIFT_M = 15;

    private static final double HEATER_DEVIATIONS = 3.5;

    /** A smaller winter rise is within the seasons of the water level. */
    private static final double LEAST_HEATER_SHARE = 0.04;

    private static final double ALL_DAY_SHARE = 0.95;
    private static final double CONVERTER_STANDING_SHARE = 0.25;
    private static final double WILD_VOLUME = 5;

    private final Ledger ledger;
    private final List<YearMonth> months;
    private final List<LocalDate> changes;
    private final Map<YearMonth, BookFault> faults = new TreeMap<>();
    private final List<BookDoubt> doubts = new ArrayList<>();
    private final Map<YearMonth, EnergyFit.Metered> metered = new TreeMap<>();

    private BookScreen(Ledger ledger, LocalDate asOf, List<LocalDate> changes) {
        this.ledger = ledger;
        this.months = ledger.monthsUpTo(asOf);
        this.changes = changes;
    }

    /**
     * Screens the months that had ended by a day.
     *
     * @param changes the days on which a pump was changed or repaired
     * @param liftM from the water to the network's pressure head, roughly
     */
    public static MeterBook of(
            Ledger ledger, LocalDate asOf, List<LocalDate> changes, @Nullable Feed feeds, @Nullable Double liftM) {
        BookScreen screen = new BookScreen(ledger, asOf, changes);
        return screen.months.isEmpty() ? MeterBook.NONE : screen.screen(feeds, liftM);
    }

    private MeterBook screen(@Nullable Feed feeds, @Nullable Double liftM) {
        for (YearMonth month : months) {
            Double m3 = written(Ledger.Booked.WATER, month);
            Double kwh = written(Ledger.Booked.ENERGY, month);
            if (m3 != null && kwh != null && kwh > 0 && !Objects.equals(written(Ledger.Booked.HOURS, month), 0.0)) {
                // The month of a change is of two pumps, and so a period of its own.
                int period = (int) changes.stream()
                        .mapToLong(day -> !day.isAfter(month.atDay(1)) ? 2 : day.isAfter(month.atEndOfMonth()) ? 0 : 1)
                        .sum();
                metered.put(
                        month,
                        new EnergyFit.Metered(
                                month, 4 * period, m3 / month.lengthOfMonth(), kwh / month.lengthOfMonth()));
            }
        }
        findWorkedOutVolumes();
        EnergyFit.Standing standing = feeds == null
                ? new EnergyFit.Standing(0.1, 0.3)
                : feeds.holdsPressure() ? new EnergyFit.Standing(0.5, 0.25) : new EnergyFit.Standing(0, 0.04);
        MeterFaults found = new MeterFaults(
                metered.values().stream()
                        .filter(each -> !faults.containsKey(each.month()))
                        .toList(),
                standing);
        faults.putAll(found.faults());
        List<EnergyFit.Metered> sound = possible(found.sound(), liftM);
        EnergyFit fit = sound.isEmpty() ? null : fit(sound, standing);
        Map<YearMonth, EnergyFit.Metered> counted =
                sound.stream().collect(Collectors.toMap(EnergyFit.Metered::month, each -> each));
        List<ScreenedMonth> screened = months.stream()
                .map(month -> believe(month, counted, fit, found))
                .toList();
        nameDoubts(screened);
        Figure share = fit == null ? new Figure(0, 0, true) : fit.standingShare();
        return new MeterBook(
                screened,
                List.copyOf(doubts),
                found.steps(),
                Math.max(0, Math.min(1, share.value())),
                fit == null ? 0 : fit.scatter(),
                runsAllDay() || share.value() > Math.max(CONVERTER_STANDING_SHARE, 3 * share.error()));
    }

    /** The norm may be changed from year to year, and a meter may be fitted at last: so runs of months are judged. */
    private void findWorkedOutVolumes() {
        List<EnergyFit.Metered> wet =
                metered.values().stream().filter(each -> each.m3() > 0).toList();
        List<EnergyFit.Metered> same = new ArrayList<>();
        for (int first = 0, end = 1; end <= wet.size(); end++) {
            if (end == wet.size()
                    || Math.abs(wet.get(end).ratio() / wet.get(end - 1).ratio() - 1)
                            > SAME_RATIO + rounding(wet.get(end))) {
                same.addAll(end - first >= FEWEST_SAME ? wet.subList(first, end) : List.of());
                first = end;
            }
        }
        // Four real months may agree by chance; half of a book, or a year of it, does not.
        if (!same.isEmpty() && (2 * same.size() > wet.size() || same.size() >= 12)) {
            YearMonth last = same.get(same.size() - 1).month();
            boolean toTheEnd =
                    wet.stream().filter(each -> each.month().isAfter(last)).count() < FEWEST_SAME;
            wet.stream()
                    .map(EnergyFit.Metered::month)
                    .filter(month -> !month.isBefore(same.get(0).month()) && (toTheEnd || !month.isAfter(last)))
                    .forEach(month -> faults.put(month, BookFault.VOLUME_FROM_ENERGY));
            doubt(BookFault.VOLUME_FROM_ENERGY, null, same.get(same.size() - 1).ratio());
        }
    }

    private static double rounding(EnergyFit.Metered month) {
        return Math.min(SAME_RATIO, 1 / (month.m3() * month.month().lengthOfMonth()));
    }

    /** Without the periods in which the pump would have to be impossibly good, or impossibly bad. */
    private List<EnergyFit.Metered> possible(List<EnergyFit.Metered> sound, @Nullable Double liftM) {
        double usefulKwhM3 = Water.hydraulicPowerKw(1, Math.max(LEAST_LIFT_M, Objects.requireNonNullElse(liftM, 0.0)));
        sound.stream()
                .collect(Collectors.groupingBy(EnergyFit.Metered::period, TreeMap::new, Collectors.toList()))
                .values()
                .forEach(own -> {
                    double ratio = EnergyFit.quantile(own, EnergyFit.Metered::ratio, 50);
                    double efficiency = usefulKwhM3 / ratio;
                    if (efficiency > MOST_EFFICIENCY || (liftM != null && efficiency < LEAST_EFFICIENCY)) {
                        boolean lone = own.size() == 1 && sound.size() > 1;
                        own.forEach(each -> faults.put(
                                each.month(), lone ? BookFault.OUTLYING_MONTH : BookFault.MISSING_MULTIPLIER));
                        if (!lone) {
                            doubts.removeIf(earlier -> earlier.kind() == BookFault.MISSING_MULTIPLIER);
                            doubt(BookFault.MISSING_MULTIPLIER, null, ratio, 100 * efficiency);
                        }
                    }
                });
        return sound.stream().filter(each -> !faults.containsKey(each.month())).toList();
    }

    /** With a heater only if the book has both seasons, and shows one clearly. */
    private EnergyFit fit(List<EnergyFit.Metered> sound, EnergyFit.Standing standing) {
        EnergyFit heated = new EnergyFit(sound, standing, true);
        Figure heater = heated.heater();
        long cold = sound.stream()
                .filter(each -> EnergyFit.heating(each.month()) > 0.5)
                .count();
        boolean shown = cold > 1
                && sound.size() - cold > 1
                && heater.value() > HEATER_DEVIATIONS * heater.error()
                && heater.value() > LEAST_HEATER_SHARE * EnergyFit.quantile(sound, EnergyFit.Metered::kwh, 50);
        if (shown) {
            doubt(BookFault.OTHER_LOAD, null, heater.value() / 24);
        }
        return shown ? heated : new EnergyFit(sound, standing, false);
    }

    private ScreenedMonth believe(
            YearMonth month, Map<YearMonth, EnergyFit.Metered> counted, @Nullable EnergyFit fit, MeterFaults found) {
        Ledger.Amount water = ledger.of(Ledger.Booked.WATER, month);
        Double kwh = written(Ledger.Booked.ENERGY, month);
        EnergyFit.Metered own = counted.get(month);
        int days = month.lengthOfMonth();
        if (water != null && !metered.containsKey(month) && isWild(water.value())) {
            faults.put(month, BookFault.OUTLYING_MONTH);
        }
        BookFault fault = faults.get(month);
        EnergyFit.Metered both = metered.get(month);
        boolean waterWrong = fault == BookFault.STUCK_METER
                || fault == BookFault.VOLUME_FROM_ENERGY
                || (fault == BookFault.OUTLYING_MONTH && (both == null || found.isWaterWrong(both)));
        Double pumpKwh = null;
        if (own != null && fit != null) {
            pumpKwh = days * fit.pumpKwh(own);
        } else if (kwh != null && (fault == null || waterWrong)) {
            pumpKwh = Math.max(0, kwh - (fit == null ? 0 : days * fit.heaterKwh(month)));
        }
        Figure believed = null;
        if (water != null && !waterWrong) {
            believed = new Figure(1, METER_ERROR, !water.whole()).times(water.value());
        } else if (pumpKwh != null && fit != null && fault != BookFault.VOLUME_FROM_ENERGY) {
            believed = new Figure(1, ESTIMATE_ERROR, true).times(pumpKwh / nearbyKwhM3(month, counted.values(), fit));
        }
        return new ScreenedMonth(
                month,
                water == null ? null : water.value(),
                kwh,
                written(Ledger.Booked.HOURS, month),
                fault,
                pumpKwh,
                believed,
                own != null);
    }

    private static double nearbyKwhM3(YearMonth month, Collection<EnergyFit.Metered> sound, EnergyFit fit) {
        return sound.stream()
                .sorted(Comparator.comparingLong(
                                (EnergyFit.Metered each) -> Math.abs(ChronoUnit.MONTHS.between(month, each.month())))
                        .thenComparing(EnergyFit.Metered::month))
                .limit(4)
                .mapToDouble(each -> fit.pumpKwh(each) / each.m3())
                .average()
                .orElseThrow();
    }

    /** With no kWh beside it, a volume can only be held against the other months'. */
    private boolean isWild(double m3) {
        List<Double> all = months.stream()
                .map(month -> written(Ledger.Booked.WATER, month))
                .filter(each -> each != null && each > 0)
                .toList();
        return all.size() >= 6 && m3 > WILD_VOLUME * EnergyFit.quantile(all, Double::doubleValue, 75);
    }

    private boolean runsAllDay() {
        List<Double> shares = new ArrayList<>();
        for (YearMonth month : months.subList(Math.max(0, months.size() - 12), months.size())) {
            Double hours = written(Ledger.Booked.HOURS, month);
            if (hours != null) {
                shares.add(hours / 24 / month.lengthOfMonth());
            }
        }
        // A pump on the mains that never stops gives the same every day; a demand does not.
        List<EnergyFit.Metered> wet =
                metered.values().stream().filter(each -> each.m3() > 0).toList();
        return shares.size() > 2
                && EnergyFit.quantile(shares, Double::doubleValue, 50) >= ALL_DAY_SHARE
                && EnergyFit.quantile(wet, EnergyFit.Metered::m3, 85)
                        > 1.15 * EnergyFit.quantile(wet, EnergyFit.Metered::m3, 15);
    }

    private void nameDoubts(List<ScreenedMonth> screened) {
        for (ScreenedMonth month : screened) {
            BookFault fault = month.fault();
            if (fault == BookFault.STUCK_METER || fault == BookFault.OUTLYING_MONTH) {
                doubt(fault, month.month(), month.month(), orNoData(month.writtenM3()), orNoData(month.writtenKwh()));
            }
        }
        ledger.slips()
                .forEach(day -> doubts.add(new BookDoubt(
                        BookFault.OUTLYING_MONTH, YearMonth.from(day), Message.of("book.doubt.slip", day))));
    }

    private static Message orNoData(@Nullable Double amount) {
        return amount == null ? Message.of("noData") : Message.of("book.amount", amount);
    }

    private void doubt(BookFault kind, @Nullable YearMonth month, Object... arguments) {
        doubts.add(new BookDoubt(kind, month, Message.of("book.doubt." + kind.name(), arguments)));
    }

    private @Nullable Double written(Ledger.Booked what, YearMonth month) {
        Ledger.Amount amount = ledger.of(what, month);
        return amount == null ? null : amount.value();
    }
}
