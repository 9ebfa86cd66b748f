package napor.records.pages;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import napor.calc.Message;
import napor.history.Change;
import napor.records.Field;
import napor.records.Kinds;
import napor.records.RecordKind;
import napor.records.Snapshots;
import napor.records.Stored;
import napor.web.Visitor;
import org.jspecify.annotations.Nullable;

/** Logged changes as people read them: only the fields that differ, old beside new. */
@Singleton
public class ChangeViews {
    /** A value that was, or has become, unknown is empty. */
    public record Difference(Message field, String before, String after) {}

    public record View(
            Change change, Message kind, @Nullable String path, List<Difference> differences) {}

    private static final int MOST_OVERTAKING = 10;

    private final Kinds kinds;
    private final FieldCells cells;
    private final Snapshots snapshots;
    private final Visitor visitor;

    ChangeViews(Kinds kinds, FieldCells cells, Snapshots snapshots, Visitor visitor) {
        this.kinds = kinds;
        this.cells = cells;
        this.snapshots = snapshots;
        this.visitor = visitor;
    }

    List<View> latestEdits(Stored record, long count) {
        return Change.<Change>find("recordId = ?1 and before is not null order by madeAt desc", record.id)
                .page(0, (int) Math.max(1, Math.min(count, MOST_OVERTAKING)))
                .stream()
                .map(this::of)
                .toList();
    }

    View of(Change change) {
        RecordKind<?> kind = kinds.find(change.kind).orElse(null);
        Map<String, Object> before = Objects.requireNonNullElse(change.before, Map.of());
        Map<String, Object> after = Objects.requireNonNullElse(change.after, Map.of());
        boolean linked = kind != null && change.recordId != null && change.after != null;
        return new View(
                change,
                firstText(change.kind, "kind." + change.kind + ".many"),
                linked ? "/" + change.kind + "/" + change.recordId : null,
                between(change.kind, before, after));
    }

    /** The differences between two {@link Snapshots}, or between the logged values of what is not a record. */
    public List<Difference> between(String slug, Map<String, Object> before, Map<String, Object> after) {
        List<Difference> differences = new ArrayList<>();
        Set<String> others = new TreeSet<>(before.keySet());
        others.addAll(after.keySet());
        kinds.find(slug).ifPresent(kind -> {
            for (Field field : kind.fields()) {
                others.remove(field.name());
                differences.add(new Difference(field.label(), text(field, before), text(field, after)));
            }
            others.remove(Snapshots.ROWS);
            addRows(kind, Snapshots.rowsOf(before), Snapshots.rowsOf(after), differences);
        });
        for (String name : others) {
            Message label = firstText(name, "field." + slug + "." + name, "setting." + name, "field." + name);
            differences.add(new Difference(label, worded(name, before.get(name)), worded(name, after.get(name))));
        }
        differences.removeIf(difference -> difference.before().equals(difference.after()));
        return differences;
    }

    private void addRows(
            RecordKind<?> kind, List<Map<?, ?>> before, List<Map<?, ?>> after, List<Difference> differences) {
        for (int i = 0; i < Math.max(before.size(), after.size()); i++) {
            Map<?, ?> old = i < before.size() ? before.get(i) : Map.of();
            Map<?, ?> now = i < after.size() ? after.get(i) : Map.of();
            for (Field field : kind.rowFields()) {
                Message label = Message.of("history.inRow", kind.text("row", i + 1), field.label());
                differences.add(new Difference(label, text(field, old), text(field, now)));
            }
        }
    }

    private String text(Field field, Map<?, ?> values) {
        Object json = values.get(field.name());
        if (json != null && snapshots.isHidden(field, json)) {
            return visitor.texts().of("limit.hidden");
        }
        return json == null ? "" : cells.of(field, Snapshots.typed(field, json)).text();
    }

    private String worded(String name, @Nullable Object json) {
        String status = "JobStatus." + text(json).toUpperCase(Locale.ROOT);
        return name.equals("status") && visitor.texts().has(status)
                ? visitor.texts().of(status)
                : visitor.texts().label(text(json));
    }

    private String text(@Nullable Object json) {
        if (json instanceof Number number) {
            return visitor.texts().exact(number.doubleValue());
        } else if (json instanceof Boolean flag) {
            return visitor.texts().of(flag ? "yes" : "no");
        }
        return json == null ? "" : json.toString();
    }

    private Message firstText(String otherwise, String... keys) {
        return Stream.of(keys)
                .filter(visitor.texts()::has)
                .findFirst()
                .map(Message::of)
                .orElse(Message.verbatim(otherwise));
    }
}
