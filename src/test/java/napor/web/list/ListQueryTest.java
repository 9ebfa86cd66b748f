package napor.web.list;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import napor.calc.Message;
import napor.web.Address;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ListQueryTest {
    @Property(tries = 50, seed = "5")
    void thePagesTogetherAreTheListSortedWithTiesInOrderAndNoDataLast(@ForAll long seed, @ForAll boolean descending) {
        Random random = new Random(seed);
        List<List<Cell>> rows = IntStream.range(0, random.nextInt(200))
                .mapToObj(row -> List.of(Cell.of("row " + row, random.nextInt(9) == 0 ? null : random.nextInt(30))))
                .toList();
        Table whole = new Table(List.of(Table.Column.number("n", Message.verbatim("n"))), rows);
        List<List<Cell>> shown = new ArrayList<>();
        for (int page = 1; page <= 5; page++) {
            Address address =
                    Address.of("/").with("sort", descending ? "-n" : "n").with("page", page);
            shown.addAll(new ListQuery(address).slice(whole).table().rows());
        }
        assertThat(shown)
                .isEqualTo(rows.stream()
                        .sorted(Comparator.comparingInt(row -> row.get(0).value() instanceof Integer value
                                ? (descending ? -value : value)
                                : Integer.MAX_VALUE))
                        .toList());
    }
}
