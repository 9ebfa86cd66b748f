package napor.calc.electrical;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import napor.calc.working.Formula;
import napor.calc.working.Given;
import napor.calc.working.Working;
import org.jspecify.annotations.Nullable;

/**
 * How unevenly a motor's three phases are loaded (Grundfos, ch. 8). Each list is in the order of the motor's leads. For
 * the second and the third, all three supply wires have been moved on by one terminal, which keeps the rotation.
 */
public record CurrentImbalance(
        @Given(min = 0.1, max = 10_000, fewest = 3, most = 3)
        List<Double> currentsA,

        @Given(min = 0.1, max = 10_000, fewest = 3, most = 3) @Nullable
        List<Double> secondCurrentsA,

        @Given(min = 0.1, max = 10_000, fewest = 3, most = 3) @Nullable
        List<Double> thirdCurrentsA,

        @Given(section = "limits", min = 1, max = 20, usual = 5)
        double imbalanceLimitPct)
        implements Formula<CurrentImbalance.Imbalance> {

    /** One side is named as the cause when it accounts for this share of the variance. */
    private static final double DECISIVE_SHARE = 2.0 / 3;

    public enum ImbalanceSource {
        SUPPLY,
        MOTOR,
        BOTH
    }

    public record Connection(int connection, double meanCurrentA, double imbalancePct, boolean acceptable) {}

    /** The first two are of the first connection. The source needs all three, and one of them over the limit. */
    public record Imbalance(
            double imbalancePct,
            boolean acceptable,
            @Nullable Integer bestConnection,
            @Nullable ImbalanceSource imbalanceSource,
            List<Connection> connections) {}

    /** The largest deviation from the mean, as a share of the mean. It serves for voltages too. */
    public static double percent(List<Double> phases) {
        double mean = mean(phases);
        return 100
                * phases.stream()
                        .mapToDouble(each -> Math.abs(each - mean))
                        .max()
                        .orElseThrow()
                / mean;
    }

    @Override
    public Imbalance solve(Working working) {
        List<List<Double>> measured = Stream.of(currentsA, secondCurrentsA, thirdCurrentsA)
                .filter(Objects::nonNull)
                .toList();
        List<Connection> connections = new ArrayList<>();
        working.part("imbalance");
        for (List<Double> phases : measured) {
            int number = connections.size() + 1;
            double mean = working.step(
                    "meanCurrentA",
                    mean(phases),
                    "I_" + number + " = ({I_U} + {I_V} + {I_W})/3",
                    phases.get(0),
                    phases.get(1),
                    phases.get(2));
            double percent = percent(phases);
            working.step(
                    "imbalancePct",
                    percent,
                    "δ_" + number + " = 100·{ΔI_max}/{I_" + number + "}",
                    percent * mean / 100,
                    mean);
            connections.add(new Connection(number, mean, percent, percent <= imbalanceLimitPct + 1e-9));
        }
        Connection first = connections.get(0);
        working.judge(first.acceptable(), "imbalance", first.imbalancePct(), imbalanceLimitPct);
        Connection best = Collections.min(connections, Comparator.comparingDouble(Connection::imbalancePct));
        if (connections.size() > 1) {
            working.note(
                    best.acceptable() ? "imbalance.best" : "imbalance.noneFits",
                    best.connection(),
                    best.imbalancePct());
        }
        ImbalanceSource source = measured.size() == 3 && !connections.stream().allMatch(Connection::acceptable)
                ? source(measured)
                : null;
        if (source != null) {
            working.note("imbalance.source." + source.name());
        }
        return new Imbalance(
                first.imbalancePct(),
                first.acceptable(),
                connections.size() > 1 ? best.connection() : null,
                source,
                connections);
    }

    /** Over three connections each lead meets each wire once, so what stays with a lead is the motor's or its cable's. */
    private static ImbalanceSource source(List<List<Double>> measured) {
        double whole = 0;
        double ofMotor = 0;
        for (int lead = 0; lead < 3; lead++) {
            double sum = 0;
            for (List<Double> phases : measured) {
                double deviation = phases.get(lead) - mean(phases);
                whole += deviation * deviation;
                sum += deviation;
            }
            ofMotor += sum * sum / 3;
        }
        if (ofMotor >= DECISIVE_SHARE * whole) {
            return ImbalanceSource.MOTOR;
        }
        return whole - ofMotor >= DECISIVE_SHARE * whole ? ImbalanceSource.SUPPLY : ImbalanceSource.BOTH;
    }

    private static double mean(List<Double> phases) {
        return phases.stream().mapToDouble(each -> each).average().orElseThrow();
    }
}
