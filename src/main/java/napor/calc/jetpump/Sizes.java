package napor.calc.jetpump;

import java.util.stream.Stream;

/** The bores that a designer is free to choose. */
public record Sizes(
        double nozzleDiameterMm, double washNozzleDiameterMm, double supplyDiameterMm, double deliveryDiameterMm) {
    int differencesFrom(Sizes other) {
        return (int) Stream.of(
                        nozzleDiameterMm - other.nozzleDiameterMm,
                        washNozzleDiameterMm - other.washNozzleDiameterMm,
                        supplyDiameterMm - other.supplyDiameterMm,
                        deliveryDiameterMm - other.deliveryDiameterMm)
                .filter(difference -> difference != 0)
                .count();
    }
}
