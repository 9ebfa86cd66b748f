package napor.tabular.cells;

import java.util.List;
import napor.calc.Message;
import napor.web.Problem;
import napor.web.Refusal;
import org.jspecify.annotations.Nullable;

/** The refusals of a file as a whole. */
public final class Unreadable {
    /** The key of the refusal of a picture, which can still be kept as an attachment. */
    public static final String SCAN = "import.file.scan";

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

    static Refusal tooManyColumns(@Nullable Integer row) {
        return pastLimitAt(row, Message.of("import.file.tooManyColumns", FileLimits.COLUMNS));
    }

    static Refusal longLine(@Nullable Integer row) {
        return pastLimitAt(row, Message.of("import.file.longLine", FileLimits.LINE_CHARACTERS));
    }

    static Refusal tooManySheets() {
        return Refusal.of(Refusal.TOO_LARGE, Message.of("import.file.tooManySheets", FileLimits.SHEETS));
    }

    static Refusal scan(String format) {
        return because(Message.of(SCAN, format));
    }

    private static Refusal pastLimitAt(@Nullable Integer row, Message message) {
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

    /** Parsers of office formats fail on a damaged file with any exception at all, or by endless recursion. */
    static Refusal from(Throwable failure) {
        return failure instanceof Refusal refusal ? refusal : damaged();
    }
}
