package napor.tabular.rows;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import napor.tabular.cells.TextEncoding;
import napor.web.Problem;
import org.jspecify.annotations.Nullable;

/** All that is wrong or doubtful in a file, gathered so that the user hears it at once. */
public final class Findings {
    /** Past so many errors the file is of another kind, and reading on only keeps the user waiting. */
    public static final int MOST = 1000;

    private final Set<Problem> errors = new LinkedHashSet<>();
    private final Set<Problem> warnings = new LinkedHashSet<>();
    private final Set<String> questions = new LinkedHashSet<>();
    private int errorCount;
    private @Nullable TextEncoding encoding;

    public void error(Problem problem) {
        errorCount++;
        if (!isFull()) {
            errors.add(problem);
        }
    }

    public void warn(Problem problem) {
        if (warnings.size() < MOST) {
            warnings.add(problem);
        }
    }

    /** An error that the correction named {@code key} would settle. Each is asked once. */
    public void ask(String key, Problem problem) {
        errorCount++;
        if (questions.add(key)) {
            errors.add(problem);
        }
    }

    /** Of the text file that is being read; null for a workbook or a document. */
    public @Nullable TextEncoding encoding() {
        return encoding;
    }

    void readIn(@Nullable TextEncoding found) {
        encoding = found;
    }

    public boolean hasErrors() {
        return !errors.isEmpty();
    }

    public boolean isFull() {
        return errors.size() >= MOST;
    }

    /** By row. The questions are among them. */
    public List<Problem> errors() {
        return byRow(errors);
    }

    public List<Problem> warnings() {
        return byRow(warnings);
    }

    /** The keys of the corrections that are asked for. */
    public Set<String> questions() {
        return questions;
    }

    /** With repeats, so that a row can tell whether it added any. */
    int errorCount() {
        return errorCount;
    }

    private static List<Problem> byRow(Set<Problem> problems) {
        return problems.stream()
                .sorted(Comparator.comparing((Problem problem) -> problem.row() == null ? 0 : problem.row()))
                .toList();
    }
}
