package napor.imports.store;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import napor.calc.catalogue.Designation;
import napor.calc.hydraulics.Water;
import napor.records.RecordKind;
import napor.registry.Installation;
import napor.registry.PumpModel;
import napor.registry.Well;
import napor.tabular.rows.Row;
import org.jspecify.annotations.Nullable;

/** One well's installations as a register or a journal would leave them. None of it is stored yet. */
final class PumpTimeline {
    /** Two papers date one change by the order, by the work and by the act. */
    private static final int SAME_CHANGE_DAYS = 31;

    private static final double[] BORES_MM = {32, 40, 50, 65, 80, 100, 125, 150, 200, 250, 300};
    private static final double MOST_VELOCITY_MS = 2;
    private static final double UNDER_DYNAMIC_LEVEL_M = 10;
    private static final double UNDER_STATIC_LEVEL_M = 20;
    private static final double USUAL_RISER_M = 60;

    /** A pump's time in the well. */
    static final class Stay {
        final @Nullable Installation stored;
        final Installation wanted;
        PlannedPumps.PlannedPump pump;

        /** The row that made it, or that last changed it. */
        Row row;

        private Stay(@Nullable Installation stored, Installation wanted, PlannedPumps.PlannedPump pump, Row row) {
            this.stored = stored;
            this.wanted = wanted;
            this.pump = pump;
            this.row = row;
        }

        boolean outlasts(LocalDate day) {
            return wanted.removedOn == null || wanted.removedOn.isAfter(day);
        }

        void changedBy(Row other) {
            row = stored == null ? row : other;
        }
    }

    private final Well well;
    private final RecordKind<Installation> kind;
    private final List<Stay> stays = new ArrayList<>();

    PumpTimeline(Well well, List<Installation> stored, RecordKind<Installation> kind, PlannedPumps pumps, Row row) {
        this.well = well;
        this.kind = kind;
        stored.forEach(each -> stays.add(new Stay(each, kind.copyOf(each), pumps.of(each.pump, row), row)));
    }

    Well well() {
        return well;
    }

    /** Oldest first. */
    List<Stay> stays() {
        stays.sort(Comparator.comparing(stay -> stay.wanted.installedOn));
        return stays;
    }

    @Nullable
    Stay present() {
        return stays.stream()
                .filter(stay -> stay.wanted.removedOn == null)
                .findFirst()
                .orElse(null);
    }

    /** The one that had the well after that day, or else the first to have it later. */
    @Nullable
    Stay from(LocalDate day) {
        return stays().stream().filter(stay -> stay.outlasts(day)).findFirst().orElse(null);
    }

    /** The one that had the well as that day began. */
    @Nullable
    Stay until(LocalDate day) {
        return stays.stream()
                .filter(stay -> stay.wanted.installedOn.isBefore(day) && stay.outlasts(day.minusDays(1)))
                .findFirst()
                .orElse(null);
    }

    /** Those that began within a month of a day, the nearest first. */
    Stream<Stay> begunNear(LocalDate day) {
        ToLongFunction<Stay> apart = stay -> Math.abs(ChronoUnit.DAYS.between(day, stay.wanted.installedOn));
        return stays.stream()
                .filter(stay -> apart.applyAsLong(stay) <= SAME_CHANGE_DAYS)
                .sorted(Comparator.comparingLong(apart));
    }

    /** That day, or the end of the last stay that ended by {@code before}, if that is later. */
    LocalDate freeFrom(LocalDate day, LocalDate before) {
        return stays.stream()
                .map(stay -> stay.wanted.removedOn)
                .filter(end -> end != null && end.isAfter(day) && !end.isAfter(before))
                .max(Comparator.naturalOrder())
                .orElse(day);
    }

    /** The pump before it comes out on the new day too. */
    void date(Stay stay, LocalDate day, boolean assumed, Row row) {
        LocalDate old = stay.wanted.installedOn;
        for (Stay other : stays) {
            if (!other.equals(stay) && old.equals(other.wanted.removedOn) && !old.equals(day)) {
                other.wanted.removedOn = day;
                other.changedBy(row);
            }
        }
        stay.wanted.installedOn = day;
        stay.wanted.installedOnAssumed = assumed;
        stay.changedBy(row);
    }

    /** Puts a pump in on a day, until the next change. It takes over the pipework of its neighbour in time. */
    Stay insert(PlannedPumps.PlannedPump pump, LocalDate day, boolean dayAssumed, Row row) {
        Stay next = from(day);
        Stay like = next != null ? next : stays.isEmpty() ? null : stays().get(stays.size() - 1);
        Installation wanted = like == null ? kind.newRecord() : kind.copyOf(like.wanted);
        wanted.well = well;
        wanted.note = null;
        wanted.removedOn = next == null ? null : next.wanted.installedOn;
        if (next != null && next.wanted.installedOn.isBefore(day)) {
            wanted.removedOn = next.wanted.removedOn;
            next.wanted.removedOn = day;
            next.changedBy(row);
        }
        wanted.installedOn = day;
        wanted.installedOnAssumed = dayAssumed;
        wanted.riserLengthAssumed = true;
        wanted.riserDiameterAssumed = true;
        Stay stay = new Stay(null, wanted, pump, row);
        if (like == null) {
            assumePipework(stay);
        }
        stays.add(stay);
        return stay;
    }

    /** Where it is not known: the pump hangs well under the water, on the least usual pipe that takes its flow. */
    void assumePipework(Stay stay) {
        if (stay.wanted.riserLengthAssumed) {
            double lengthM = well.dynamicLevelM != null
                    ? well.dynamicLevelM + UNDER_DYNAMIC_LEVEL_M
                    : well.staticLevelM != null ? well.staticLevelM + UNDER_STATIC_LEVEL_M : USUAL_RISER_M;
            stay.wanted.riserLengthM = Math.min(
                    Math.max(UNDER_DYNAMIC_LEVEL_M, Math.rint(lengthM)),
                    Objects.requireNonNullElse(well.depthM, Double.MAX_VALUE));
        }
        if (stay.wanted.riserDiameterAssumed) {
            PumpModel model = stay.pump.wanted.model;
            boolean unknown =
                    model.ratedPointAssumed && Designation.in(model.name).isEmpty();
            double flowM3h = unknown && well.testedFlowM3h != null ? well.testedFlowM3h : model.ratedFlowM3h;
            stay.wanted.riserDiameterMm = Arrays.stream(BORES_MM)
                    .filter(boreMm -> Water.velocityMs(flowM3h, boreMm) <= MOST_VELOCITY_MS)
                    .findFirst()
                    .orElse(BORES_MM[BORES_MM.length - 1]);
        }
    }
}
