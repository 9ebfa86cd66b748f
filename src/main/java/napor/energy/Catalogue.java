package napor.energy;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import napor.calc.energy.Conclusions;
import napor.calc.energy.MakersRange;
import napor.calc.wear.Baseline;
import napor.calc.wear.WearRules;
import napor.condition.Baselines;
import napor.registry.PumpModel;
import org.jspecify.annotations.Nullable;

/** Every pump model with its curve, fitted once for a whole page. */
public record Catalogue(List<Entry> entries) {
    public static final Catalogue EMPTY = new Catalogue(List.of());

    /** A model, and its baseline if it has a curve or an ЭЦВ designation. */
    public record Entry(PumpModel model, @Nullable Baseline baseline) {}

    public static Catalogue load(WearRules rules) {
        return new Catalogue(
                PumpModel.<PumpModel>list("from PumpModel m left join fetch m.points order by m.name").stream()
                        .map(model ->
                                new Entry(model, Baselines.ofModel(model, rules).orElse(null)))
                        .toList());
    }

    public static MakersRange rangeOf(PumpModel model) {
        return new MakersRange(model.minFlowM3h, model.maxFlowM3h);
    }

    /** The best unit efficiency of this pump and of the models made for this flow; empty if none has a power curve. */
    Optional<Double> bestEfficiencyPct(double flowM3h, @Nullable Baseline own) {
        Stream<Baseline> suited = entries.stream()
                .map(Entry::baseline)
                .filter(Objects::nonNull)
                .filter(baseline -> baseline.zone().contains(flowM3h));
        return Stream.concat(Stream.ofNullable(own), suited)
                .map(baseline -> baseline.curve().efficiencyPct(baseline.curve().bestFlowM3h()))
                .filter(Objects::nonNull)
                .filter(pct -> pct >= 1 && pct <= Conclusions.IMPLAUSIBLE_EFFICIENCY_PCT)
                .max(Comparator.naturalOrder());
    }
}
