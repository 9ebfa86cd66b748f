package napor.records;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The CDI event that a record was written, or is about to be removed. It is fired inside the transaction, once for
 * each record of an import, with {@link Snapshots} of the values. Nothing before is a creation; nothing after, a
 * deletion.
 */
public record RecordChanged(
        Stored record,
        @Nullable Map<String, Object> before,
        @Nullable Map<String, Object> after) {

    /** A field's values before and after. */
    public Stream<Object> valuesOf(String field) {
        return Stream.concat(Stream.ofNullable(before), Stream.ofNullable(after))
                .flatMap(values -> Stream.ofNullable(values.get(field)));
    }

    /** The records that a field refers to, before and after: a reading may have been moved to another well. */
    public List<Long> idsIn(String field) {
        return valuesOf(field)
                .flatMap(value -> value instanceof Map<?, ?> reference && reference.get("id") instanceof Number id
                        ? Stream.of(id.longValue())
                        : Stream.empty())
                .toList();
    }
}
