package napor.telemetry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import napor.calc.logs.Channel;
import napor.calc.logs.DaySummary;
import napor.calc.logs.LeftOut;
import napor.calc.logs.LogPeriod;
import napor.calc.logs.MonthTotals;
import napor.calc.logs.Sample;
import napor.registry.Well;
import napor.testing.Forms;
import org.junit.jupiter.api.Test;

@QuarkusTest
class LogStoreTest {
    private static final Instant START =
            OffsetDateTime.parse("2020-12-20T00:00+03:00").toInstant();
    private static final LocalDate END = LocalDate.of(2021, 12, 31);

    @Inject
    LogStore store;

    @Inject
    Logs logs;

    @Inject
    Summaries summaries;

    private void put(long well, List<Sample> samples) {
        QuarkusTransaction.requiringNew().run(() -> {
            try (LogBatch batch = store.begin(null)) {
                samples.forEach(sample -> batch.add(well, sample, 1));
                assertThat(batch.store(false, share -> {}).conflicts()).isEmpty();
            }
        });
    }

    private List<DaySummary> days(long well) {
        return logs.days(List.of(well), null, END).get(well);
    }

    /** Forty days across a new year: 20 running hours a day, and a pressure sensor stuck for twenty days. */
    private static List<Sample> fortyDays() {
        Random random = new Random(8);
        return IntStream.range(0, 960)
                .mapToObj(hour -> Sample.at(START.plusSeconds(3600L * hour))
                        .with(Channel.FLOW, hour % 24 >= 20 ? 0 : 60 + 0.3 * random.nextGaussian())
                        .with(
                                Channel.PRESSURE,
                                hour >= 250 && hour < 730 ? 0.35 : 0.35 + 0.002 * random.nextGaussian()))
                .toList();
    }

    @Test
    void piecesInAnyOrderGiveTheSummariesOfARebuildFromNothing() {
        long well = Forms.well("Журнал по частям", "1");
        List<Sample> samples = fortyDays();
        List<List<Sample>> pieces = new ArrayList<>();
        for (int from = 0; from < samples.size(); from += 77) {
            pieces.add(samples.subList(from, Math.min(samples.size(), from + 90)));
        }
        Collections.shuffle(pieces, new Random(3));
        pieces.forEach(piece -> put(well, piece));
        List<DaySummary> pieced = days(well);

        summaries.rebuild(List.of(well));

        assertThat(days(well)).hasSize(40).isEqualTo(pieced);
        assertThat(LogPeriod.ofSummaries(pieced).leftOut())
                .containsEntry(LeftOut.STOPPED, 160)
                .containsEntry(LeftOut.START, 39)
                .containsEntry(LeftOut.FROZEN, 380);
    }

    @Test
    void readersGetSamplesDaysAndMonths() {
        long well = Forms.well("Журнал для чтения", "1");
        put(well, fortyDays());
        LocalDate day = LocalDate.of(2020, 12, 22);

        LogPeriod steady = QuarkusTransaction.requiringNew().call(() -> logs.steady(Well.findById(well), day, day));
        assertThat(steady.points()).hasSize(19);
        assertThat(steady.flow().median()).isCloseTo(60, within(0.3));
        assertThat(logs.lastDays(List.of(well), END, 5).get(well))
                .extracting(each -> each.day().getDayOfMonth())
                .containsExactly(24, 25, 26, 27, 28);
        assertThat(logs.leanDays(List.of(well), day, day).get(well).get(0).points())
                .hasSize(1);
        List<MonthTotals> months = logs.months(List.of(well), null, END).get(well);
        assertThat(months).extracting(MonthTotals::days).containsExactly(12, 28);
        assertThat(months.get(1).runningHours()).isCloseTo(560, within(1.0));
    }

    @Test
    void daysFollowTheIntakesTimeZone() {
        long intake = Forms.intake("Журнал в другом поясе");
        long well = Forms.create("wells", "intake", intake, "well", "1");
        put(well, fortyDays().subList(0, 24));
        assertThat(days(well)).extracting(DaySummary::samples).containsExactly(24);

        Forms.post(
                        "/intakes/" + intake + "/edit",
                        "version",
                        0,
                        "name",
                        "Журнал в другом поясе",
                        "time_zone",
                        "Asia/Omsk",
                        "clock_times",
                        "convert")
                .then()
                .statusCode(303);

        assertThat(days(well)).extracting(DaySummary::samples).containsExactly(21, 3);
        assertThat(Forms.open("/wells/" + well + "/delete").text()).contains("есть телеметрия");
    }
}
