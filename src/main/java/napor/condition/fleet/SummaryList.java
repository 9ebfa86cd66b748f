package napor.condition.fleet;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import napor.database.Session;
import org.jspecify.annotations.Nullable;

/** The summaries of some wells on one day, as fresh as the request needs them, to be queried. */
public final class SummaryList {
    private static final String FROM = FleetWells.FROM
            + " join well_summary s on s.well_id = w.id and s.edition = ? and s.method is not null where ";

    /** A JSON column, and the record that it holds. */
    public record Part<T extends Record>(String column, Class<T> type) {}

    /** A well with its figures, and when they were worked out if they await their refresh. */
    public record Row<T>(
            FleetWell well, T figures, @Nullable Instant outdatedSince) {}

    public record CountedRows<T>(List<Row<T>> rows, long total) {}

    private final SummarySql sql;
    private final Edition edition;
    private final WellQuery query;
    private final Map<Long, Instant> outdated;

    SummaryList(SummarySql sql, Edition edition, WellQuery query, Map<Long, Instant> outdated) {
        this.sql = sql;
        this.edition = edition;
        this.query = query;
        this.outdated = outdated;
    }

    public SummaryList where(String condition, Object... values) {
        return with(wells -> wells.where(condition, values));
    }

    public SummaryList sortedBy(String expression, boolean descending) {
        return with(wells -> wells.sortedBy(expression, descending));
    }

    public SummaryList range(int offset, int limit) {
        return with(wells -> wells.range(offset, limit));
    }

    /** The wells that have this part. */
    public SummaryList having(Part<?> part) {
        return where("s." + part.column() + " is not null");
    }

    public List<FleetWell> wells() {
        return select(FleetWells.COLUMNS, query.orderAndRange(), FleetWells::read);
    }

    public long count() {
        return select("count(*)", "", row -> row.getLong(1)).get(0);
    }

    /** Without the wells that lack this part. */
    public <T extends Record> List<Row<T>> rows(Part<T> part) {
        return having(part)
                .select(FleetWells.COLUMNS + ", s." + part.column(), query.orderAndRange(), row -> read(row, part));
    }

    /** The same with the count of all ranges, for one pass over the fleet and not two. */
    public <T extends Record> CountedRows<T> countedRows(Part<T> part) {
        List<Map.Entry<Row<T>, Long>> found = having(part)
                .select(
                        FleetWells.COLUMNS + ", s." + part.column() + ", count(*) over () total",
                        query.orderAndRange(),
                        row -> Map.entry(read(row, part), row.getLong("total")));
        return new CountedRows<>(
                found.stream().map(Map.Entry::getKey).toList(),
                found.isEmpty() ? having(part).count() : found.get(0).getValue());
    }

    private <T extends Record> Row<T> read(ResultSet row, Part<T> part) throws SQLException {
        FleetWell well = FleetWells.read(row);
        return new Row<>(well, SummaryJson.read(row.getString(part.column()), part.type()), outdated.get(well.id()));
    }

    public <T extends Record> List<T> figures(Part<T> part) {
        return rows(part).stream().map(Row::figures).toList();
    }

    /** For totals. {@code rest} follows the conditions, as a {@code group by} does. */
    public <T> List<T> select(String columns, String rest, Session.Reader<T> reader) {
        return sql.list(
                "select " + columns + FROM + query.condition() + " " + rest,
                reader,
                query.argumentsAfter(edition.name()));
    }

    /** The same with one more source of rows, such as a lateral join. */
    public <T> List<T> selectWith(String source, String columns, String rest, Session.Reader<T> reader) {
        return sql.list(
                "select " + columns + FROM.replace(" where ", " " + source + " where ") + query.condition() + " "
                        + rest,
                reader,
                query.argumentsAfter(edition.name()));
    }

    private SummaryList with(UnaryOperator<WellQuery> change) {
        return new SummaryList(sql, edition, change.apply(query), outdated);
    }
}
