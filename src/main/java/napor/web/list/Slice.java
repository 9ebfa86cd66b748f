package napor.web.list;

import napor.web.Address;

/**
 * The rows of one page of a list, and how many the whole list has.
 *
 * @param more whether the count stopped at {@code total}
 */
public record Slice(Table table, long total, boolean more) {
    public Slice(Table table, long total) {
        this(table, total, false);
    }

    /** As {@link Table#carrying}. */
    public Slice carrying(Address here, String... names) {
        return new Slice(table.carrying(here, names), total, more);
    }
}
