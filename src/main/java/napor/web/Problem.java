package napor.web;

import java.util.List;
import napor.calc.Message;
import org.jspecify.annotations.Nullable;

/**
 * One thing wrong with, or doubtful about, what the user gave.
 *
 * @param row the line or sheet row as the user sees it; in a form, the number of the point or step
 * @param column the heading as the user wrote it, or the name of the field or parameter
 */
public record Problem(@Nullable Integer row, @Nullable String column, Message message) {
    /** As the API gives it. */
    public record Worded(@Nullable Integer row, @Nullable String column, String message) {}

    public static List<Worded> worded(List<Problem> problems, Texts texts) {
        return problems.stream()
                .map(problem -> new Worded(problem.row, problem.column, texts.of(problem.message)))
                .toList();
    }

    public static Problem of(Message message) {
        return new Problem(null, null, message);
    }

    public static Problem in(String column, Message message) {
        return new Problem(null, column, message);
    }
}
