package napor.telemetry;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import jakarta.inject.Inject;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import napor.calc.logs.Channel;
import napor.calc.logs.DayByDay;
import napor.calc.logs.DaySummary;
import napor.calc.logs.Period;
import napor.calc.logs.Sample;
import napor.registry.Well;
import napor.testing.Forms;
import napor.testing.Portal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Summarising rows as they pass must leave what a rebuild from the stored samples gives. */
@QuarkusTest
class LogAppendTest {
    private static final Instant START = Instant.parse("2020-12-19T21:00:00Z");

    /** Below zero, where no real import is. */
    private static long importId;

    @Inject
    LogStore store;

    @Inject
    Logs logs;

    @Inject
    Summaries summaries;

    @Inject
    Samples stored;

    @ParameterizedTest
    @ValueSource(ints = {600, 3600, 8 * 3600, 24 * 3600})
    void piecesOfAnyLengthWithGapsAndAStuckSensor(int stepS) {
        long well = Forms.well("Дописывание " + stepS, "1");
        Random random = new Random(stepS);
        List<Sample> samples = withGapsAndAStuckSensor(stepS, random);
        for (int from = 0, until; from < samples.size(); from = until) {
            until = Math.min(samples.size(), from + (random.nextBoolean() ? 1 : 1 + random.nextInt(120)));
            append(List.of(well), samples.subList(from, until), false);
        }
        expectAsRebuilt(well, 900);
    }

    @ParameterizedTest
    @ValueSource(ints = {600, 3600, 8 * 3600, 24 * 3600})
    void shuffledPiecesThatFillGapsOrOverlap(int stepS) {
        long well = Forms.well("Заполнение пропусков " + stepS, "1");
        Random random = new Random(stepS);
        List<Sample> samples = withGapsAndAStuckSensor(stepS, random);
        List<List<Sample>> pieces = new ArrayList<>();
        for (int from = 0, until; from < samples.size(); from = until) {
            until = Math.min(samples.size(), from + (random.nextBoolean() ? 1 : 1 + random.nextInt(300)));
            pieces.add(new ArrayList<>(samples.subList(Math.max(0, from - 20 * (random.nextInt(4) / 3)), until)));
        }
        Collections.shuffle(pieces, random);
        Set<Sample> stored = new HashSet<>();
        for (List<Sample> piece : pieces) {
            Collections.shuffle(piece, random);
            long fresh = piece.stream().filter(stored::add).count();
            QuarkusTransaction.requiringNew().run(() -> {
                try (LogBatch batch = store.begin(--importId)) {
                    piece.forEach(sample -> batch.add(well, sample, 1));
                    assertThat(batch.store(false, share -> {}).imported()).isEqualTo(fresh);
                }
            });
            expectAsRebuilt(well, stored.size());
        }
    }

    /** Longer than a page of stored samples. The second file repeats, changes, fills in and falls between them. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aFileAmongStoredSamplesIsMergedAndUndone(boolean inOrder) {
        List<Long> wells = List.of(Forms.well("Слияние " + inOrder, "1"), Forms.well("Второе слияние " + inOrder, "1"));
        Random random = new Random(5);
        Map<Long, List<Double>> before = new TreeMap<>();
        Map<Long, List<Double>> after = new TreeMap<>();
        List<Sample> first = new ArrayList<>();
        List<Sample> second = new ArrayList<>();
        long news = 0;
        for (int minute = 0; minute < 3 * StoredSamples.PAGE / 2; minute++) {
            Sample moment = Sample.at(START.plusSeconds(60L * minute));
            double flow = 60 + random.nextDouble();
            int fate = random.nextInt(5);
            if (fate > 0) {
                first.add(moment.with(Channel.FLOW, flow));
                before.put(moment.epochSecond(), List.of(flow, Double.NaN));
            }
            switch (fate) {
                case 0, 1 -> second.add(moment.with(Channel.FLOW, flow));
                case 2 -> second.add(moment.with(Channel.FLOW, flow + 1));
                case 3 -> second.add(moment.with(Channel.PRESSURE, 0.3));
                default -> {}
            }
            news += fate == 1 || fate == 4 ? 0 : 1;
            after.put(moment.epochSecond(), List.of(fate == 2 ? flow + 1 : flow, fate == 3 ? 0.3 : Double.NaN));
        }
        if (!inOrder) {
            Collections.shuffle(second, random);
        }
        Function<Boolean, LogComparison> store =
                mayReplace -> inOrder ? append(wells, second, mayReplace) : merge(wells, second, mayReplace);

        merge(wells, first, false);
        assertThat(store.apply(false).conflicts()).isNotEmpty();
        wells.forEach(well -> expectStored(well, before));

        LogComparison comparison = store.apply(true);
        assertThat(comparison.imported()).isEqualTo(2 * news);
        assertThat(comparison.conflicts()).hasSize(100).allMatch(clash -> clash.value() == clash.other() + 1);
        wells.forEach(well -> expectStored(well, after));

        undoLast();
        wells.forEach(well -> expectStored(well, before));
    }

    /** Each file begins and ends anywhere, leaves some rows out, and may change a stuck sensor's readings. */
    @ParameterizedTest
    @ValueSource(ints = {600, 3600, 24 * 3600})
    void filesInOrderOverAnyPartOfTheLogsAreMergedAndUndone(int stepS) {
        List<Long> wells = List.of(Forms.well("Поверх 1 " + stepS, "1"), Forms.well("Поверх 2 " + stepS, "1"));
        Random random = new Random(stepS);
        List<Sample> samples = withGapsAndAStuckSensor(stepS, random);
        Map<Long, List<Double>> expected = new TreeMap<>();
        for (int file = 0; file < 8; file++) {
            Map<Long, List<Double>> before = new TreeMap<>(expected);
            int from = random.nextInt(800);
            boolean unstuck = random.nextInt(3) == 0;
            List<Sample> rows = samples.subList(from, Math.min(900, from + 20 + random.nextInt(700))).stream()
                    .filter(sample -> random.nextInt(20) > 0)
                    .map(sample -> unstuck ? sample.with(Channel.PRESSURE, 0.35 + random.nextDouble() / 200) : sample)
                    .toList();
            long changing = rows.stream()
                    .filter(row -> !valuesOf(row).equals(expected.put(row.epochSecond(), valuesOf(row))))
                    .count();

            assertThat(append(wells, rows, true).imported()).isEqualTo(2 * changing);
            wells.forEach(well -> expectStored(well, expected));

            if (file % 4 == 3) {
                undoLast();
                expected.clear();
                expected.putAll(before);
                wells.forEach(well -> expectStored(well, expected));
            }
        }
    }

    /** The stored rows that lead up to the new ones are then enough to finish a day, before any new row is seen. */
    @Test
    void rowsThatBeginJustOutOfADaysReach() {
        List<Long> wells = List.of(Forms.well("На границе 1", "1"), Forms.well("На границе 2", "1"));
        List<Sample> samples = IntStream.range(0, 5000)
                .mapToObj(row -> Sample.at(START.plusSeconds(600L * row)).with(Channel.FLOW, 60 + row % 7 / 10.0))
                .toList();
        int first = 24 * 6 + DayByDay.FAR_ROWS + 1;
        append(wells, samples.subList(0, first), false);
        append(wells, samples.subList(first, samples.size()), false);
        wells.forEach(well -> expectAsRebuilt(well, samples.size()));
    }

    @Test
    void wellsThatTakeTurnsAmongTheirStoredSamplesAreSorted() {
        List<String> intakes = List.of("По очереди 1", "По очереди 2");
        List<Long> wells = intakes.stream().map(name -> Forms.well(name, "1")).toList();
        BiFunction<Integer, Integer, JsonPath> hours = (from, until) -> {
            StringBuilder file = new StringBuilder("intake,well,time,flow_m3h\n");
            IntStream.range(from, until)
                    .forEach(hour -> intakes.forEach(intake -> file.append(
                            "%s,1,%s,%d\n".formatted(intake, START.plusSeconds(3600L * hour), 60 + hour % 2))));
            return Portal.importCsv("telemetry", file.toString()).jsonPath();
        };
        assertThat(hours.apply(0, 100).getInt("imported")).isEqualTo(2 * 100);

        assertThat(hours.apply(70, 150).getInt("imported")).isEqualTo(2 * 50);
        wells.forEach(well -> expectAsRebuilt(well, 150));
    }

    /** The stretch takes more than one statement. */
    @Test
    void aChannelAddedToAStretchLeavesTheRowsAroundItAndIsUndone() {
        long well = Forms.well("Ещё один канал", "1");
        List<Sample> flows = new ArrayList<>();
        List<Sample> withPressures = new ArrayList<>();
        Map<Long, List<Double>> before = new TreeMap<>();
        Map<Long, List<Double>> after = new TreeMap<>();
        for (int hour = 0; hour < 32_000; hour++) {
            double flow = 60 + hour % 7 / 10.0;
            double pressure = hour >= 500 && hour < 31_000 ? 0.3 + hour % 5 / 1000.0 : Double.NaN;
            Sample sample = Sample.at(START.plusSeconds(3600L * hour)).with(Channel.FLOW, flow);
            flows.add(sample);
            withPressures.add(Double.isNaN(pressure) ? sample : sample.with(Channel.PRESSURE, pressure));
            before.put(sample.epochSecond(), List.of(flow, Double.NaN));
            after.put(sample.epochSecond(), List.of(flow, pressure));
        }
        merge(List.of(well), flows, false);

        assertThat(merge(List.of(well), withPressures.subList(100, 31_900), false)
                        .imported())
                .isEqualTo(30_500);
        expectStored(well, after);

        undoLast();
        expectStored(well, before);
    }

    @Test
    void aLogTooDenseToHoldIsReadBack() {
        List<Long> wells = IntStream.range(0, 4)
                .mapToObj(well -> Forms.well("Плотный журнал " + well, "1"))
                .toList();
        int each = PassingDays.MOST_HELD / wells.size() + 5000;
        QuarkusTransaction.requiringNew().run(() -> {
            try (LogAppend append = store.append(--importId, false)) {
                for (long id : wells) {
                    Well well = Well.findById(id);
                    for (int second = 0; second < each; second++) {
                        append.add(
                                well,
                                Sample.at(START.plusSeconds(second)).with(Channel.FLOW, 60 + second % 7 / 10.0),
                                1);
                    }
                }
                append.finish(share -> {});
            }
        });
        wells.forEach(well -> expectAsRebuilt(well, each));
    }

    @Test
    void aLateRowOutOfOrderHasTheWholeFileSorted() {
        long well = Forms.well("Строка не по порядку", "1");
        StringBuilder file = new StringBuilder("intake,well,time,flow_m3h\n");
        IntStream.concat(IntStream.range(1, 30_000), IntStream.of(0, 7))
                .forEach(minute -> file.append("Строка не по порядку,1,")
                        .append(START.plusSeconds(60L * minute))
                        .append(",60\n"));
        assertThat(Portal.importCsv("telemetry", file.toString()).jsonPath().getInt("imported"))
                .isEqualTo(30_000);
        expectAsRebuilt(well, 30_000);
    }

    private static List<Sample> withGapsAndAStuckSensor(int stepS, Random random) {
        List<Sample> samples = new ArrayList<>();
        long second = 0;
        for (int i = 0; i < 900; i++) {
            second += random.nextInt(150) == 0 ? random.nextInt(9 * 86_400) + 1 : stepS;
            samples.add(Sample.at(START.plusSeconds(second))
                    .with(Channel.FLOW, i % 24 >= 20 ? 0 : 60 + 0.3 * random.nextGaussian())
                    .with(Channel.PRESSURE, i >= 250 && i < 730 ? 0.35 : 0.35 + 0.002 * random.nextGaussian()));
        }
        return samples;
    }

    private LogComparison merge(List<Long> wells, List<Sample> rows, boolean mayReplace) {
        return QuarkusTransaction.requiringNew().call(() -> {
            try (LogBatch batch = store.begin(--importId)) {
                wells.forEach(well -> rows.forEach(sample -> batch.add(well, sample, 1)));
                LogComparison comparison = batch.compare();
                assertThat(batch.store(mayReplace, share -> {})).isEqualTo(comparison);
                return comparison;
            }
        });
    }

    private void expectStored(long well, Map<Long, List<Double>> expected) {
        Map<Long, List<Double>> found = new TreeMap<>();
        stored.read(
                well, new Period(0, Integer.MAX_VALUE), sample -> found.put(sample.epochSecond(), valuesOf(sample)));
        assertThat(found).isEqualTo(expected);
        expectAsRebuilt(well, expected.size());
    }

    private LogComparison append(List<Long> wells, List<Sample> rows, boolean mayReplace) {
        return QuarkusTransaction.requiringNew().call(() -> {
            try (LogAppend append = store.append(--importId, mayReplace)) {
                for (long id : wells) {
                    Well well = Well.findById(id);
                    assertThat(rows).allMatch(sample -> append.add(well, sample, 1));
                }
                return append.finish(share -> {});
            }
        });
    }

    private void undoLast() {
        QuarkusTransaction.requiringNew().run(() -> store.undo(importId));
    }

    private static List<Double> valuesOf(Sample sample) {
        return List.of(sample.value(Channel.FLOW), sample.value(Channel.PRESSURE));
    }

    private void expectAsRebuilt(long well, int samples) {
        List<DaySummary> appended = days(well);
        summaries.rebuild(List.of(well));
        assertThat(appended).isEqualTo(days(well));
        assertThat(appended.stream().mapToInt(DaySummary::samples).sum()).isEqualTo(samples);
    }

    private List<DaySummary> days(long well) {
        return logs.days(List.of(well), null, LocalDate.of(2030, 1, 1)).get(well);
    }
}
