package napor.web.list;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import napor.calc.Message;
import napor.web.Address;
import napor.web.Texts;
import org.jspecify.annotations.Nullable;

/** Rows of cells under headings. */
public record Table(List<Column> columns, List<List<Cell>> rows) {
    /** A link up to this long is the name of a well or a pump, which is misread when broken. */
    private static final int LONGEST_NAME = 24;

    /** The name is what {@code sort=} calls the column; it is empty if the list cannot be sorted by it. */
    public record Column(String name, Message heading, boolean numeric) {
        public static Column text(String name, Message heading) {
            return new Column(name, heading, false);
        }

        public static Column number(String name, Message heading) {
            return new Column(name, heading, true);
        }
    }

    /** With these parameters of an address carried into every link. */
    public Table carrying(Address here, String... names) {
        UnaryOperator<Cell> carried = cell -> {
            if (cell.href() == null) {
                return cell;
            }
            Address there = Address.parse(cell.href());
            for (String name : names) {
                there = there.with(name, here.parameter(name));
            }
            return cell.linkedTo(there.toString());
        };
        return new Table(
                columns,
                rows.stream().map(row -> row.stream().map(carried).toList()).toList());
    }

    /** With one more column, whose cells are asked for by the row's index. */
    public Table withColumn(int place, Column column, IntFunction<Cell> cell) {
        List<Column> more = new ArrayList<>(columns);
        more.add(place, column);
        return new Table(
                more,
                IntStream.range(0, rows.size())
                        .<List<Cell>>mapToObj(index -> {
                            List<Cell> row = new ArrayList<>(rows.get(index));
                            row.add(place, cell.apply(index));
                            return row;
                        })
                        .toList());
    }

    public List<String> headings(Texts texts) {
        return columns.stream().map(column -> texts.of(column.heading())).toList();
    }

    /** A row as a spreadsheet takes it. */
    public static List<@Nullable Object> values(List<Cell> row) {
        List<@Nullable Object> values = new ArrayList<>();
        row.forEach(cell -> values.add(cell.value() instanceof Enum<?> ? cell.text() : cell.value()));
        return values;
    }

    /** Only the columns at these places, in this order. */
    public Table only(int... places) {
        return new Table(
                Arrays.stream(places).mapToObj(columns::get).toList(),
                rows.stream()
                        .map(row -> Arrays.stream(places).mapToObj(row::get).toList())
                        .toList());
    }

    /** A cell with the class that lays it out. On a card it has its column's heading, unless it is a blank. */
    public record Drawn(
            String text,
            @Nullable String href,
            String badge,
            String style,
            @Nullable Message label) {}

    /** For templates: Qute is several times slower at a value from outside the innermost loop. */
    public List<List<Drawn>> drawnRows(boolean cards) {
        return rows.stream()
                .map(row -> IntStream.range(0, row.size())
                        .mapToObj(column -> drawn(row.get(column), columns.get(column), cards))
                        .toList())
                .toList();
    }

    private static Drawn drawn(Cell cell, Column column, boolean cards) {
        Message label = cards && !cell.text().equals(" ") ? column.heading() : null;
        return new Drawn(cell.text(), cell.href(), cell.badge(), styleOf(cell, column), label);
    }

    private static String styleOf(Cell cell, Column column) {
        if (column.numeric()) {
            return "num";
        } else if (cell.text().length() > LONGEST_NAME) {
            return "prose";
        }
        return cell.href() == null ? "" : "name";
    }
}
