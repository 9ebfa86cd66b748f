package napor.calc.network.field;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import napor.calc.Message;
import napor.calc.OutOfRange;
import napor.calc.Require;
import napor.calc.economics.DayProfile;
import napor.calc.economics.Tariff;
import org.jspecify.annotations.Nullable;

/**
 * Finds a cheap day's schedule by dynamic programming over the reservoir's level and the running set. Levels are
 * exact; only the paths kept are thinned, to one for each set and each narrow band of level. So the limits are always
 * kept, and the cost is close to the least but not proven least.
 */
public final class Scheduler {
    private static final int BANDS = 120;
    private static final int MOST_REGIMES = 32;
    /** A small reservoir needs finer steps than an hour. */
    private static final List<Integer> STEPS_MINUTES = List.of(60, 30, 15);
    /** What a start is taken to cost, in hours of one pump's running. A dearer start saves starts for later in the day. */
    private static final List<Double> START_COSTS_HOURS = List.of(0.02, 0.15, 1.0);

    private static final double LEVEL_TOLERANCE_M = 1e-9;

    /** The best known way to a level and a set. */
    private record Way(@Nullable Way before, int first, int regime, double levelM, double cost) {}

    private final List<Regime> regimes;
    private final Reservoir reservoir;
    private final List<Double> demandM3h;
    private final int mostStarts;
    private final BitSet[][] started;
    private final int[][] startCounts;
    private final int pumps;

    /**
     * @param offered the sets to choose from, by rising flow; the empty one too, if all pumps may stop
     * @param demandM3h drawn from the reservoir in each of the 24 hours
     * @param mostStarts of any one pump in a day
     */
    public Scheduler(List<Regime> offered, Reservoir reservoir, List<Double> demandM3h, int mostStarts) {
        Require.between("demand", demandM3h.size(), DayProfile.HOURS, DayProfile.HOURS);
        demandM3h.forEach(demand -> Require.notNegative("demand", demand));
        int count = Math.min(MOST_REGIMES, offered.size());
        this.regimes = IntStream.range(0, count)
                .mapToObj(i -> offered.get(i * (offered.size() - 1) / Math.max(1, count - 1)))
                .toList();
        this.reservoir = reservoir;
        this.demandM3h = List.copyOf(demandM3h);
        this.mostStarts = (int) Require.positive("starts", mostStarts);
        this.pumps = regimes.stream()
                .mapToInt(regime -> regime.running().length())
                .max()
                .orElse(0);
        this.started = new BitSet[count][count];
        this.startCounts = new int[count][count];
        for (int from = 0; from < count; from++) {
            for (int to = 0; to < count; to++) {
                started[from][to] = (BitSet) regimes.get(to).running().clone();
                started[from][to].andNot(regimes.get(from).running());
                startCounts[from][to] = started[from][to].cardinality();
            }
        }
    }

    /** Throws {@link OutOfRange} with the reason if it finds none. */
    public DaySchedule cheapest(Tariff tariff) {
        refuseIfShort();
        for (int minutes : STEPS_MINUTES) {
            Optional<DaySchedule> best = START_COSTS_HOURS.stream()
                    .flatMap(startHours -> plan(tariff, minutes, startHours).stream())
                    .min(Comparator.comparingDouble(schedule -> schedule.cost(tariff)));
            if (best.isPresent()) {
                return best.get();
            }
        }
        throw new OutOfRange("starts", Message.of("schedule.none", mostStarts));
    }

    /** Even with every pump that there is room for, the reservoir may run dry, or end the day lower. */
    private void refuseIfShort() {
        double mostM3h = regimes.stream().mapToDouble(Regime::flowM3h).max().orElse(0);
        double dayM3 = demandM3h.stream().mapToDouble(Double::doubleValue).sum();
        if (dayM3 > DayProfile.HOURS * mostM3h) {
            throw new OutOfRange("dailyM3", Message.of("schedule.beyondField", dayM3, DayProfile.HOURS * mostM3h));
        }
        double levelM = reservoir.startM();
        for (int hour = 0; hour < DayProfile.HOURS; hour++) {
            levelM = Math.min(reservoir.highestM(), levelM + (mostM3h - demandM3h.get(hour)) / reservoir.areaM2());
            if (levelM < reservoir.lowestM() - LEVEL_TOLERANCE_M) {
                throw new OutOfRange("areaM2", Message.of("schedule.runsDry", hour + 1));
            }
        }
        if (levelM < reservoir.startM() - LEVEL_TOLERANCE_M) {
            throw new OutOfRange("startM", Message.of("schedule.endsLower", levelM));
        }
    }

    private Optional<DaySchedule> plan(Tariff tariff, int minutes, double startHours) {
        double meanPrice = tariff.meanPrice(DayProfile.even(DayProfile.HOURS));
        Regime largest = regimes.get(regimes.size() - 1);
        double startCost = startHours
                * meanPrice
                * largest.powerKw()
                / Math.max(1, largest.running().cardinality());
        // Within a band, a higher level is worth what it would cost to pump.
        double worthPerM = largest.flowM3h() > 0 ? meanPrice * largest.rank() * reservoir.areaM2() : 0;
        List<Way> ways = IntStream.range(0, regimes.size())
                .mapToObj(regime -> new Way(null, regime, regime, reservoir.startM(), 0))
                .toList();
        for (int minute = 0; minute < DayProfile.HOURS * 60; minute += minutes) {
            ways = step(ways, minute / 60, minutes / 60.0, tariff.priceAt(minute / 60), startCost, worthPerM);
        }
        return ways.stream()
                .filter(way -> way.levelM() >= reservoir.startM() - LEVEL_TOLERANCE_M)
                .filter(way -> !started[way.regime()][way.first()].intersects(spent(way)))
                .min(Comparator.comparingDouble(way -> way.cost() + startCost * startCounts[way.regime()][way.first()]))
                .map(way -> schedule(way, minutes));
    }

    private List<Way> step(List<Way> ways, int hour, double hours, double price, double startCost, double worthPerM) {
        double spanM = reservoir.highestM() - reservoir.lowestM();
        double demand = demandM3h.get(hour);
        @Nullable Way[] kept = new Way[(BANDS + 1) * regimes.size()];
        for (Way way : ways) {
            BitSet spent = spent(way);
            for (int next = 0; next < regimes.size(); next++) {
                Regime regime = regimes.get(next);
                double levelM = way.levelM() + (regime.flowM3h() - demand) * hours / reservoir.areaM2();
                double aboveM = levelM - reservoir.lowestM();
                if (aboveM < -LEVEL_TOLERANCE_M
                        || aboveM > spanM + LEVEL_TOLERANCE_M
                        || (way.before() == null && next != way.regime())
                        || started[way.regime()][next].intersects(spent)) {
                    continue;
                }
                double cost =
                        way.cost() + regime.powerKw() * hours * price + startCost * startCounts[way.regime()][next];
                int band = (int) (aboveM / spanM * BANDS);
                int cell = band * regimes.size() + next;
                Way rival = kept[cell];
                if (rival == null || cost - worthPerM * levelM < rival.cost() - worthPerM * rival.levelM()) {
                    kept[cell] = new Way(way, way.first(), next, levelM, cost);
                }
            }
        }
        return Arrays.stream(kept).filter(Objects::nonNull).toList();
    }

    /** The pumps that have used up their starts. */
    private BitSet spent(Way last) {
        int[] starts = new int[pumps];
        BitSet spent = new BitSet();
        Way way = last;
        for (Way before = way.before(); before != null; way = before, before = way.before()) {
            BitSet now = started[before.regime()][way.regime()];
            for (int pump = now.nextSetBit(0); pump >= 0; pump = now.nextSetBit(pump + 1)) {
                spent.set(pump, ++starts[pump] >= mostStarts);
            }
        }
        return spent;
    }

    private DaySchedule schedule(Way last, int minutes) {
        Deque<DaySchedule.Slot> slots = new ArrayDeque<>();
        Way way = last;
        for (int from = DayProfile.HOURS * 60 - minutes; from >= 0; from -= minutes) {
            slots.addFirst(new DaySchedule.Slot(
                    from, from + minutes, regimes.get(way.regime()), demandM3h.get(from / 60), way.levelM()));
            way = Objects.requireNonNull(way.before());
        }
        return new DaySchedule(List.copyOf(slots));
    }
}
