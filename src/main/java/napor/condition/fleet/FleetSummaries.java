package napor.condition.fleet;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import napor.condition.Conditions;
import napor.condition.Forecaster;
import napor.condition.WellCondition;
import napor.registry.Well;
import napor.web.Today;

/** Where a page of many wells gets its figures. */
@Singleton
public class FleetSummaries {
    private final Refresher refresher;
    private final PriorDrift drift;
    private final Forecaster forecaster;
    private final SummarySql sql;
    private final DerivedTable table;

    private record Source(Conditions conditions, Summariser summariser) implements DerivedTable.Source {
        @Override
        public List<WellSummary> rowsOf(List<Well> wells, Edition edition) {
            List<WellCondition> read = conditions.of(wells, edition.asOf());
            List<WellSummary> summaries = summariser.of(read, edition);
            for (int index = 0; index < read.size(); index++) {
                PriorDrift.note(read.get(index), summaries.get(index));
            }
            return summaries;
        }

        @Override
        public WellSummary rowOfFailure(long wellId) {
            return summariser.ofFailure(wellId);
        }
    }

    FleetSummaries(
            Refresher refresher,
            PriorDrift drift,
            Forecaster forecaster,
            SummarySql sql,
            Conditions conditions,
            Summariser summariser) {
        this.refresher = refresher;
        this.drift = drift;
        this.forecaster = forecaster;
        this.sql = sql;
        this.table = refresher.table(DerivedTable.SUMMARIES, new Source(conditions, summariser));
    }

    /** The query picks wells by their cards. If some summaries are left stale, the page says so. */
    public SummaryList of(Edition edition, WellQuery wells) {
        refresher.keep(edition);
        List<StaleRow> stale;
        List<StaleRow> due;
        if (refresher.mayLag(edition)) {
            stale = table.staleRows(edition, wells);
            if (!Refresher.dueOnAPage(stale).isEmpty() && drift.mark(edition, Staleness.FLEET_WIDE)) {
                stale = table.staleRows(edition, wells);
            }
            due = Refresher.dueOnAPage(stale);
        } else {
            drift.mark(edition, Staleness.ROUTINE);
            stale = table.staleRows(edition, wells);
            due = stale;
        }
        refresher.inBatches(edition, due, batch -> refresh(edition, batch));
        Map<Long, Instant> outdated = Refresher.outdated(stale, due);
        refresher.tellOfOutdated(outdated.values());
        return new SummaryList(sql, edition, wells, outdated);
    }

    /** All of today's, the most pressing first. It also has the fleet's prior ready for the wells' own pages. */
    void catchUp() {
        Edition today = Edition.of(Today.date());
        forecaster.priors(today.asOf());
        drift.mark(today, Staleness.ROUTINE);
        List<StaleRow> stale = table.staleRows(today, WellQuery.WHOLE_FLEET).stream()
                .sorted(Comparator.comparing(StaleRow::why).reversed())
                .toList();
        refresher.inBatches(today, stale, batch -> {
            if (today.asOf().equals(Today.date())) {
                refresh(today, batch);
            }
        });
    }

    private void refresh(Edition edition, List<StaleRow> batch) {
        drift.watching(edition, () -> table.refresh(edition, batch));
    }
}
