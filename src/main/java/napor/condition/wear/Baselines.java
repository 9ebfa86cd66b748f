package napor.condition.wear;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import napor.calc.catalogue.Designation;
import napor.calc.pump.TestPoint;
import napor.calc.wear.Baseline;
import napor.calc.wear.BaselineChoice;
import napor.calc.wear.WearRules;
import napor.registry.Pump;
import napor.registry.PumpModel;
import org.jspecify.annotations.Nullable;

/** The curves of pumps that are in no well: those of the catalogue, and spares. */
@Singleton
public class Baselines {
    private final StoredReadings readings;

    Baselines(StoredReadings readings) {
        this.readings = readings;
    }

    /** Its catalogue curve, or an estimate; null for a model of which only an unknown name is on record. */
    public static @Nullable Baseline ofModel(PumpModel model, WearRules rules) {
        if (model.ratedPointAssumed
                && model.points.isEmpty()
                && Designation.in(model.name).isEmpty()) {
            return null;
        }
        List<TestPoint> points = model.points.stream()
                .map(point -> new TestPoint(
                        point.flowM3h, point.headM, point.powerKw != null && point.powerKw > 0 ? point.powerKw : null))
                .toList();
        return Baseline.ofModel(model.name, points, model.ratedFlowM3h, model.ratedHeadM, rules.zone());
    }

    /** By pump id, the baseline that each would have if it were installed on that day. Those with none are left out. */
    public Map<Long, Baseline> ofSpares(List<Pump> pumps, LocalDate asOf, WearRules rules) {
        Map<Long, PumpPast> pasts = readings.pastsOf(pumps, asOf, rules);
        Map<Long, Baseline> baselines = new HashMap<>();
        pasts.forEach((id, past) -> {
            BaselineChoice choice = past.baselineOn(asOf, List.of(), rules);
            if (choice.baseline() != null) {
                baselines.put(id, choice.baseline());
            }
        });
        return baselines;
    }
}
