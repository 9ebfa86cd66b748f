package napor.web.list;

import java.util.List;
import java.util.Map;
import java.util.Set;
import napor.calc.Message;
import napor.web.Link;
import napor.web.form.Control;
import org.jspecify.annotations.Nullable;

/**
 * Everything that the list frame draws.
 *
 * @param actions buttons beside the title; the first is the main one
 * @param whenEmpty what to do next, if the list has no rows even unfiltered
 */
public record ListPage(
        Message title, ListQuery query, Slice slice, List<Control> filters, List<Link> actions, Message whenEmpty) {
    private static final Set<String> NOT_FILTERS = Set.of("sort", "page");

    public boolean filtered() {
        return !NOT_FILTERS.containsAll(query.address().parameters().keySet());
    }

    /** A required filter narrows a list even when the address names none, so it is offered on an empty one too. */
    public boolean offersSearch() {
        return slice.total() > 0 || filtered() || filters.stream().anyMatch(Control::mandatory);
    }

    /** Parameters that the search form must carry along, since it has no field for them. */
    public List<Map.Entry<String, String>> carried() {
        return query.address().with("q", null).with("page", null).parameters().entrySet().stream()
                .filter(parameter ->
                        filters.stream().noneMatch(filter -> filter.name().equals(parameter.getKey())))
                .toList();
    }

    public String sortedBy(Table.Column column) {
        boolean reverse = column.name().equals(query.sort()) && !query.descending();
        return query.address()
                .with("page", null)
                .with("sort", (reverse ? "-" : "") + column.name())
                .toString();
    }

    public List<Table.Column> sortable() {
        return slice.table().columns().stream()
                .filter(column -> !column.name().isEmpty())
                .toList();
    }

    /** The column's {@code aria-sort}. */
    public String order(Table.Column column) {
        if (column.name().isEmpty() || !column.name().equals(query.sort())) {
            return "none";
        }
        return query.descending() ? "descending" : "ascending";
    }

    public String exported(String format) {
        return query.address().with("page", null).with("format", format).toString();
    }

    public long first() {
        return query.offset() + 1L;
    }

    public long last() {
        return (long) query.offset() + slice.table().rows().size();
    }

    public @Nullable String previous() {
        return query.page() > 1 ? query.address().with("page", query.page() - 1).toString() : null;
    }

    public @Nullable String next() {
        return last() < slice.total()
                ? query.address().with("page", query.page() + 1).toString()
                : null;
    }
}
