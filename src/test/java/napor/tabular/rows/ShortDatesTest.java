package napor.tabular.rows;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import napor.tabular.table.Column;
import napor.tabular.table.Corrections;
import napor.tabular.table.Schema;
import napor.tabular.values.Moment;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class ShortDatesTest {
    private static final Schema LOG = Schema.of("telemetry", Column.time("time").key(), Column.number("flow_m3h"))
            .requiring("time")
            .requiring("flow_m3h");
    private static final List<String> SPELLINGS =
            List.of("uu/MM/dd", "uu-MM-dd", "dd/MM/uu", "dd-MM-uu", "MM/dd/uu", "dd.MM.uu");

    @Property(seed = "16", tries = 150)
    void aLogWithTwoDigitYearsIsReadRightOrAsksAndThenIs(
            @ForAll @IntRange(max = 7000) int day, @ForAll @IntRange(max = 5) int spelling) throws IOException {
        String pattern = SPELLINGS.get(spelling);
        LocalDateTime start = LocalDate.of(2005, 1, 1).plusDays(day).atTime(12, 0);
        List<LocalDateTime> times =
                IntStream.range(0, 6).mapToObj(i -> start.plusHours(12L * i)).toList();
        String log = times.stream()
                .map(time -> DateTimeFormatter.ofPattern(pattern + " HH:mm").format(time) + ";60")
                .collect(Collectors.joining("\n", "time;flow_m3h\n", ""));

        Findings findings = new Findings();
        List<LocalDateTime> read = read(log, Map.of(), findings);
        if (findings.hasErrors()) {
            assertThat(findings.questions()).as(log).containsExactly(Corrections.DATE_ORDER);
            String order = pattern.startsWith("uu") ? "ymd" : pattern.startsWith("dd") ? "dmy" : "mdy";
            read = read(log, Map.of(Corrections.DATE_ORDER, order), new Findings());
        }

        assertThat(read).as(log).isEqualTo(times);
    }

    private static List<LocalDateTime> read(String log, Map<String, String> given, Findings findings)
            throws IOException {
        Path file = Files.writeString(Files.createTempFile("log", ".csv"), log);
        List<LocalDateTime> times = new ArrayList<>();
        try {
            new RowReader(LOG, Corrections.of(given), findings).read(file, row -> {
                if (row.value("time") instanceof Moment moment) {
                    times.add(moment.local());
                }
            });
        } finally {
            Files.delete(file);
        }
        return times;
    }
}
