package napor.telemetry;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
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
import java.util.stream.IntStream;
import napor.calc.logs.Channel;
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
            append(well, samples.subList(from, until));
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
    @Test
    void aFileAmongStoredSamplesIsMergedAndUndone() {
        List<Long> wells = List.of(Forms.well("Слияние 1", "1"), Forms.well("Слияние 2", "1"));
        Random random = new Random(5);
        Map<Long, List<Double>> before = new TreeMap<>();
        Map<Long, List<Double>> after = new TreeMap<>();
        List<Sample> first = new ArrayList<>();
        List<Sample> second = new ArrayList<>();
        long news = 0;
        for (int minute = 0; minute < 2 * StoredSamples.PAGE; minute++) {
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
        Collections.shuffle(second, random);

        merge(wells, first, false);
        assertThat(merge(wells, second, false).conflicts()).isNotEmpty();
        wells.forEach(well -> expectStored(well, before));

        LogBatch.Comparison comparison = merge(wells, second, true);
        assertThat(comparison.imported()).isEqualTo(2 * news);
        assertThat(comparison.conflicts()).hasSize(100).allMatch(clash -> clash.value() == clash.other() + 1);
        wells.forEach(well -> expectStored(well, after));

        QuarkusTransaction.requiringNew().run(() -> store.undo(importId));
        wells.forEach(well -> expectStored(well, before));
    }

    @Test
    void aChannelAddedToAStretchLeavesTheRowsAroundItAndIsUndone() {
        long well = Forms.well("Ещё один канал", "1");
        List<Sample> flows = new ArrayList<>();
        List<Sample> withPressures = new ArrayList<>();
        Map<Long, List<Double>> before = new TreeMap<>();
        Map<Long, List<Double>> after = new TreeMap<>();
        for (int hour = 0; hour < 12_000; hour++) {
            double flow = 60 + hour % 7 / 10.0;
            double pressure = hour >= 500 && hour < 11_000 ? 0.3 + hour % 5 / 1000.0 : Double.NaN;
            Sample sample = Sample.at(START.plusSeconds(3600L * hour)).with(Channel.FLOW, flow);
            flows.add(sample);
            withPressures.add(Double.isNaN(pressure) ? sample : sample.with(Channel.PRESSURE, pressure));
            before.put(sample.epochSecond(), List.of(flow, Double.NaN));
            after.put(sample.epochSecond(), List.of(flow, pressure));
        }
        merge(List.of(well), flows, false);

        assertThat(merge(List.of(well), withPressures.subList(100, 11_900), false)
                        .imported())
                .isEqualTo(10_500);
        expectStored(well, after);

        QuarkusTransaction.requiringNew().run(() -> store.undo(importId));
        expectStored(well, before);
    }

    @Test
    void aLogTooDenseToHoldIsReadBack() {
        List<Long> wells = IntStream.range(0, 4)
                .mapToObj(well -> Forms.well("Плотный журнал " + well, "1"))
                .toList();
        int each = PassingDays.MOST_HELD / wells.size() + 5000;
        QuarkusTransaction.requiringNew().run(() -> {
            try (LogAppend append = store.append(--importId)) {
                for (long id : wells) {
                    Well well = Well.findById(id);
                    for (int second = 0; second < each; second++) {
                        append.add(
                                well, Sample.at(START.plusSeconds(second)).with(Channel.FLOW, 60 + second % 7 / 10.0));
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

    private LogBatch.Comparison merge(List<Long> wells, List<Sample> rows, boolean mayReplace) {
        return QuarkusTransaction.requiringNew().call(() -> {
            try (LogBatch batch = store.begin(--importId)) {
                wells.forEach(well -> rows.forEach(sample -> batch.add(well, sample, 1)));
                LogBatch.Comparison comparison = batch.compare();
                assertThat(batch.store(mayReplace, share -> {})).isEqualTo(comparison);
                return comparison;
            }
        });
    }

    private void expectStored(long well, Map<Long, List<Double>> expected) {
        Map<Long, List<Double>> found = new TreeMap<>();
        stored.read(
                well,
                new Period(0, Integer.MAX_VALUE),
                sample -> found.put(
                        sample.epochSecond(), List.of(sample.value(Channel.FLOW), sample.value(Channel.PRESSURE))));
        assertThat(found).isEqualTo(expected);
        expectAsRebuilt(well, expected.size());
    }

    private void append(long wellId, List<Sample> samples) {
        QuarkusTransaction.requiringNew().run(() -> {
            try (LogAppend append = store.append(--importId)) {
                Well well = Well.findById(wellId);
                assertThat(samples).allMatch(sample -> append.add(well, sample));
                append.finish(share -> {});
            }
        });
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
