package napor.energy;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import napor.calc.catalogue.Designation;
import napor.calc.pump.WorkingZone;
import napor.calc.wear.Baseline;
import napor.registry.PumpModel;

/**
 * The models that ship with the portal. They are never stored, so no upgrade can overwrite a utility's own figures, and
 * a stored model of the same designation takes a starter's place.
 */
public final class StarterModels {
    /** Above any stored record's id, so that an address can name a starter. */
    private static final long FIRST_KEY = 1_000_000_000_000L;

    private static final List<Designation> DESIGNATIONS = Designation.starters();

    private StarterModels() {}

    public static boolean isStarter(PumpModel model) {
        return model.id >= FIRST_KEY;
    }

    /** Those that none of these models stands for. */
    public static List<PumpCatalogue.Entry> besides(List<PumpCatalogue.Entry> stored, WorkingZone zone) {
        Set<String> taken = stored.stream()
                .flatMap(entry -> Designation.in(entry.model().name).stream())
                .map(Designation::name)
                .collect(Collectors.toSet());
        return IntStream.range(0, DESIGNATIONS.size())
                .filter(index -> !taken.contains(DESIGNATIONS.get(index).name()))
                .mapToObj(index -> entry(DESIGNATIONS.get(index), FIRST_KEY + index, zone))
                .toList();
    }

    private static PumpCatalogue.Entry entry(Designation designation, long key, WorkingZone zone) {
        PumpModel model = PumpModel.of(designation);
        model.id = key;
        model.outerDiameterMm = designation.outerDiameterMm();
        model.motorPowerKw = designation.motorPowerKw();
        model.motorEfficiencyPct = designation.motorEfficiencyPct();
        return new PumpCatalogue.Entry(model, Baseline.estimated(designation.curve(), zone), null);
    }
}
