package napor.tabular.rows;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import napor.tabular.table.Column;
import napor.tabular.table.Corrections;
import napor.tabular.table.Schema;
import napor.web.Problem;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class WordsAmongRowsTest {
    private static final Schema LEVELS = Schema.of(
                    "levels",
                    Column.name("well").key(),
                    Column.date("date").key(),
                    Column.number("static_level_m"),
                    Column.number("dynamic_level_m"),
                    Column.number("flow_m3h"))
            .requiring("well")
            .requiring("date")
            .requiring("static_level_m");
    private static final int WIDTH = 5;
    private static final List<Double> LEVELS_M = List.of(11.0, 12.0, 13.0, 14.0);
    private static final List<String> REMARKS =
            List.of("прибор снят", "нет доступа", "авария", "замена насоса", "см. акт", "sensor fault", "Зима");

    @Property(seed = "16", tries = 200)
    void aRepeatedRemarkCostsNoRow(
            @ForAll @IntRange(min = 1, max = 3) int afterRow,
            @ForAll @IntRange(max = 3) int firstColumn,
            @ForAll @IntRange(max = 6) int remark,
            @ForAll @IntRange(min = 1, max = 3) int times,
            @ForAll boolean afterGap)
            throws IOException {
        List<String> lines = table();
        for (int i = 0; i < times; i++) {
            lines.add(afterRow + 1, line(firstColumn, column -> REMARKS.get(remark)));
        }
        if (afterGap) {
            lines.add(afterRow + 1, "");
        }
        Findings findings = new Findings();

        assertThat(read(lines, findings)).as("%s", lines).isEqualTo(LEVELS_M);
        assertThat(findings.errors()).as("%s", lines).isEmpty();
        assertThat(findings.warnings()).as("%s", lines).hasSize(times);
    }

    @Property(seed = "16", tries = 400)
    void underAnyWordsARowIsReadOrNamedOrTheFileIsRefused(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        List<String> lines = table();
        int at = 1 + random.nextInt(LEVELS_M.size());
        for (int count = random.nextInt(3); count >= 0; count--) {
            lines.add(at, line(random.nextInt(WIDTH + 1), column -> REMARKS.get(random.nextInt(REMARKS.size()))));
        }
        Findings findings = new Findings();

        List<Double> read = read(lines, findings);

        List<Integer> named = findings.warnings().stream().map(Problem::row).toList();
        for (int i = 0; i < LEVELS_M.size() && !findings.hasErrors(); i++) {
            int row = lines.indexOf(table().get(i + 1)) + 1;
            assertThat(read.contains(LEVELS_M.get(i)) || named.contains(row))
                    .as("row %d of %s", row, lines)
                    .isTrue();
        }
    }

    private static List<String> table() {
        List<String> lines = new ArrayList<>(List.of("well;date;static_level_m;dynamic_level_m;flow_m3h"));
        LEVELS_M.forEach(level -> lines.add("7;2021-03-%d;%s;25;60".formatted(level.intValue(), level)));
        return lines;
    }

    private static String line(int firstColumn, IntFunction<String> words) {
        return IntStream.range(0, WIDTH)
                .mapToObj(column -> column < firstColumn ? "" : words.apply(column))
                .collect(Collectors.joining(";"));
    }

    private static List<Double> read(List<String> lines, Findings findings) throws IOException {
        Path file = Files.write(Files.createTempFile("levels", ".csv"), lines);
        try {
            List<Double> levels = new ArrayList<>();
            new RowReader(LEVELS, Corrections.NONE, findings)
                    .read(file, row -> levels.add(row.number("static_level_m")));
            return levels;
        } finally {
            Files.delete(file);
        }
    }
}
