package napor.wellfield;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import napor.calc.OutOfRange;
import napor.calc.duty.NetworkPressure;
import napor.calc.network.field.FieldState;
import napor.condition.state.MainsPressures;
import napor.registry.Intake;
import napor.registry.Well;
import napor.web.Refusal;

/** The pressure that an intake's mains hold at each wellhead with all its wells running, which is the highest there is. */
@Singleton
class WellheadPressures implements MainsPressures {
    /** A model that was not fitted to logs is seldom better. */
    private static final double ERROR_MPA = 0.05;

    private final FieldModels models;

    WellheadPressures(FieldModels models) {
        this.models = models;
    }

    @Override
    public Map<Long, NetworkPressure> of(List<Well> wells, LocalDate asOf) {
        List<Long> intakes =
                wells.stream().map(well -> well.intake.id).distinct().toList();
        Map<Long, NetworkPressure> pressures = new HashMap<>();
        for (Intake intake : Intake.<Intake>list(
                "from Intake i where i.id in ?1 and (exists (from FieldNode n where n.intake = i)"
                        + " or exists (from FieldFile f where f.intakeId = i.id))",
                intakes)) {
            try {
                FieldModel model = models.withoutMainsPressures(intake, asOf);
                BitSet running = model.field().available();
                running.andNot(model.field().cutOff());
                FieldState state = model.field().run(running);
                model.wells().forEach((pump, well) -> {
                    Double mpa = running.get(pump) ? model.gaugeMpa(state, pump) : null;
                    if (mpa != null && mpa > 0) {
                        pressures.put(
                                well.well().id,
                                new NetworkPressure(mpa, ERROR_MPA, NetworkPressure.Source.MAINS_MODEL, null));
                    }
                });
            } catch (Refusal | OutOfRange unsolvable) {
                // The field's own page names the fault; its wells are judged as if they had no model.
            }
        }
        return pressures;
    }
}
