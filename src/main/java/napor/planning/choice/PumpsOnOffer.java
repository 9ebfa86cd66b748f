package napor.planning.choice;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import napor.access.IntakeLimit;
import napor.calc.wear.WearRules;
import napor.condition.wear.PumpPast;
import napor.condition.wear.StoredReadings;
import napor.condition.wear.WearSettings;
import napor.energy.PumpCatalogue;
import napor.energy.StarterModels;
import napor.records.TableStamps;
import napor.registry.Installation;
import napor.registry.Pump;
import napor.settings.SettingValues;
import org.jspecify.annotations.Nullable;

/** The catalogue and the store. Every well's page weighs them, so the spares are kept until their records change. */
@Singleton
class PumpsOnOffer {
    private static final List<String> TABLES =
            List.of("pump_model", "pump", "installation", "bench_test", "well_event", "setting");
    private static final int DAYS_KEPT = 4;

    private record Stock(String stamp, List<OnOffer> offers) {}

    private final PumpCatalogue catalogue;
    private final StoredReadings readings;
    private final TableStamps stamps;
    private final Map<LocalDate, Stock> byDay = new LinkedHashMap<>(DAYS_KEPT, 1, true);

    PumpsOnOffer(PumpCatalogue catalogue, StoredReadings readings, TableStamps stamps) {
        this.catalogue = catalogue;
        this.readings = readings;
        this.stamps = stamps;
    }

    /** Their records are detached, and not to be changed. */
    List<OnOffer> on(LocalDate asOf, SettingValues settings) {
        List<String> tables = Stream.concat(TABLES.stream(), Stream.of(SizeEfficiencies.surveysOf(asOf)))
                .toList();
        Stock known = kept(asOf);
        if (known == null || !known.stamp().equals(stamps.of(tables))) {
            // Under a limit, a pump in another intake's well would seem to be in store.
            known = IntakeLimit.lifted(() ->
                    QuarkusTransaction.requiringNew().call(() -> new Stock(stamps.of(tables), read(asOf, settings))));
            keep(asOf, known);
        }
        return known.offers();
    }

    private synchronized @Nullable Stock kept(LocalDate asOf) {
        return byDay.get(asOf);
    }

    private synchronized void keep(LocalDate asOf, Stock stock) {
        byDay.put(asOf, stock);
        if (byDay.size() > DAYS_KEPT) {
            byDay.remove(byDay.keySet().iterator().next());
        }
    }

    private List<OnOffer> read(LocalDate asOf, SettingValues settings) {
        WearRules rules = WearSettings.rules(settings);
        List<OnOffer> offers = new ArrayList<>();
        List<PumpCatalogue.Entry> own = catalogue.entries(rules);
        SizeEfficiencies measured = new SizeEfficiencies(asOf, settings);
        Stream.concat(own.stream(), StarterModels.besides(own, rules.zone()).stream())
                .forEach(entry -> offers.add(
                        OnOffer.of(entry.model(), null, measured.corrected(entry.model(), entry.baseline()))));
        List<Pump> out = Pump.list("""
                from Pump p join fetch p.model where not p.numberAssumed and (p.writtenOffOn is null or p.writtenOffOn > ?1) and not exists (
                    from Installation i where i.pump = p and i.installedOn <= ?1 and (i.removedOn is null or i.removedOn > ?1))
                and not %s order by p.number""".formatted(Pump.IN_REPAIR), asOf);
        if (!out.isEmpty()) {
            Map<Long, PumpPast> pasts = readings.pastsOf(out, asOf, rules);
            Map<Long, List<Installation>> installed = Installation.<Installation>list("pump in ?1", out).stream()
                    .collect(Collectors.groupingBy(each -> each.pump.id));
            out.forEach(pump -> OnOffer.spare(
                            Objects.requireNonNull(pasts.get(pump.id)),
                            installed.getOrDefault(pump.id, List.of()),
                            asOf,
                            rules)
                    .ifPresent(offers::add));
        }
        return List.copyOf(offers);
    }
}
