package napor.backup;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What an archive holds. It is stored as JSON, so its names are part of the format.
 *
 * @param schemaVersion the last migration of the database that it was made from
 * @param tables each partitioned table before its partitions
 * @param rows by table; a partitioned table has none of its own
 */
public record Manifest(
        int format,
        int schemaVersion,
        String madeAt,
        List<Table> tables,
        Map<String, Long> rows,
        List<Sequence> sequences) {
    static final int FORMAT = 1;

    /** The last three are in PostgreSQL's own words, and null where they do not apply. */
    public record Table(
            String name,
            List<Column> columns,
            @Nullable String parent,
            @Nullable String bounds,
            @Nullable String partitionKey,
            @Nullable String options) {
        boolean holdsRows() {
            return partitionKey == null;
        }

        String entry() {
            return "tables/" + URLEncoder.encode(name, StandardCharsets.UTF_8) + ".tsv";
        }

        /** As COPY names it. */
        String withColumns() {
            return quoted(name)
                    + columns.stream()
                            .map(column -> quoted(column.name()))
                            .collect(Collectors.joining(", ", " (", ")"));
        }
    }

    public record Column(String name, String type) {}

    public record Sequence(String name, long lastValue, boolean called) {}

    public long totalRows() {
        return rows.values().stream().mapToLong(Long::longValue).sum();
    }

    static String quoted(String name) {
        return '"' + name.replace("\"", "\"\"") + '"';
    }
}
