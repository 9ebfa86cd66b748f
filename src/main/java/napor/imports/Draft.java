package napor.imports;

import java.util.List;
import napor.calc.Message;
import napor.records.Stored;
import napor.records.Submission;
import napor.tabular.rows.Row;
import napor.tabular.values.FileUnit;
import napor.web.Problem;
import org.jspecify.annotations.Nullable;

/**
 * A record as an import would leave it. It is not saved.
 *
 * @param stored the record with the same key, if there is one
 * @param rows the file's rows that gave it
 * @param points the row of each of its points or steps; empty if the file gives none
 */
public record Draft<E extends Stored>(E record, @Nullable E stored, List<Row> rows, List<Row> points, ImportRun run)
        implements Submission<E> {

    @Override
    public void refuse(Problem problem) {
        run.error(inFile(problem));
    }

    @Override
    public void doubt(Problem problem) {
        run.warn(inFile(problem));
    }

    /** The unit that a column of a point, counted from 0, was read in. */
    public FileUnit unitOf(int point, String column, FileUnit otherwise) {
        return point < points.size() ? points.get(point).unitOf(column, otherwise) : otherwise;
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
    private Problem problem(int point, @Nullable String column, Message message) {
        return point < points.size() ? points.get(point).problem(column, message) : problem(column, message);
    }

    /** A form's problem, which counts points from 1, as the file's. */
    private Problem inFile(Problem problem) {
        return problem.row() == null
                ? problem(problem.column(), problem.message())
                : problem(problem.row() - 1, problem.column(), problem.message());
    }
}
