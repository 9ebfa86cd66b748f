package napor.demo;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import java.util.LinkedHashMap;
import java.util.Random;
import java.util.stream.Collectors;
import napor.records.Records;
import napor.registry.Well;
import napor.registry.Wells;

/** Puts the simulated intakes' wells on the map, in rows, at made-up places. */
@Singleton
class WellPlaces implements DemoPart {

    private final Records records;
    private final Wells wells;

    WellPlaces(Records records, Wells wells) {
        this.records = records;
        this.wells = wells;
    }

    @Override
    public int order() {
        return 900;
    }

    @Override
    public void fill() {
        QuarkusTransaction.requiringNew().run(() -> {
            Random scatter = new Random(1);
            Well.<Well>list("intake.provenance = SIMULATED order by intake.name, number").stream()
                    .collect(Collectors.groupingBy(well -> well.intake.id, LinkedHashMap::new, Collectors.toList()))
                    .values()
                    .forEach(intake -> {
                        double latitude = 53.2 + 0.12 * scatter.nextDouble();
                        double longitude = 27.0 + 0.3 * scatter.nextDouble();
                        for (Well well : intake) {
                            Well placed = wells.copyOf(well);
                            latitude += 0.006 * (scatter.nextDouble() - 0.5);
                            longitude += 0.008;
                            placed.latitude = Math.rint(1e5 * latitude) / 1e5;
                            placed.longitude = Math.rint(1e5 * longitude) / 1e5;
                            records.update(well, placed);
                        }
                    });
        });
    }
}
