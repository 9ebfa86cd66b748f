package napor.calc.network.field;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import napor.calc.Message;
import napor.calc.OutOfRange;
import napor.calc.Require;

/** Which pumps to run: the set that meets a demand at the least kWh/m³. For one thread. */
public final class Dispatch {
    public static final int MOST_PUMPS = 150;
    /** Every set is tried up to this many pumps, and for a few more in a small network. */
    private static final int USUALLY_EXACT = 12;

    private static final int NEVER_EXACT = 16;
    /** Sets times branches: about a second's work. */
    private static final long EXACT_WORK = 2_000_000;

    /** No answer takes more than ten times that. */
    private static final long MOST_WORK = 10 * EXACT_WORK;

    /** With 32, one case in a thousand missed the exact answer by over 0.5 %. */
    private static final int SOLVES_A_PUMP = 50;
    /** For each line of a table, whose neighbours' searches help it too. */
    private static final int QUICK_SOLVES_A_PUMP = 6;

    private static final int MOST_TABLE_STEPS = 60;
    private static final double OFFER_TOLERANCE = 0.005;

    private final Regimes regimes;
    private final BitSet forced;
    private final int[] free;
    private final boolean exact;
    private final long branches;

    private Dispatch(WellField field, BitSet mustRun, BitSet mayRun, boolean exact) {
        this.regimes = new Regimes(field, mustRun);
        this.forced = mustRun;
        this.free = free(mustRun, mayRun);
        this.exact = exact;
        this.branches = Math.max(1, field.network().branches().size());
        long mostPumps = Math.min(MOST_PUMPS, MOST_WORK / SOLVES_A_PUMP / branches);
        if (free.length > mostPumps) {
            throw new OutOfRange("network", Message.of("dispatch.tooMany", free.length, mostPumps));
        } else if (exact) {
            tryAll();
        } else {
            SetSearch.chain(regimes, forced, free);
        }
        regimes.refuseIfUnsolvable();
    }

    /** Exact if the field is small enough, and by search if not. */
    public static Dispatch of(WellField field, BitSet mustRun, BitSet mayRun) {
        int count = free(mustRun, mayRun).length;
        long allowed = count <= USUALLY_EXACT ? MOST_WORK : EXACT_WORK;
        boolean small =
                count < NEVER_EXACT && ((long) field.network().branches().size() << count) <= allowed;
        return new Dispatch(field, mustRun, mayRun, small);
    }

    public static Dispatch bySearch(WellField field, BitSet mustRun, BitSet mayRun) {
        return new Dispatch(field, mustRun, mayRun, false);
    }

    public boolean isExact() {
        return exact;
    }

    public int setsTried() {
        return regimes.solved();
    }

    /** Empty if no set delivers so much. */
    public Optional<Regime> best(double demandM3h) {
        search(Require.positive("demandM3h", demandM3h), SOLVES_A_PUMP);
        return bestKnown(demandM3h);
    }

    /** The same after a shorter search, for when many demands are asked. */
    Optional<Regime> roughlyBest(double demandM3h) {
        if (regimes.solved() * branches < 2 * EXACT_WORK) {
            search(demandM3h, QUICK_SOLVES_A_PUMP);
        }
        return bestKnown(demandM3h);
    }

    private Optional<Regime> bestKnown(double demandM3h) {
        return regimes.usable().stream()
                .filter(regime -> regime.flowM3h() >= demandM3h && regime.flowM3h() > 0)
                .min(Comparator.comparingDouble(Regime::rank));
    }

    /** The most that any set tried so far delivers. */
    public double capacityM3h() {
        return regimes.usable().stream().mapToDouble(Regime::flowM3h).max().orElse(0);
    }

    /** The best sets for all demands, by rising flow: each is the one to run from the flow of the last up to its own. */
    public List<Regime> ladder() {
        long affordable = EXACT_WORK / (branches * QUICK_SOLVES_A_PUMP * Math.max(1, free.length));
        long steps = Math.min(Math.min(MOST_TABLE_STEPS, 2L * free.length), affordable);
        for (int step = 1; step <= steps; step++) {
            search(capacityM3h() * step / steps, QUICK_SOLVES_A_PUMP);
        }
        Deque<Regime> ladder = new ArrayDeque<>();
        for (Regime regime : regimes.usable().stream()
                .filter(each -> each.flowM3h() > 0)
                .sorted(Comparator.comparingDouble(Regime::flowM3h).reversed().thenComparingDouble(Regime::rank))
                .toList()) {
            if (ladder.isEmpty() || regime.rank() < ladder.getFirst().rank()) {
                ladder.addFirst(regime);
            }
        }
        return List.copyOf(ladder);
    }

    /**
     * The ladder without its fine steps, for an operator: a set is dropped if the next larger one kept is hardly dearer
     * and runs no more pumps.
     */
    public static List<Regime> coarsened(List<Regime> all, double toleranceShare) {
        Deque<Regime> kept = new ArrayDeque<>();
        for (int i = all.size() - 1; i >= 0; i--) {
            Regime regime = all.get(i);
            if (kept.isEmpty()
                    || kept.getFirst().rank() > (1 + toleranceShare) * regime.rank()
                    || kept.getFirst().running().cardinality()
                            > regime.running().cardinality()) {
                kept.addFirst(regime);
            }
        }
        return List.copyOf(kept);
    }

    /**
     * Sets for a day's schedule, by rising flow: the ladder, and a chain in which each set is the last with one pump
     * more. Along the chain the flow can be followed with few starts.
     */
    public List<Regime> offers() {
        Set<Regime> offers = new LinkedHashSet<>(coarsened(ladder(), OFFER_TOLERANCE));
        offers.addAll(SetSearch.chain(regimes, forced, free));
        return offers.stream()
                .sorted(Comparator.comparingDouble(Regime::flowM3h))
                .toList();
    }

    private void search(double demandM3h, int solvesAPump) {
        if (!exact) {
            new SetSearch(regimes, free, demandM3h).run(solvesAPump * free.length);
        }
    }

    /** In the order of a Gray code, so that each set is one switch from the last and is solved in a step or two. */
    private void tryAll() {
        for (int i = 0; i < 1 << free.length; i++) {
            BitSet running = (BitSet) forced.clone();
            int code = i ^ (i >> 1);
            for (int bit = 0; bit < free.length; bit++) {
                running.set(free[bit], (code >> bit & 1) == 1);
            }
            regimes.of(running);
        }
    }

    private static int[] free(BitSet mustRun, BitSet mayRun) {
        return mayRun.stream().filter(pump -> !mustRun.get(pump)).toArray();
    }
}
