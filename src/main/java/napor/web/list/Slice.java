package napor.web.list;

/** The rows of one page of a list, and how many the whole list has. */
public record Slice(Table table, long total) {}
