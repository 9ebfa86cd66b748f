package napor.condition.fleet;

import java.util.List;
import napor.calc.Message;
import napor.registry.Provenance;
import napor.registry.Well;
import napor.registry.Well.WellStatus;
import org.jspecify.annotations.Nullable;

/** What the fleet's pages show and filter a well by, as plain values that can be stored. */
public record FleetWell(
        long id,
        String number,
        @Nullable WellStatus status,
        long intakeId,
        String intake,
        @Nullable Provenance provenance) {

    static final List<WellStatus> OUT_OF_SERVICE = List.of(WellStatus.MOTHBALLED, WellStatus.ABANDONED);

    public static FleetWell of(Well well) {
        return new FleetWell(
                well.id, well.number, well.status, well.intake.id, well.intake.name, well.intake.provenance);
    }

    /** As {@link Well#label}. */
    public String label() {
        return intake + ", " + number;
    }

    public boolean inService() {
        return status == null || !OUT_OF_SERVICE.contains(status);
    }

    public @Nullable Message caveat() {
        return Provenance.caveatOf(provenance);
    }
}
