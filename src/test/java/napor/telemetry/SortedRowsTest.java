package napor.telemetry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import napor.calc.logs.Channel;
import napor.calc.logs.Sample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SortedRowsTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 7, 1000, 3000, 5000})
    void givesBackEveryRowByWellAndTimeWhateverPartIsOnDisk(int mostHeld) {
        Random random = new Random(mostHeld);
        List<SortedRows.Row> given = new ArrayList<>();
        for (int place = 0; place < 3000; place++) {
            Sample sample = Sample.at(Instant.ofEpochSecond(random.nextInt(400)));
            for (Channel channel : Channel.ALL) {
                sample = random.nextBoolean() ? sample.with(channel, random.nextGaussian()) : sample;
            }
            given.add(new SortedRows.Row(random.nextInt(5), sample, place));
        }
        List<String> expected = given.stream()
                .sorted(Comparator.comparingLong(
                        row -> 1000 * row.wellId() + row.sample().epochSecond()))
                .map(SortedRowsTest::spelt)
                .toList();
        try (SortedRows sorted = new SortedRows(mostHeld)) {
            given.forEach(sorted::add);
            for (int pass = 0; pass < 2; pass++) {
                List<String> back = new ArrayList<>();
                sorted.forEach(row -> back.add(spelt(row)));
                assertThat(back).isEqualTo(expected);
            }
        }
    }

    @Test
    void rowsOfOneMomentAreJoinedAndAContradictionNamesBoth() {
        Sample moment = Sample.at(Instant.ofEpochSecond(60));
        List<List<Object>> joined = new ArrayList<>();
        try (SortedRows sorted = new SortedRows(2)) {
            sorted.add(new SortedRows.Row(2, moment.with(Channel.FLOW, 60), 1));
            sorted.add(new SortedRows.Row(1, moment.with(Channel.FLOW, 50), 2));
            sorted.add(new SortedRows.Row(2, moment.with(Channel.POWER, 20), 3));
            sorted.add(new SortedRows.Row(2, moment.with(Channel.POWER, 20 - 1e-12), 4));
            sorted.add(new SortedRows.Row(2, moment.with(Channel.FLOW, 61), 5));
            List<Clash> clashes = JoinedRows.of(
                    sorted,
                    (well, sample, places) -> joined.add(List.of(
                            well,
                            sample.value(Channel.FLOW),
                            sample.value(Channel.POWER),
                            places[Channel.FLOW.index()])));
            assertThat(clashes)
                    .extracting(Clash::place, Clash::value, Clash::otherPlace, Clash::other)
                    .containsExactly(tuple(5L, 61.0, 1L, 60.0));
        }
        assertThat(joined).containsExactly(List.of(1L, 50.0, Double.NaN, 2L), List.of(2L, 60.0, 20.0, 1L));
    }

    @Test
    void ofManyContradictionsTheFirstInTheFileAreKept() {
        try (SortedRows sorted = new SortedRows(100)) {
            for (int place = 0; place < 1000; place++) {
                Sample sample = Sample.at(Instant.ofEpochSecond(1000 - place / 2));
                sorted.add(new SortedRows.Row(1, sample.with(Channel.FLOW, place), place));
            }
            List<Clash> clashes = JoinedRows.of(sorted, (well, sample, places) -> {});
            assertThat(clashes).hasSize(100);
            assertThat(clashes.get(99).place()).isEqualTo(199);
        }
    }

    private static String spelt(SortedRows.Row row) {
        return List.of(row.wellId(), row.sample().epochSecond(), row.place()) + ""
                + Channel.ALL.stream().map(row.sample()::value).toList();
    }
}
