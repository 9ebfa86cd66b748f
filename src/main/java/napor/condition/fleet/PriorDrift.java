package napor.condition.fleet;

import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import napor.calc.forecast.Forecast;
import napor.calc.forecast.Prior;
import napor.calc.wear.Prognosis;
import napor.condition.Forecaster;
import napor.condition.WellCondition;
import napor.condition.wear.InstallationWear;

/**
 * Each forecast learns from the whole fleet, so one well's survey moves the others' a little. A summary holds the prior
 * that it was made under, and goes stale when the fleet teaches something else.
 */
@Singleton
class PriorDrift {
    private final Forecaster forecaster;
    private final FleetWells wells;
    private final SummarySql sql;

    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record StoredPrior(long wellId, long installationId, double[] prior) {
        static StoredPrior read(ResultSet row) throws SQLException {
            return new StoredPrior(
                    row.getLong(1),
                    row.getLong(2),
                    Arrays.stream((Double[]) row.getArray(3).getArray())
                            .mapToDouble(Double::doubleValue)
                            .toArray());
        }
    }

    PriorDrift(Forecaster forecaster, FleetWells wells, SummarySql sql) {
        this.forecaster = forecaster;
        this.wells = wells;
        this.sql = sql;
    }

    static void note(WellCondition condition, WellSummary summary) {
        InstallationWear current = condition.current();
        Prognosis prognosis = condition.prognosis();
        if (current != null && prognosis != null && prognosis.expected() instanceof Forecast forecast) {
            summary.forecastInstallationId = current.installation().id;
            summary.prior = forecast.prior().coordinates();
        }
    }

    /** Marks the summaries whose prior has moved. False if the fleet's history is as it was at the last look. */
    boolean mark(Edition edition, Staleness why) {
        if (!sql.list(
                        "select name from summary_edition where name = ? and priors_checked = ?",
                        row -> row.getString(1),
                        edition.name(),
                        forecaster.fingerprint(edition.asOf()))
                .isEmpty()) {
            return false;
        }
        Forecaster.Priors priors = forecaster.priors(edition.asOf());
        // In a larger fleet any survey would else have every well worked out again.
        double allowed = wells.count(WellQuery.WHOLE_FLEET) <= Refresher.FEW_WELLS ? 0 : Prior.NEGLIGIBLE_DISTANCE;
        sql.write(session -> {
            List<Long> moved = session.list("""
                            select well_id, forecast_installation_id, prior from well_summary
                            where edition = ? and prior is not null and stale < ?""", StoredPrior::read, edition.name(), why.level).stream()
                    .filter(stored -> {
                        Prior now = priors.byInstallation().apply(stored.installationId());
                        return now == null || now.distanceTo(stored.prior()) > allowed;
                    })
                    .map(StoredPrior::wellId)
                    .toList();
            session.update(
                    "update well_summary set mark = nextval('summary_mark'), stale = ? where edition = ? and well_id = any (?)",
                    why.level,
                    edition.name(),
                    SummarySql.ids(moved));
            session.update("""
                    insert into summary_edition (name, priors_checked) values (?, ?)
                    on conflict (name) do update set priors_checked = excluded.priors_checked""", edition.name(), priors.fingerprint());
        });
        return true;
    }

    /** Runs a refresh. If the last look was at another history than the refresh saw, there must be a new look. */
    void watching(Edition edition, Runnable refresh) {
        long fingerprint = forecaster.priors(edition.asOf()).fingerprint();
        refresh.run();
        sql.write(session -> session.update(
                "update summary_edition set priors_checked = null where name = ? and priors_checked <> ?",
                edition.name(),
                fingerprint));
    }
}
