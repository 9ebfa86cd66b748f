package napor.condition.fleet;

import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import napor.registry.Provenance;
import napor.registry.Well.WellStatus;

/** Lists wells by their cards alone, with no figure worked out. */
@Singleton
public class FleetWells {
    public static final String COLUMNS = "w.id, w.number, w.status, w.intake_id, i.name, i.provenance";
    static final String FROM = " from well w join intake i on i.id = w.intake_id";

    private final SummarySql sql;

    FleetWells(SummarySql sql) {
        this.sql = sql;
    }

    public List<FleetWell> list(WellQuery query) {
        return sql.list(
                "select " + COLUMNS + FROM + " where " + query.condition() + query.orderAndRange(),
                FleetWells::read,
                query.argumentsAfter());
    }

    public long count(WellQuery query) {
        return sql.list(
                        "select count(*) from well w where " + query.condition(),
                        row -> row.getLong(1),
                        query.argumentsAfter())
                .get(0);
    }

    /** From a row that has the {@link #COLUMNS}. */
    public static FleetWell read(ResultSet row) throws SQLException {
        String status = row.getString("status");
        String provenance = row.getString("provenance");
        return new FleetWell(
                row.getLong("id"),
                row.getString("number"),
                status == null ? null : WellStatus.valueOf(status),
                row.getLong("intake_id"),
                row.getString("name"),
                provenance == null ? null : Provenance.valueOf(provenance));
    }
}
