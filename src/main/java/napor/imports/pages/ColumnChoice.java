package napor.imports.pages;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import napor.calc.Message;
import napor.tabular.cells.Line;
import napor.tabular.rows.SheetReading;
import napor.tabular.table.Column;
import napor.tabular.table.Corrections;
import napor.tabular.table.MappedField;
import napor.tabular.table.Schema;
import napor.tabular.table.TableRegion;
import napor.web.form.Control.Option;
import org.apache.poi.ss.util.CellReference;
import org.jspecify.annotations.Nullable;

/**
 * One column of the file in the preview: what it was taken for and in what unit, each open to correction.
 *
 * @param examples its first values
 */
public record ColumnChoice(
        String heading,
        String examples,
        boolean read,
        Select meaning,
        @Nullable Select unit) {
    /** Its first option, with no value, is what the portal made of the column by itself. */
    public record Select(String name, String chosen, Message own, List<Option> options, boolean asked) {}

    private static final int MOST = 80;
    private static final int EXAMPLES = 3;
    private static final int LONGEST_EXAMPLE = 24;

    static List<ColumnChoice> of(
            List<SheetReading.SheetRead> sheets,
            Schema schema,
            Corrections corrections,
            Set<String> questions,
            UnaryOperator<String> asTyped) {
        List<ColumnChoice> choices = new ArrayList<>();
        Set<String> shapes = new HashSet<>();
        for (SheetReading.SheetRead sheet : sheets) {
            for (TableRegion table : sheet.tables()) {
                List<Line> lines = !table.turned().isEmpty()
                        ? table.turned()
                        : sheet.top().stream()
                                .filter(shown -> shown.role() == SheetReading.LineRole.ROW
                                        && shown.line().number() >= table.firstRow())
                                .map(SheetReading.ShownLine::line)
                                .toList();
                for (MappedField field : shapes.add(table.shape()) ? table.fields() : List.<MappedField>of()) {
                    String examples = lines.stream()
                            .map(line -> line.cell(field.index()))
                            .filter(cell -> !cell.isEmpty())
                            .distinct()
                            .limit(EXAMPLES)
                            .map(cell -> SheetView.abridged(asTyped.apply(cell), LONGEST_EXAMPLE))
                            .collect(Collectors.joining(" · "));
                    if (choices.size() < MOST && !(field.heading().isEmpty() && examples.isEmpty())) {
                        String heading = field.heading().isEmpty()
                                ? CellReference.convertNumToColString(field.index())
                                : field.heading();
                        choices.add(new ColumnChoice(
                                heading,
                                examples,
                                field.column() != null,
                                meaning(field, schema, corrections, questions),
                                unit(field, corrections, questions)));
                    }
                }
            }
        }
        return choices;
    }

    Stream<String> controlNames() {
        return Stream.of(meaning, unit).filter(Objects::nonNull).map(Select::name);
    }

    private static Select meaning(MappedField field, Schema schema, Corrections corrections, Set<String> questions) {
        String name = Corrections.COLUMN + field.id();
        String chosen = corrections.get(name);
        Column column = field.column();
        Message own = chosen != null
                ? Message.of("imports.column.auto")
                : column == null
                        ? Message.of(
                                field.use() == MappedField.Use.DOUBTFUL ? "imports.choose" : "imports.column.leftOut")
                        : field.spread().isEmpty()
                                ? quantity(column)
                                : Message.of(
                                        "imports.column.spread",
                                        quantity(column),
                                        field.spread().entrySet().stream()
                                                .sorted(Map.Entry.comparingByKey())
                                                .map(Map.Entry::getValue)
                                                .toList());
        List<Option> options = Stream.concat(
                        Stream.of(new Option(Corrections.LEFT_OUT, Message.of("imports.column.leaveOut"))),
                        schema.readable().stream().map(each -> new Option(each.name(), quantity(each))))
                .toList();
        return new Select(name, Objects.requireNonNullElse(chosen, ""), own, options, questions.contains(name));
    }

    private static @Nullable Select unit(MappedField field, Corrections corrections, Set<String> questions) {
        Column column = field.column();
        if (column == null || column.unit() == null) {
            return null;
        }
        String name = Corrections.UNIT + field.id();
        String chosen = corrections.get(name);
        boolean asked = questions.contains(name);
        Message own = chosen != null
                ? Message.of("imports.column.auto")
                : field.unit() != null
                        ? Message.naming(field.unit())
                        : asked ? Message.of("imports.choose") : Message.of("imports.unit.notStated", column.unit());
        List<Option> options = column.units().stream()
                .map(unit -> new Option(unit.name(), Message.naming(unit)))
                .toList();
        return new Select(name, Objects.requireNonNullElse(chosen, ""), own, options, asked);
    }

    /** Without the portal's own unit, which beside the file's would only confuse. */
    private static Message quantity(Column column) {
        Message label = column.label();
        return label.key().equals("withUnit") && label.arguments().get(0) instanceof Message bare ? bare : label;
    }
}
