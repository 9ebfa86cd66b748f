package napor.calc.books;

import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the months of a book in which a meter or a pen failed, and fits the rest. */
final class MeterFaults {
    /** Of the usual volume, and of the usual kWh. */
    private static final double LITTLE_WATER = 0.2;

    private static final double USUAL_KWH = 0.5;

    /** A month beside a stuck one is stuck in part if it has less of the usual volume. */
    private static final double PART_STUCK = 0.75;

    /** A heater can raise the kWh/m³ many times over; nothing lowers it so far. */
    private static final double FAR_BELOW = 2.5;

    private static final double OFF_BY_SHARE = 0.25;
    private static final double OFF_BY_DEVIATIONS = 4;
    private static final int FEWEST_TO_JUDGE = 4;

    /** So many months off in a row are the new level, and no slips. */
    private static final int MONTHS_OF_A_STEP = 3;

    private static final int MOST_STEPS = 3;

    private final List<EnergyFit.Metered> all;
    private final EnergyFit.Standing standing;
    private final double usualM3;
    private final double usualKwh;
    private final NavigableMap<YearMonth, BookFault> faults = new TreeMap<>();
    private final List<YearMonth> steps = new ArrayList<>();
    private List<EnergyFit.Metered> sound = List.of();

    /** Of months with some kWh, in order. */
    MeterFaults(List<EnergyFit.Metered> months, EnergyFit.Standing standing) {
        this.all = months;
        this.standing = standing;
        this.usualM3 =
                EnergyFit.quantile(months.stream().filter(each -> each.m3() > 0).toList(), EnergyFit.Metered::m3, 50);
        this.usualKwh = EnergyFit.quantile(months, EnergyFit.Metered::kwh, 50);
        screen();
        for (YearMonth step = step(); step != null && steps.size() < MOST_STEPS; step = step()) {
            steps.add(step);
            screen();
        }
    }

    /** Those that tell a kWh/m³. An idle month is neither among them nor at fault. */
    List<EnergyFit.Metered> sound() {
        return sound;
    }

    Map<YearMonth, BookFault> faults() {
        return faults;
    }

    List<YearMonth> steps() {
        return steps.stream().sorted().toList();
    }

    /** Of a month at fault: whether its volume is further from the usual than its kWh. */
    boolean isWaterWrong(EnergyFit.Metered month) {
        return month.m3() == 0 || Math.abs(Math.log(month.m3() / usualM3)) > Math.abs(Math.log(month.kwh() / usualKwh));
    }

    private void screen() {
        faults.clear();
        List<EnergyFit.Metered> left = new ArrayList<>();
        for (EnergyFit.Metered month : all) {
            if (month.m3() > LITTLE_WATER * usualM3) {
                int period = month.period()
                        + (int) steps.stream()
                                .filter(step -> !step.isAfter(month.month()))
                                .count();
                left.add(new EnergyFit.Metered(month.month(), period, month.m3(), month.kwh()));
            } else if (month.kwh() >= USUAL_KWH * usualKwh) {
                faults.put(month.month(), month.m3() == 0 ? BookFault.STUCK_METER : BookFault.OUTLYING_MONTH);
            }
        }
        left.stream()
                .filter(month -> isLow(month) && isBesideDryMonth(month.month()))
                .toList()
                .forEach(month -> leaveOut(month, left));
        left.stream()
                .collect(Collectors.groupingBy(EnergyFit.Metered::period))
                .values()
                .forEach(own -> {
                    double least =
                            EnergyFit.quantile(own, EnergyFit.Metered::ratio, own.size() < 8 ? 50 : 30) / FAR_BELOW;
                    own.stream()
                            .filter(month -> own.size() > 2 && month.ratio() < least && !isOfSeason(month, own))
                            .forEach(month -> leaveOut(month, left));
                });
        while (left.size() >= FEWEST_TO_JUDGE) {
            EnergyFit fit = new EnergyFit(left, standing, true);
            EnergyFit.Metered worst = Collections.max(left, Comparator.comparingDouble(fit::deviations));
            if (fit.deviations(worst) < OFF_BY_DEVIATIONS
                    || Math.abs(Math.log(worst.kwh() / fit.expectedKwh(worst))) < OFF_BY_SHARE) {
                break;
            }
            leaveOut(worst, left);
        }
        all.stream()
                .filter(month -> faults.containsKey(month.month()) && isLow(month))
                .filter(month -> all.stream()
                        .anyMatch(other -> isLow(other)
                                && faults.containsKey(other.month())
                                && Math.abs(ChronoUnit.MONTHS.between(month.month(), other.month())) == 1))
                .forEach(month -> faults.put(month.month(), BookFault.STUCK_METER));
        sound = List.copyOf(left);
    }

    /** A summer month of a well whose heater takes most of the year's kWh. */
    private static boolean isOfSeason(EnergyFit.Metered month, List<EnergyFit.Metered> own) {
        return EnergyFit.heating(month.month()) == 0
                && own.stream()
                                .filter(other -> other.ratio() < 1.5 * month.ratio())
                                .count()
                        > 2;
    }

    private boolean isLow(EnergyFit.Metered month) {
        return !(month.m3() > PART_STUCK * usualM3) && month.kwh() >= USUAL_KWH * usualKwh;
    }

    private boolean isBesideDryMonth(YearMonth month) {
        return faults.get(month.minusMonths(1)) == BookFault.STUCK_METER
                || faults.get(month.plusMonths(1)) == BookFault.STUCK_METER;
    }

    private void leaveOut(EnergyFit.Metered month, List<EnergyFit.Metered> left) {
        left.remove(month);
        faults.put(month.month(), BookFault.OUTLYING_MONTH);
    }

    /** The edge of a run of outlying months at which the kWh/m³ jumps most, unless that is a step already. */
    private @Nullable YearMonth step() {
        for (int first = 0; first < all.size(); first++) {
            int end = first;
            while (end < all.size() && faults.get(all.get(end).month()) == BookFault.OUTLYING_MONTH) {
                end++;
            }
            if (end - first >= MONTHS_OF_A_STEP) {
                return IntStream.rangeClosed(Math.max(1, first - 1), Math.min(end + 1, all.size() - 1))
                        .boxed()
                        .filter(at -> !steps.contains(all.get(at).month())
                                && all.get(at).m3() * all.get(at - 1).m3() > 0)
                        .max(Comparator.comparingDouble(at -> Math.abs(
                                Math.log(all.get(at).ratio() / all.get(at - 1).ratio()))))
                        .map(at -> all.get(at).month())
                        .orElse(null);
            }
        }
        return null;
    }
}
