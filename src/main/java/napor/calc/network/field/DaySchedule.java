package napor.calc.network.field;

import java.util.ArrayList;
import java.util.List;
import napor.calc.economics.Tariff;

/**
 * A day's running that can be repeated: it keeps the reservoir between its limits, and ends no lower than it began.
 *
 * @param slots of equal length, from midnight
 */
public record DaySchedule(List<Slot> slots) {
    /** The level is that at its end. */
    public record Slot(int fromMinute, int toMinute, Regime regime, double demandM3h, double levelM) {
        public double hours() {
            return (toMinute - fromMinute) / 60.0;
        }
    }

    public DaySchedule {
        slots = List.copyOf(slots);
    }

    public double volumeM3() {
        return slots.stream()
                .mapToDouble(slot -> slot.hours() * slot.regime().flowM3h())
                .sum();
    }

    public double energyKwh() {
        return cost(Tariff.flat(1));
    }

    public double cost(Tariff tariff) {
        return slots.stream()
                .mapToDouble(slot -> slot.hours() * slot.regime().powerKw() * tariff.priceAt(slot.fromMinute() / 60))
                .sum();
    }

    public double runningHours(int pump) {
        return slots.stream()
                .filter(slot -> slot.regime().running().get(pump))
                .mapToDouble(Slot::hours)
                .sum();
    }

    /** Counting a start at midnight, when the day comes round again. */
    public int starts(int pump) {
        int starts = 0;
        Slot before = slots.get(slots.size() - 1);
        for (Slot slot : slots) {
            starts += slot.regime().running().get(pump)
                            && !before.regime().running().get(pump)
                    ? 1
                    : 0;
            before = slot;
        }
        return starts;
    }

    /** The slots joined where the same pumps go on running; the demand is the mean. */
    public List<Slot> stretches() {
        List<Slot> joined = new ArrayList<>();
        for (Slot slot : slots) {
            Slot last = joined.isEmpty() ? null : joined.get(joined.size() - 1);
            if (last != null && last.regime().equals(slot.regime())) {
                double demand = (last.demandM3h() * last.hours() + slot.demandM3h() * slot.hours())
                        / (last.hours() + slot.hours());
                joined.set(
                        joined.size() - 1,
                        new Slot(last.fromMinute(), slot.toMinute(), slot.regime(), demand, slot.levelM()));
            } else {
                joined.add(slot);
            }
        }
        return joined;
    }
}
