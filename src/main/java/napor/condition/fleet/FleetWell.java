package napor.condition.fleet;

import napor.calc.Message;
import napor.registry.Provenance;
import napor.registry.Well;
import napor.registry.Well.WellStatus;
import org.jspecify.annotations.Nullable;

/** What the fleet's pages show and filter a well by, as plain values that can be kept between requests. */
public record FleetWell(
        long id,
        String number,
        @Nullable WellStatus status,
        long intakeId,
        String intake,
        @Nullable Provenance provenance) {

    public static FleetWell of(Well well) {
        return new FleetWell(
                well.id, well.number, well.status, well.intake.id, well.intake.name, well.intake.provenance);
    }

    /** As {@link Well#label}. */
    public String label() {
        return intake + ", " + number;
    }

    public boolean inService() {
        return status != WellStatus.MOTHBALLED && status != WellStatus.ABANDONED;
    }

    public @Nullable Message caveat() {
        return Provenance.caveatOf(provenance);
    }
}
