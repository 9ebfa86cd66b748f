package napor.records;

import io.quarkus.arc.All;
import jakarta.inject.Singleton;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import napor.web.Menu;
import napor.web.MenuItem;
import napor.web.Refusal;

/** All the kinds of record, and how they refer to each other. */
@Singleton
public class Kinds implements Menu.Source {
    /** A field by which records of one kind refer to another record. */
    public record Referrer(RecordKind<?> kind, Field field) {}

    private final List<RecordKind<?>> all;

    Kinds(@All List<RecordKind<?>> all) {
        this.all = all.stream()
                .sorted(Comparator.comparing(
                                (RecordKind<?> kind) -> kind.menuItem(),
                                Comparator.nullsLast(
                                        Comparator.comparing(MenuItem::section).thenComparingInt(MenuItem::order)))
                        .thenComparing(RecordKind::slug))
                .toList();
    }

    public List<RecordKind<?>> all() {
        return all;
    }

    public Optional<RecordKind<?>> find(String slug) {
        return all.stream().filter(kind -> kind.slug().equals(slug)).findFirst();
    }

    public RecordKind<?> bySlug(String slug) {
        return find(slug).orElseThrow(Refusal::notFound);
    }

    /** Of a class or of its lazy proxy. */
    public RecordKind<?> ofType(Class<?> type) {
        return all.stream()
                .filter(kind -> kind.type().isAssignableFrom(type))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("No kind for " + type));
    }

    // The kind was found by the record's own class.
    @SuppressWarnings("unchecked")
    public <E extends Stored> RecordKind<E> of(E record) {
        return (RecordKind<E>) ofType(record.getClass());
    }

    public List<Referrer> referrersOf(Stored record) {
        return all.stream()
                .flatMap(kind -> kind.references().stream()
                        .filter(field -> field.javaType().isInstance(record))
                        .map(field -> new Referrer(kind, field)))
                .toList();
    }

    public String pathOf(Stored record) {
        return "/" + of(record).slug() + "/" + record.id;
    }

    /** Its key in no language: "Петровщина, 10в". */
    public String labelOf(Stored record) {
        return of(record).keyFields().stream()
                .map(field -> field.get(record))
                .filter(value -> !(value instanceof Enum<?>))
                .map(value -> value instanceof Stored other ? labelOf(other) : String.valueOf(value))
                .collect(Collectors.joining(", "));
    }

    @Override
    public List<MenuItem> menuItems() {
        return all.stream().map(RecordKind::menuItem).filter(Objects::nonNull).toList();
    }
}
