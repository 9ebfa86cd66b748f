package napor.calc.books;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;

/**
 * A well's screened book, oldest month first.
 *
 * @param steps the months from which the kWh/m³ stands at another level, with no change of pump on record
 * @param standingShare of the pump's energy, drawn whatever the volume, as on a converter
 * @param scatter of a month's kWh/m³, as a share of it
 * @param followsDemand whether the book shows a pump that runs all day
 */
public record MeterBook(
        List<ScreenedMonth> months,
        List<BookDoubt> doubts,
        List<YearMonth> steps,
        double standingShare,
        double scatter,
        boolean followsDemand) {

    public static final MeterBook NONE = new MeterBook(List.of(), List.of(), List.of(), 0, 0, false);

    /** The months that had ended before a day. */
    public MeterBook before(LocalDate day) {
        YearMonth first = YearMonth.from(day);
        return new MeterBook(
                months.stream().filter(month -> month.month().isBefore(first)).toList(),
                doubts,
                steps.stream().filter(first::isAfter).toList(),
                standingShare,
                scatter,
                followsDemand);
    }

    public boolean has(BookFault fault) {
        return doubts.stream().anyMatch(doubt -> doubt.kind() == fault);
    }

    /** Why the book's last months say nothing of efficiency, if they do not. */
    public Optional<BookDoubt> objection() {
        BookFault last = months.isEmpty() ? null : months.get(months.size() - 1).fault();
        return doubts.stream().filter(doubt -> doubt.kind() == last).reduce((earlier, later) -> later);
    }
}
