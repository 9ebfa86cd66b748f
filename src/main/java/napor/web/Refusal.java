package napor.web;

import java.util.List;
import napor.calc.Message;

/** A request that cannot be carried out, with every reason. It rolls the transaction back. */
public final class Refusal extends RuntimeException {
    public static final int FORBIDDEN = 403;
    public static final int NOT_FOUND = 404;
    public static final int CONFLICT = 409;
    public static final int TOO_LARGE = 413;
    public static final int BAD_INPUT = 422;

    private final int status;
    private final List<Problem> problems;

    public Refusal(int status, List<Problem> problems) {
        super(problems.stream().limit(5).toList().toString());
        this.status = status;
        this.problems = List.copyOf(problems);
    }

    public static Refusal badInput(List<Problem> problems) {
        return new Refusal(BAD_INPUT, problems);
    }

    public static Refusal badInput(String column, Message message) {
        return badInput(List.of(Problem.in(column, message)));
    }

    public static Refusal of(int status, Message message) {
        return new Refusal(status, List.of(Problem.of(message)));
    }

    public static Refusal notFound() {
        return of(NOT_FOUND, Message.of("error.404"));
    }

    public int status() {
        return status;
    }

    public List<Problem> problems() {
        return problems;
    }
}
