package napor.condition.fleet;

import io.quarkus.arc.Arc;
import jakarta.inject.Provider;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import napor.calc.Message;
import napor.web.Address;
import napor.web.Traffic;
import napor.web.Visitor;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Decides which stale rows a request works out for itself, and which it leaves to the {@link SummaryJob}. */
@Singleton
public class Refresher {
    /** So that a large fleet's logs are never in memory at once, and nobody waits long for another's batch. */
    static final int WELLS_AT_ONCE = 50;

    /** A page refreshes up to so many wells, which takes a second or two. */
    static final int FEW_WELLS = 100;

    private static final int NEGLIGIBLE_WELLS = 10;

    /** Other days than today, of which the least lately used is dropped. */
    static final int EDITIONS_KEPT = 15;

    private static final Pattern DOCUMENT = Pattern.compile(".*(/report|\\.\\w+)/?");

    private final SummarySql sql;
    private final FleetWells wells;
    private final Visitor visitor;
    private final Provider<Boolean> jobRuns;
    private final String method;

    private final OtherDaysTurn otherDays = new OtherDaysTurn();

    Refresher(
            SummarySql sql,
            FleetWells wells,
            Visitor visitor,
            @ConfigProperty(name = "napor.warm-up") Provider<Boolean> jobRuns,
            @ConfigProperty(name = "quarkus.application.version") String release) {
        this.sql = sql;
        this.wells = wells;
        this.visitor = visitor;
        this.jobRuns = jobRuns;
        this.method = release + "/" + WellSummary.METHOD;
    }

    /** Its owner keeps it. */
    public DerivedTable table(String name, DerivedTable.Source source) {
        return new DerivedTable(name, method, source, sql);
    }

    /** For every well. Gives, by well id, when each row that was left stale had been worked out. */
    public Map<Long, Instant> refresh(DerivedTable table, Edition edition) {
        keep(edition);
        List<StaleRow> stale = table.staleRows(edition, WellQuery.WHOLE_FLEET);
        List<StaleRow> due = stale.isEmpty() || !mayLag(edition) ? stale : dueOnAPage(stale);
        inBatches(edition, due, batch -> table.refresh(edition, batch));
        return outdated(stale, due);
    }

    /**
     * For what all of a table's rows teach together. A few wells hardly move that in a large fleet, so a page leaves them to
     * the job, and does not take the longer for the fleet's size.
     */
    public void refreshUnlessNegligible(DerivedTable table, Edition edition) {
        if (!mayLag(edition)
                || wells.count(WellQuery.WHOLE_FLEET) <= FEW_WELLS
                || table.staleRows(edition, WellQuery.WHOLE_FLEET).size() > NEGLIGIBLE_WELLS) {
            refresh(table, edition);
        }
    }

    /** Has the page say that it shows figures which were worked out at these times, and await their refresh. */
    public void tellOfOutdated(Collection<Instant> times) {
        if (!times.isEmpty()) {
            visitor.caution(Message.of("summary.outdated", times.size(), Collections.min(times)));
        }
    }

    /** For work on another day than today. */
    public <T> T inTurn(Supplier<T> work) {
        return otherDays.take(work);
    }

    /** Only a page of today may, in a fleet of more than one batch: never the API, a form, a document or a file. */
    boolean mayLag(Edition edition) {
        if (!jobRuns.get() || !edition.isToday() || !hasVisitor() || !visitor.isBrowsing()) {
            return false;
        }
        Address address = visitor.address();
        return address.parameter("format") == null
                && !DOCUMENT.matcher(address.path()).matches()
                && wells.count(WellQuery.WHOLE_FLEET) > WELLS_AT_ONCE;
    }

    /** What has no figures yet, and the most pressing of the rest while they are few. Routine changes never end. */
    static List<StaleRow> dueOnAPage(List<StaleRow> stale) {
        for (Staleness least : List.of(Staleness.FLEET_WIDE, Staleness.WRITTEN)) {
            List<StaleRow> due = atLeast(least, stale);
            if (due.stream().filter(row -> row.why() != Staleness.MISSING).count() <= FEW_WELLS) {
                return due;
            }
        }
        return atLeast(Staleness.MISSING, stale);
    }

    static Map<Long, Instant> outdated(List<StaleRow> stale, List<StaleRow> refreshed) {
        Map<Long, Instant> left = new HashMap<>();
        stale.stream()
                .filter(row -> row.why() != Staleness.MISSING)
                .forEach(row -> left.put(row.wellId(), Objects.requireNonNull(row.refreshedAt())));
        refreshed.forEach(row -> left.remove(row.wellId()));
        return left;
    }

    /** Notes that an edition is in use. */
    void keep(Edition edition) {
        if (!edition.isToday()) {
            sql.write(session -> {
                session.update(
                        "insert into summary_edition (name) values (?) on conflict (name) do update set used_at = now()",
                        edition.name());
                session.update("""
                        delete from summary_edition where name in (
                            select name from summary_edition where name <> ? order by used_at desc offset ?)""", Edition.TODAY, EDITIONS_KEPT);
            });
        }
    }

    void inBatches(Edition edition, List<StaleRow> rows, Consumer<List<StaleRow>> work) {
        List<List<StaleRow>> batches = IntStream.iterate(
                        0, first -> first < rows.size(), first -> first + WELLS_AT_ONCE)
                .mapToObj(first -> rows.subList(first, Math.min(rows.size(), first + WELLS_AT_ONCE)))
                .toList();
        if (edition.isToday()) {
            boolean givesWay = !hasVisitor() || !visitor.signedIn();
            for (int index = 0; index < batches.size(); index++) {
                if (givesWay && index > 0) {
                    Traffic.giveWay();
                }
                work.accept(batches.get(index));
            }
        } else if (!batches.isEmpty()) {
            inTurn(() -> {
                keep(edition);
                OtherDaysTurn.share(batches, work);
                return edition;
            });
        }
    }

    private static List<StaleRow> atLeast(Staleness least, List<StaleRow> rows) {
        return rows.stream().filter(row -> row.why().level >= least.level).toList();
    }

    private static boolean hasVisitor() {
        return Arc.container().requestContext().isActive();
    }
}
