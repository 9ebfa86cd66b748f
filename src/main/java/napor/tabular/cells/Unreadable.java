package napor.tabular.cells;

import java.util.List;
import napor.calc.Message;
import napor.web.Problem;
import napor.web.Refusal;

/** The refusals of a file as a whole. */
public final class Unreadable {
    private Unreadable() {}

    public static Refusal tooLarge(long limitBytes) {
        return Refusal.of(Refusal.TOO_LARGE, Message.of("import.file.tooLarge", limitBytes / FileLimits.MEGABYTE));
    }

    static Refusal unpacksTooLarge(long limitBytes) {
        return Refusal.of(
                Refusal.TOO_LARGE, Message.of("import.file.unpacksTooLarge", limitBytes / FileLimits.MEGABYTE));
    }

    public static Refusal tooManyRows(FileLimits limits) {
        return Refusal.of(Refusal.TOO_LARGE, Message.of("import.file.tooManyRows", limits.rows()));
    }

    static Refusal tooManyColumns(int row) {
        return pastLimitAt(row, Message.of("import.file.tooManyColumns", FileLimits.COLUMNS));
    }

    static Refusal pastLimitAt(int row, Message message) {
        return new Refusal(Refusal.TOO_LARGE, List.of(new Problem(row, null, message)));
    }

    static Refusal damaged() {
        return because(Message.of("import.file.damaged"));
    }

    static Refusal encrypted() {
        return because(Message.of("import.file.encrypted"));
    }

    static Refusal notATable(String format) {
        return because(Message.of("import.file.notATable", format));
    }

    static Refusal because(Message message) {
        return Refusal.of(Refusal.BAD_INPUT, message);
    }

    static Refusal at(int row, Message message) {
        return Refusal.badInput(List.of(new Problem(row, null, message)));
    }

    /** Parsers of office formats fail on a damaged file with any exception at all. */
    static Refusal from(Exception failure) {
        return failure instanceof Refusal refusal ? refusal : damaged();
    }
}
