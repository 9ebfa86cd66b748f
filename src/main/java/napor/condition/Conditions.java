package napor.condition;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import napor.calc.wear.Baseline;
import napor.calc.wear.ExpectedWear;
import napor.calc.wear.Measurement;
import napor.calc.wear.PaperLaw;
import napor.calc.wear.Prognosis;
import napor.registry.Well;
import napor.web.Refusal;
import org.jspecify.annotations.Nullable;

/** The condition of wells on a day. */
@Singleton
public class Conditions {
    private final WearRecords records;
    private final Forecaster forecaster;

    Conditions(WearRecords records, Forecaster forecaster) {
        this.records = records;
        this.forecaster = forecaster;
    }

    /** The well of an address; 404 if there is none. */
    public static Well well(long id) {
        return Well.<Well>find("from Well w join fetch w.intake where w.id = ?1", id)
                .singleResultOptional()
                .orElseThrow(Refusal::notFound);
    }

    /** Every well with its intake, in natural order. */
    public static List<Well> allWells() {
        return Well.list("from Well w join fetch w.intake i order by i.name, w.number");
    }

    public WellCondition of(Well well, LocalDate asOf) {
        return of(List.of(well), asOf).get(0);
    }

    /** In the order given, and in a fixed number of queries. */
    public List<WellCondition> of(List<Well> wells, LocalDate asOf) {
        List<WellWear> measured = records.of(wells, asOf);
        List<InstallationWear> wanted = measured.stream()
                .map(WellWear::current)
                .filter(Objects::nonNull)
                .filter(current -> current.law() != null)
                .toList();
        Map<Long, ExpectedWear> expected = wanted.isEmpty() ? Map.of() : forecaster.expected(wanted, asOf);
        return measured.stream()
                .map(wear -> WellCondition.of(wear, prognosis(wear, expected)))
                .toList();
    }

    private static @Nullable Prognosis prognosis(WellWear wear, Map<Long, ExpectedWear> expected) {
        InstallationWear current = wear.current();
        if (current == null) {
            return null;
        }
        Baseline baseline = current.baseline();
        Measurement last = current.history().last();
        PaperLaw law = current.law();
        if (baseline == null || last == null || law == null) {
            return null;
        }
        return new Prognosis(
                baseline,
                last,
                law,
                expected.get(current.installation().id),
                wear.asOf(),
                wear.running().between(last.date(), wear.asOf()),
                wear.running().useBefore(wear.asOf()));
    }
}
