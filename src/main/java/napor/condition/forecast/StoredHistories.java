package napor.condition.forecast;

import jakarta.inject.Singleton;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import napor.condition.fleet.DerivedTable;
import napor.condition.fleet.Edition;
import napor.condition.fleet.Refresher;
import napor.condition.fleet.SummaryJson;
import napor.condition.fleet.SummarySql;
import napor.registry.Well;

/** The table {@code well_history}: with it, fitting the fleet's prior reads no survey and no log. */
@Singleton
class StoredHistories {
    private static final int WELLS_READ_AT_ONCE = 200;
    private static final String OF_EDITION = " from well_history where edition = ? and method = ? and fingerprint <> 0";

    /** @param fingerprint a hash of the installations; 0 if there is none */
    record WellHistory(long wellId, long fingerprint, List<InstallationHistory> installations) {
        static WellHistory of(long wellId, List<InstallationHistory> installations) {
            UUID hash = UUID.nameUUIDFromBytes(SummaryJson.text(installations).getBytes(StandardCharsets.UTF_8));
            return new WellHistory(wellId, installations.isEmpty() ? 0 : hash.getMostSignificantBits(), installations);
        }
    }

    private record HistorySource(InstallationHistories histories) implements DerivedTable.Source {
        @Override
        public List<WellHistory> rowsOf(List<Well> wells, Edition edition) {
            Map<Long, List<InstallationHistory>> byWell = histories.of(wells, edition.asOf()).stream()
                    .collect(Collectors.groupingBy(history -> history.place().wellId()));
            return wells.stream()
                    .map(well -> WellHistory.of(well.id, byWell.getOrDefault(well.id, List.of())))
                    .toList();
        }

        @Override
        public WellHistory rowOfFailure(long wellId) {
            return WellHistory.of(wellId, List.of());
        }
    }

    private final Refresher refresher;
    private final SummarySql sql;
    private final DerivedTable table;

    StoredHistories(Refresher refresher, SummarySql sql, InstallationHistories histories) {
        this.refresher = refresher;
        this.sql = sql;
        this.table = refresher.table(DerivedTable.HISTORIES, new HistorySource(histories));
    }

    /** As {@link Refresher#refresh}. */
    Map<Long, Instant> refresh(Edition edition) {
        return refresher.refresh(table, edition);
    }

    /** As {@link Refresher#refreshUnlessNegligible}. */
    void refreshForPrior(Edition edition) {
        refresher.refreshUnlessNegligible(table, edition);
    }

    /** Of all the wells' histories as they are stored. */
    long fingerprint(Edition edition) {
        return sql.list(
                        "select bit_xor(fingerprint)" + OF_EDITION,
                        row -> row.getLong(1),
                        edition.name(),
                        table.method())
                .get(0);
    }

    static long fingerprint(Map<Long, WellHistory> wells) {
        return wells.values().stream().mapToLong(WellHistory::fingerprint).reduce(0, (one, other) -> one ^ other);
    }

    /** By well id. Only those are read that differ from the known ones. */
    Map<Long, WellHistory> read(Edition edition, Map<Long, WellHistory> known) {
        Map<Long, WellHistory> wells = new HashMap<>();
        List<Long> ids = new ArrayList<>();
        for (Map.Entry<Long, Long> stored : sql.list(
                "select well_id, fingerprint" + OF_EDITION,
                row -> Map.entry(row.getLong(1), row.getLong(2)),
                edition.name(),
                table.method())) {
            WellHistory same = known.get(stored.getKey());
            if (same != null && same.fingerprint() == stored.getValue()) {
                wells.put(same.wellId(), same);
            } else {
                ids.add(stored.getKey());
            }
        }
        for (int first = 0; first < ids.size(); first += WELLS_READ_AT_ONCE) {
            sql.list(
                            "select well_id, fingerprint, installations" + OF_EDITION + " and well_id = any (?)",
                            row -> new WellHistory(
                                    row.getLong(1),
                                    row.getLong(2),
                                    List.of(SummaryJson.read(row.getString(3), InstallationHistory[].class))),
                            edition.name(),
                            table.method(),
                            SummarySql.ids(ids.subList(first, Math.min(ids.size(), first + WELLS_READ_AT_ONCE))))
                    .forEach(well -> wells.put(well.wellId(), well));
        }
        return wells;
    }
}
