package napor.imports.store;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import napor.calc.fields.ValueKind;
import napor.imports.ImportRun;
import napor.records.Field;
import napor.records.RecordKind;
import napor.records.Stored;
import napor.registry.Intake;
import napor.registry.Well;
import napor.tabular.rows.Row;
import napor.tabular.rows.RowFile;
import org.hibernate.Session;
import org.jspecify.annotations.Nullable;

/**
 * A file's rows on disk, dealt into parts that are checked and written one at a time. All the rows of a record fall
 * into one part, wherever in the file they stand, and so does the stored record that they speak of.
 */
final class FileParts<E extends Stored> implements AutoCloseable {
    static final int ROWS_IN_PART = 2000;

    /** Past so many wells or pumps it is simpler to read every key than to name them all in the query. */
    private static final int MOST_OWNERS_NAMED = 5000;

    /** What a record is of, and when. Records that differ only in the rest of their keys share a part. */
    private static final int DEALING_FIELDS = 2;

    private static final class Part {
        final IntStream.Builder rows = IntStream.builder();
        final LongStream.Builder storedIds = LongStream.builder();
        int size;
    }

    private final RecordImports tools;
    private final RecordKind<E> kind;
    private final ImportRun run;
    private final int rowsInPart;
    private final FieldValues values;
    private final List<Field> fields;
    private final List<Field> keyFields;
    private final List<Field> dealingFields;
    private final RowFile rows;
    private final List<Part> parts = new ArrayList<>();
    private final Map<Long, Part> partsByHash = new HashMap<>();
    private final Set<Long> owners = new HashSet<>();

    FileParts(RecordImports tools, RecordKind<E> kind, ImportRun run, int rowsInPart) {
        this.tools = tools;
        this.kind = kind;
        this.run = run;
        this.rowsInPart = rowsInPart;
        this.values = new FieldValues(run, kind.type() == Well.class);
        this.fields =
                Stream.concat(kind.fields().stream(), kind.rowFields().stream()).toList();
        this.keyFields = kind.keyFields();
        this.dealingFields = keyFields.stream().limit(DEALING_FIELDS).toList();
        this.rows = new RowFile(run.schema());
    }

    /** A row with an error is reported, and left out. */
    void add(Row row) {
        Map<String, Object> read = values.of(row, fields);
        if (read == null || keyFields.stream().anyMatch(field -> !read.containsKey(field.name()))) {
            return;
        }
        long hash = hashOf(dealingFields.stream()
                .map(field -> Drafts.keyPart(field, Objects.requireNonNull(read.get(field.name())))));
        Part part = partsByHash.computeIfAbsent(hash, absent -> partWithRoom());
        part.rows.add(rows.add(row));
        part.size++;
        if (read.get(keyFields.get(0).name()) instanceof Stored owner && owner.id != null) {
            owners.add(owner.id);
        }
    }

    int rowCount() {
        return rows.size();
    }

    List<Intake> newIntakes() {
        return values.newIntakes();
    }

    /** Hands over each part's records, with the stored ones that may have their keys; then lets go of them. */
    void forEach(double doneShare, BiConsumer<Drafts<E>, List<E>> work) {
        dealStored();
        Map<Integer, Map<String, @Nullable Object>> shown = new TreeMap<>();
        for (int index = 0; index < parts.size(); index++) {
            Drafts<E> drafts = new Drafts<>(kind, run);
            parts.get(index).rows.build().forEach(number -> {
                Row row = rows.get(number);
                Map<String, Object> read = Objects.requireNonNull(values.of(row, fields));
                drafts.add(row, read);
                if (run.wantsRows() && number < ImportRun.SHOWN_ROWS) {
                    shown.put(number, Drafts.shown(row, read));
                }
            });
            List<Long> ids = parts.get(index).storedIds.build().boxed().toList();
            work.accept(
                    drafts,
                    ids.isEmpty()
                            ? List.of()
                            : tools.searches.of(kind).where("id", "in", ids).all());
            tools.letGoOf(kind.type());
            run.advance(doneShare + (1 - doneShare) * (index + 1) / parts.size());
        }
        shown.values().forEach(run::show);
    }

    @Override
    public void close() {
        rows.close();
    }

    private Part partWithRoom() {
        if (parts.isEmpty() || parts.get(parts.size() - 1).size >= rowsInPart) {
            parts.add(new Part());
        }
        return parts.get(parts.size() - 1);
    }

    /** One pass over the stored keys, so that the order of the file's rows does not matter. */
    private void dealStored() {
        Field owner = keyFields.get(0);
        boolean named = owner.type() == ValueKind.REFERENCE && owners.size() <= MOST_OWNERS_NAMED;
        String keys = dealingFields.stream().map(FileParts::pathOf).collect(Collectors.joining(", "));
        var query = tools.entities
                .unwrap(Session.class)
                .createSelectionQuery(
                        "select r.id, " + keys + " from " + kind.type().getName() + " r"
                                + (named ? " where r." + owner.property() + ".id in ?1" : ""),
                        Object[].class)
                .setFetchSize(ROWS_IN_PART);
        try (Stream<Object[]> stored = (named ? query.setParameterList(1, owners) : query).getResultStream()) {
            stored.forEach(record -> {
                Part part = partsByHash.get(hashOf(IntStream.range(0, dealingFields.size())
                        .mapToObj(i -> dealingFields.get(i).type() == ValueKind.REFERENCE
                                ? record[i + 1]
                                : Drafts.keyPart(dealingFields.get(i), record[i + 1]))));
                if (part != null) {
                    part.storedIds.add((Long) record[0]);
                }
            });
        }
        partsByHash.clear();
    }

    /** Gives what {@link Drafts#keyPart} makes of a reference. */
    private static String pathOf(Field field) {
        String path = "r." + field.property();
        return field.javaType() == Intake.class
                ? path + ".matchKey"
                : field.type() == ValueKind.REFERENCE ? path + ".id" : path;
    }

    /** Keys with one hash only share a part. */
    private static long hashOf(Stream<Object> key) {
        return key.mapToLong(Object::hashCode).reduce(0, (hash, next) -> hash * 0x9E3779B97F4A7C15L + next);
    }
}
