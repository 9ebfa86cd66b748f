package napor.calc.books;

import java.time.YearMonth;
import napor.calc.Message;
import org.jspecify.annotations.Nullable;

/** Something in a book that cannot be taken as written. The month is null where it is of the whole book. */
public record BookDoubt(BookFault kind, @Nullable YearMonth month, Message words) {}
