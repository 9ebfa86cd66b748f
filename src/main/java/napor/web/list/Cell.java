package napor.web.list;

import org.jspecify.annotations.Nullable;

/**
 * A cell of a table.
 *
 * @param value what it sorts and exports as: text, a number, a date or a month; null if there is no data
 * @param badge the style of a badge to draw the text in, or empty
 */
public record Cell(
        String text, @Nullable Object value, @Nullable String href, String badge) {
    public static final Cell EMPTY = new Cell("", null, null, "");

    public static Cell of(@Nullable String text) {
        return text == null ? EMPTY : of(text, text);
    }

    public static Cell of(String text, @Nullable Object value) {
        return new Cell(text, value, null, "");
    }

    public Cell linkedTo(String address) {
        return new Cell(text, value, address, badge);
    }

    public Cell inBadge(String style) {
        return new Cell(text, value, href, style);
    }
}
