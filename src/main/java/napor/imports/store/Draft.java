package napor.imports.store;

import java.util.List;
import napor.calc.Message;
import napor.imports.rows.Row;
import napor.records.Stored;
import napor.web.Problem;
import org.jspecify.annotations.Nullable;

/**
 * A record as an import would leave it. It is not saved.
 *
 * @param stored the record with the same key, if there is one
 * @param rows the file's rows that gave it
 * @param points the row of each of its points or steps
 */
public record Draft<E extends Stored>(
        E record, @Nullable E stored, List<Row> rows, List<Row> points, List<Object> pointValues) {
    /** The point or step that one of {@link #points} gave. */
    public Object pointOf(Row row) {
        return pointValues.get(points.indexOf(row));
    }

    /** About the record as a whole, at the row that gives the column. */
    public Problem problem(@Nullable String column, Message message) {
        Row giving = rows.stream()
                .filter(row -> column != null && row.value(column) != null)
                .findFirst()
                .orElse(rows.get(0));
        return giving.problem(column, message);
    }

    /** About one of its points, counted from 0. */
    public Problem problem(int point, @Nullable String column, Message message) {
        return point < points.size() ? points.get(point).problem(column, message) : problem(column, message);
    }

    /** A form's problem, which counts points from 1, as the file's. */
    Problem inFile(Problem problem) {
        return problem.row() == null
                ? problem(problem.column(), problem.message())
                : problem(problem.row() - 1, problem.column(), problem.message());
    }
}
