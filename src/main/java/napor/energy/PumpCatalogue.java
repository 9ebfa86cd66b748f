package napor.energy;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import napor.calc.energy.Conclusions;
import napor.calc.pump.WorkingZone;
import napor.calc.wear.Baseline;
import napor.calc.wear.WearRules;
import napor.condition.wear.Baselines;
import napor.records.TableStamps;
import napor.registry.PumpModel;
import org.jspecify.annotations.Nullable;

/** Every pump model with its curve. Fitting thousands of curves is slow, so they are kept until a model changes. */
@Singleton
public class PumpCatalogue {
    /** A model, detached and not to be changed. */
    public record Entry(
            PumpModel model,
            @Nullable Baseline baseline,
            @Nullable Double bestEfficiencyPct) {}

    private record Fitted(String stamp, WorkingZone zone, List<Entry> entries) {}

    private final TableStamps stamps;
    private volatile @Nullable Fitted last;

    PumpCatalogue(TableStamps stamps) {
        this.stamps = stamps;
    }

    /** In order of name. */
    public List<Entry> entries(WearRules rules) {
        Fitted known = last;
        if (known == null
                || !known.zone().equals(rules.zone())
                || !known.stamp().equals(stamp())) {
            known = QuarkusTransaction.requiringNew().call(() -> new Fitted(stamp(), rules.zone(), fit(rules)));
            last = known;
        }
        return known.entries();
    }

    /** The best unit efficiency of the models made for this flow, and of this pump if it is; empty if none has a power. */
    static Optional<Double> bestEfficiencyPct(List<Entry> entries, double flowM3h, @Nullable Baseline own) {
        Stream<Double> ofModels = entries.stream()
                .filter(entry ->
                        entry.baseline() != null && entry.baseline().zone().contains(flowM3h))
                .map(Entry::bestEfficiencyPct);
        Double ownPct = own != null && own.zone().contains(flowM3h) ? bestEfficiencyPct(own) : null;
        return Stream.concat(Stream.ofNullable(ownPct), ofModels)
                .filter(Objects::nonNull)
                .max(Comparator.naturalOrder());
    }

    private String stamp() {
        return stamps.of(List.of("pump_model"));
    }

    private static List<Entry> fit(WearRules rules) {
        return PumpModel.<PumpModel>list("from PumpModel m left join fetch m.points order by m.name").stream()
                .map(model -> {
                    Baseline baseline = Baselines.ofModel(model, rules);
                    return new Entry(model, baseline, baseline == null ? null : bestEfficiencyPct(baseline));
                })
                .toList();
    }

    private static @Nullable Double bestEfficiencyPct(Baseline baseline) {
        Double pct = baseline.curve().efficiencyPct(baseline.curve().bestFlowM3h());
        return pct != null && pct >= 1 && pct <= Conclusions.IMPLAUSIBLE_EFFICIENCY_PCT ? pct : null;
    }
}
