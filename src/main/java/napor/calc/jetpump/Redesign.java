package napor.calc.jetpump;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import napor.calc.working.Working;

/** Other sizes that lift the sand with the wash cock open. */
public record Redesign(
        double nozzleDiameterMm,
        double washNozzleDiameterMm,
        double supplyDiameterMm,
        double deliveryDiameterMm,
        double pumpHeadM,
        double usefulLiftM,
        double removalMinutes) {

    /** Bores of polyethylene pipe from 25 to 75 mm outside. */
    private static final List<Double> BORES_MM = List.of(20.4, 27.0, 35.2, 44.0, 55.4, 66.0);

    /** A pipe's outside diameter over its bore, with room for its couplings. */
    private static final double OUTSIDE_SHARE = 1.35;

    /** Slower pulp is taken to drop its sand in the delivery pipe. */
    static final double LEAST_DELIVERY_MS = 1;

    /** A weaker wash jet is taken not to break the plug up. */
    private static final double LEAST_WASH_NOZZLE_MM = 4;

    private static final int SHOWN = 5;

    private record Trial(Sizes sizes, JetRegime regime) {}

    /** The designs that change the fewest sizes. Among those, a given pump should lift highest, and a given flow ask for the least head. */
    static List<Redesign> search(JetPump site) {
        Sizes own = site.sizes();
        List<Trial> lifting = new ArrayList<>();
        for (double nozzle :
                choices(own.nozzleDiameterMm(), IntStream.rangeClosed(6, 32).mapToObj(half -> half / 2.0))) {
            for (double wash : choices(
                    own.washNozzleDiameterMm(),
                    DoubleStream.iterate(
                                    LEAST_WASH_NOZZLE_MM,
                                    each -> each < Math.min(10, own.washNozzleDiameterMm()),
                                    each -> each + 1)
                            .boxed())) {
                for (double supply : choices(own.supplyDiameterMm(), BORES_MM.stream())) {
                    if (nozzle < supply) {
                        lifting.addAll(tryDeliveries(site, nozzle, wash, supply));
                    }
                }
            }
        }
        return lifting.stream()
                .sorted(Comparator.comparingInt((Trial trial) -> trial.sizes().differencesFrom(own))
                        .thenComparingDouble(trial -> site.workingFlowM3h() == null
                                ? -trial.regime().usefulLiftM()
                                : trial.regime().pumpHeadM()))
                .limit(SHOWN)
                .map(Redesign::of)
                .toList();
    }

    private static List<Trial> tryDeliveries(JetPump site, double nozzleMm, double washMm, double supplyMm) {
        double flow =
                new Elevator(site, new Sizes(nozzleMm, washMm, supplyMm, site.deliveryDiameterMm())).openFlowM3h();
        return choices(site.deliveryDiameterMm(), BORES_MM.stream()).stream()
                .filter(delivery -> flow > 0 && widthMm(supplyMm, delivery) <= site.filterDiameterMm())
                .map(delivery -> new Sizes(nozzleMm, washMm, supplyMm, delivery))
                .map(sizes -> new Trial(sizes, new Elevator(site, sizes).regime(flow, true, Working.scratch())))
                .filter(trial -> trial.regime().liftsSand() && trial.regime().deliveryVelocityMs() >= LEAST_DELIVERY_MS)
                .filter(trial ->
                        trial.regime().chamberDiameterMm() < trial.sizes().deliveryDiameterMm())
                .toList();
    }

    /** Of the two pipes side by side. */
    static double widthMm(double supplyMm, double deliveryMm) {
        return OUTSIDE_SHARE * (supplyMm + deliveryMm);
    }

    private static List<Double> choices(double own, Stream<Double> others) {
        return Stream.concat(Stream.of(own), others).distinct().toList();
    }

    private static Redesign of(Trial trial) {
        Sizes sizes = trial.sizes();
        JetRegime regime = trial.regime();
        return new Redesign(
                sizes.nozzleDiameterMm(),
                sizes.washNozzleDiameterMm(),
                sizes.supplyDiameterMm(),
                sizes.deliveryDiameterMm(),
                regime.pumpHeadM(),
                regime.usefulLiftM(),
                regime.removalMinutes());
    }
}
