package napor.calc.books;

import napor.calc.Message;
import org.jspecify.annotations.Nullable;
import java.time.YearMonth;

/** Something in a book that cannot be taken as written. The month is null where it is of the whole book. */
public record BookDoubt(BookFault kind, @Nullable YearMonth month, Message words) {}
