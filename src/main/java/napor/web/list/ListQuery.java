package napor.web.list;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.function.IntToLongFunction;
import java.util.stream.Collectors;
import napor.calc.Message;
import napor.web.Address;
import napor.web.Redirect;
import napor.web.Refusal;
import napor.web.Typed;
import org.jspecify.annotations.Nullable;

/** A list's search, filters, sorting and page, all of which live in its address. */
public record ListQuery(Address address) {
    public static final int PAGE_SIZE = 50;
    private static final int MOST_WORDS = 8;
    /** A stored list is counted this many rows past the start of the page. */
    private static final int COUNTED_AHEAD = 500;
    /** A stored list is exported from memory. */
    private static final int MOST_EXPORTED = 20_000;

    public ListQuery {
        address = address.with(Redirect.NOTICE, null).with("lang", null);
    }

    public @Nullable String filter(String name) {
        return Typed.text(address.parameter(name));
    }

    public String search() {
        return Objects.requireNonNullElse(filter("q"), "");
    }

    /** The search's words in lower case. A row must have them all, but for those that only say that a well's number follows. */
    public List<String> words() {
        return search().toLowerCase(Locale.ROOT)
                .replaceAll("[\\s,]+", "\n")
                .lines()
                .filter(word -> !word.matches("|скв\\.?|скважина|well|№|#"))
                .limit(MOST_WORDS)
                .toList();
    }

    /** The column's name; {@code sort=-date} is descending. */
    public String sort() {
        return Objects.requireNonNullElse(filter("sort"), "").replaceFirst("^-", "");
    }

    public boolean descending() {
        String sort = filter("sort");
        return sort != null && sort.startsWith("-");
    }

    /** Counted from one. */
    public int page() {
        return Objects.requireNonNullElse(Typed.whole("page", filter("page"), 1, 1_000_000), 1L)
                .intValue();
    }

    /** Whether the whole list is asked for as a file. */
    public boolean export() {
        return filter("format") != null;
    }

    public int offset() {
        return export() ? 0 : (page() - 1) * PAGE_SIZE;
    }

    public int limit() {
        return export() ? Integer.MAX_VALUE : PAGE_SIZE;
    }

    /** The size of a list that is read from the database, given a count that stops at a number. Too long an export is refused. */
    public Count count(IntToLongFunction upTo) {
        int most = export() ? MOST_EXPORTED : offset() + COUNTED_AHEAD;
        long found = upTo.applyAsLong(most + 1);
        if (export() && found > most) {
            throw Refusal.of(Refusal.BAD_INPUT, Message.of("list.tooLongToExport", most));
        }
        return new Count(Math.min(found, most), found > most);
    }

    public record Count(long total, boolean more) {
        /** The same on every page of a list. */
        public boolean isLong() {
            return total >= COUNTED_AHEAD;
        }

        public Slice with(Table page) {
            return new Slice(page, total, more);
        }
    }

    /** The part of a list that this page shows. */
    public <T> List<T> pageOf(List<T> all) {
        int first = Math.min(offset(), all.size());
        return all.subList(first, first + Math.min(limit(), all.size() - first));
    }

    /** Searches, sorts and pages a list that is whole in memory. */
    public Slice slice(Table whole) {
        List<String> words = words();
        int sorted = whole.columns().stream().map(Table.Column::name).toList().indexOf(sort());
        List<List<Cell>> found = words.isEmpty()
                ? whole.rows()
                : whole.rows().stream().filter(row -> hasAll(row, words)).toList();
        List<List<Cell>> leading = sorted >= 0 && !sort().isEmpty() ? leading(found, sorted) : found;
        return new Slice(new Table(whole.columns(), pageOf(leading)), found.size());
    }

    private record Ranked(@Nullable Object value, int place) {}

    /** The rows up to this page's end, in order of a column. The rest are left unsorted. */
    private List<List<Cell>> leading(List<List<Cell>> rows, int column) {
        Comparator<Object> ascending = ListQuery::compare;
        Comparator<Ranked> order = Comparator.comparing(
                        Ranked::value, Comparator.nullsLast(descending() ? ascending.reversed() : ascending))
                .thenComparingInt(Ranked::place);
        PriorityQueue<Ranked> kept = new PriorityQueue<>(order.reversed());
        long wanted = (long) offset() + limit();
        for (int place = 0; place < rows.size(); place++) {
            Ranked row = new Ranked(rows.get(place).get(column).value(), place);
            if (kept.size() < wanted) {
                kept.add(row);
            } else if (order.compare(row, kept.element()) < 0) {
                kept.remove();
                kept.add(row);
            }
        }
        return kept.stream().sorted(order).map(row -> rows.get(row.place())).toList();
    }

    private static boolean hasAll(List<Cell> row, List<String> words) {
        String text =
                row.stream().map(Cell::text).collect(Collectors.joining(" ")).toLowerCase(Locale.ROOT);
        return words.stream().allMatch(text::contains);
    }

    private static int compare(Object one, Object other) {
        if (one instanceof Number a && other instanceof Number b) {
            return Double.compare(a.doubleValue(), b.doubleValue());
        } else if (one instanceof Enum<?> a && other instanceof Enum<?> b) {
            return a.getDeclaringClass() == b.getDeclaringClass() ? compareConstants(a, b) : 0;
        }
        // Dates print as ISO 8601, which sorts as text.
        return NaturalOrder.OF_TEXT.compare(one.toString(), other.toString());
    }

    private static int compareConstants(Enum<?> one, Enum<?> other) {
        List<?> declared = List.of(one.getDeclaringClass().getEnumConstants());
        return Integer.compare(declared.indexOf(one), declared.indexOf(other));
    }
}
