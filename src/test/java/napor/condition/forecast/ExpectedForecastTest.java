package napor.condition.forecast;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import jakarta.inject.Inject;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import napor.condition.Conditions;
import napor.condition.fleet.WholeFleet;
import napor.measurements.Survey;
import napor.records.Records;
import napor.testing.Portal;
import org.hipparchus.stat.descriptive.rank.Median;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ExpectedForecastTest {
    @Inject
    FleetHistories histories;

    @Inject
    InstallationHistories fromReadings;

    @Inject
    Records records;

    @Test
    void sampleFleetIsForecastBetterThanByThePapersLaw() throws IOException {
        Portal.importSample("surveyed");
        JsonNode wells = new ObjectMapper()
                .readTree(getClass()
                        .getResource("/samples/surveyed/expected.json")
                        .openStream());
        List<double[]> errors = new ArrayList<>();
        int held = 0;
        for (Map.Entry<String, JsonNode> well : wells.properties()) {
            double truth = well.getValue().get("trueHeadLossIn8760HoursM").asDouble();
            JsonPath expected = Field.expected(
                    Portal.wellId("Северный", well.getKey()),
                    well.getValue().get("asOf").asText());
            errors.add(new double[] {
                Math.abs(expected.getDouble("headLossM") - truth),
                Math.abs(well.getValue().get("exponentialHeadLossIn8760HoursM").asDouble() - truth)
            });
            held += expected.getDouble("lowM") <= truth && truth <= expected.getDouble("highM") ? 1 : 0;
        }
        // Twelve wells, under a prior that other tests' pumps also teach: the targets themselves are tested on
        // thousands.
        assertThat(median(errors, 0)).isLessThan(median(errors, 1) / 2);
        assertThat(held).isGreaterThanOrEqualTo(9);
    }

    @Test
    void likePumpsMoveTheForecastAtOnceButLaterReadingsNever() {
        Field field = new Field("Заимствование", 1991);
        long young = field.addWell(1);
        field.survey(1, "1991-01-20", 0.3);
        Map<String, Object> alone = Field.expected(young, "1991-12-31").getMap("");
        double aloneM = Field.expected(young, "1991-12-31").getDouble("headLossM");

        field.survey(1, "1992-06-01", 20);
        for (int number = 2; number <= 5; number++) {
            field.addWell(number);
            field.survey(number, "1992-01-01", 12);
        }
        assertThat(Field.expected(young, "1991-12-31").<String, Object>getMap(""))
                .isEqualTo(alone);

        for (int number = 2; number <= 5; number++) {
            field.survey(number, "1991-12-01", 11);
        }
        assertThat(Field.expected(young, "1991-12-31").getDouble("headLossM")).isGreaterThan(1.5 * aloneM);
    }

    @Test
    void historyIsKeptUntilAChangeAndThenEqualsAFreshRead() {
        LocalDate day = LocalDate.of(1995, 12, 31);
        Field field = new Field("Кэш", 1995);
        long well = field.addWell(1);
        field.survey(1, "1995-06-01", 2);
        field.survey(1, "1995-09-01", 3);
        FleetHistory first = histories.on(day).history();
        assertThat(histories.on(day).history()).isSameAs(first);

        QuarkusTransaction.requiringNew()
                .run(() -> records.delete(
                        Survey.<Survey>find("well.id = ?1 order by date", well).firstResult()));
        expectFreshAndChanged(day, first);

        FleetHistory second = histories.on(day).history();
        Portal.importCsv("pump-models", "model,rated_flow_m3h,rated_head_m,maker\nКэш,70,75,Завод");
        assertThat(histories.on(day).history()).isSameAs(second);

        Portal.importCsv("events", "intake,well,date,kind\nКэш,1,1995-10-01,failure");
        expectFreshAndChanged(day, second);

        FleetHistory third = histories.on(day).history();
        Portal.importCsv("bench-tests", """
                pump,date,flow_m3h,head_m
                Кэш-1,1994-12-20,0,102
                Кэш-1,1994-12-20,40,94
                Кэш-1,1994-12-20,80,70
                """);
        expectFreshAndChanged(day, third);
    }

    private void expectFreshAndChanged(LocalDate day, FleetHistory before) {
        assertThat(histories.on(day).history().installations())
                .isNotEqualTo(before.installations())
                .containsExactlyInAnyOrderElementsOf(
                        WholeFleet.read(() -> fromReadings.of(Conditions.allWells(), day)));
    }

    private static double median(List<double[]> rows, int column) {
        return new Median()
                .evaluate(rows.stream().mapToDouble(row -> row[column]).toArray());
    }
}
