package napor.imports.store;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import napor.calc.fields.ValueKind;
import napor.imports.ExportScope;
import napor.records.Field;
import napor.records.Kinds;
import napor.records.RecordKind;
import napor.records.RecordSearch;
import napor.records.Stored;
import napor.registry.Well;
import napor.tabular.table.Column;
import napor.tabular.table.Schema;
import napor.web.sheet.SheetWriter;
import org.jspecify.annotations.Nullable;

/** All of a kind's records in some scope, as the lines of a file. They stream from the database as plain values. */
final class KindLines {
    private final RecordSearch<?> search;
    private final Map<String, String> paths = new HashMap<>();
    private final Set<String> flags = new HashSet<>();

    <E extends Stored> KindLines(RecordImports tools, RecordKind<E> kind, ExportScope scope) {
        search = RecordExport.select(tools.searches.of(kind), kind, scope);
        for (Field field : kind.fields()) {
            if (field.javaType() == Well.class) {
                paths.putIfAbsent(RecordColumns.INTAKE, field.property() + ".intake.name");
            }
            enter("", field, tools.kinds);
        }
        if (kind.type() == Well.class) {
            paths.put(IntakeZones.COLUMN, "intake.timeZone");
        }
        Field rows = kind.rows();
        if (rows != null) {
            kind.rowFields().forEach(field -> enter(rows.property() + ".", field, tools.kinds));
        }
    }

    /** The main columns, and the others that some line has a value in. */
    List<String> columns(Schema schema, List<String> main) {
        List<String> all = schema.columns().stream().map(Column::name).toList();
        Set<String> filled = search.filled(
                pathsOf(all.stream().filter(name -> !main.contains(name)).toList()), flags::contains);
        return all.stream()
                .filter(name -> main.contains(name) || (paths.containsKey(name) && filled.contains(paths.get(name))))
                .toList();
    }

    /** A column of another kind stays empty. */
    void write(List<String> columns, SheetWriter out) {
        List<String> selected = pathsOf(columns);
        int[] places = columns.stream()
                .mapToInt(name -> paths.containsKey(name) ? selected.indexOf(paths.get(name)) : -1)
                .toArray();
        search.eachLine(selected, values -> {
            List<@Nullable Object> line = new ArrayList<>(places.length);
            for (int place : places) {
                line.add(place < 0 ? null : RecordColumns.plain(values[place]));
            }
            out.row(line);
        });
    }

    private List<String> pathsOf(List<String> columns) {
        return columns.stream()
                .map(paths::get)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }

    /** A reference is written as the last part of its key: a well's number, a model's name. */
    private void enter(String prefix, Field field, Kinds kinds) {
        String path = prefix + field.property();
        if (field.type() == ValueKind.REFERENCE) {
            List<Field> key = kinds.ofType(field.javaType()).keyFields();
            path += "." + key.get(key.size() - 1).property();
        } else if (field.type() == ValueKind.FLAG) {
            flags.add(path);
        }
        paths.put(field.name(), path);
    }
}
