package napor.registry;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import napor.access.IntakeLimit;
import napor.calc.Message;
import napor.records.RecordKind;
import napor.records.Submission;
import napor.web.MenuItem;
import napor.web.Problem;
import napor.web.Texts;
import napor.web.Today;
import napor.web.list.Cell;
import napor.web.list.Table;
import org.jspecify.annotations.Nullable;

@Singleton
public class Pumps extends RecordKind<Pump> {
    Pumps() {
        super("pumps", Pump.class);
    }

    @Override
    public MenuItem menuItem() {
        return inMenu(MenuItem.Section.FLEET, 40);
    }

    @Override
    public String searchKey(String word) {
        return Names.key(word);
    }

    /** Where each pump is today. */
    @Override
    public Table listed(Table own, List<Pump> pumps, Texts texts) {
        List<Long> ids = pumps.stream().map(pump -> pump.id).toList();
        Map<Long, Well> wells = IntakeLimit.lifted(() -> Installation.<Installation>list(
                        "from Installation i join fetch i.well w join fetch w.intake where i.pump.id in ?1 and i.removedOn is null",
                        ids))
                .stream()
                .collect(Collectors.toMap(stay -> stay.pump.id, stay -> stay.well));
        Set<Pump> inRepair = Set.copyOf(IntakeLimit.lifted(
                () -> Pump.<Pump>list("from Pump p where p.id in ?2 and " + Pump.IN_REPAIR, Today.date(), ids)));
        return own.withColumn(2, Table.Column.text("", Message.of("pump.where")), row -> {
            Pump pump = pumps.get(row);
            Well well = wells.get(pump.id);
            if (well != null && IntakeLimit.allows(well.intake.id)) {
                return Cell.of(well.label()).linkedTo("/wells/" + well.id);
            }
            return Cell.of(texts.of(
                    "pump.where.is",
                    well != null
                            ? "elsewhere"
                            : pump.writtenOffOn != null
                                    ? "writtenOff"
                                    : inRepair.contains(pump) ? "repair" : pump.numberAssumed ? "removed" : "store"));
        });
    }

    @Override
    protected void check(Pump pump, List<Problem> problems) {
        if (pump.sentForRepairOn != null
                && pump.writtenOffOn != null
                && pump.sentForRepairOn.isAfter(pump.writtenOffOn)) {
            problems.add(Problem.in(
                    "sent_for_repair_on", Message.of("pump.writtenOffBefore", pump.number, pump.writtenOffOn)));
        }
    }

    /** A pump cannot be written off before it last went into a well. */
    @Override
    protected void checkAmongStored(List<? extends Submission<Pump>> submissions) {
        Map<Long, Submission<Pump>> writtenOff = new HashMap<>();
        for (Submission<Pump> each : submissions) {
            Pump stored = each.stored();
            if (stored != null && each.changes(pump -> Collections.singletonList(pump.writtenOffOn))) {
                writtenOff.put(stored.id, each);
            }
        }
        if (writtenOff.isEmpty()) {
            return;
        }
        for (Installation stay :
                IntakeLimit.lifted(() -> Installation.<Installation>list("pump.id in ?1", writtenOff.keySet()))) {
            Submission<Pump> submission = Objects.requireNonNull(writtenOff.get(stay.pump.id));
            LocalDate day = submission.record().writtenOffOn;
            if (day != null && stay.installedOn.isAfter(day)) {
                submission.refuse(Problem.in("written_off_on", Message.of("pump.installedLater", stay.installedOn)));
            }
        }
    }

    /** A number that is new to the user may be that of a pump which they cannot see. */
    @Override
    public @Nullable Message objectionToLimited(Pump wanted, @Nullable Pump stored) {
        return stored == null
                ? objectionByKey("pump.matchKey", wanted.matchKey(), wanted)
                : objectionToChanging(stored);
    }

    /** A pump's card and tests bear on the figures of the well that it is in. */
    public static @Nullable Message objectionToChanging(Pump pump) {
        return objectionByKey("pump.id", pump.id, pump);
    }

    private static @Nullable Message objectionByKey(String path, Object key, Pump pump) {
        return Visible.atWorkElsewhere(path, key) ? Message.of("limit.pumpElsewhere", pump.number) : null;
    }
}
