package napor.decisions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertAll;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.nio.file.Files;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import napor.registry.Well;
import napor.testing.Forms;
import napor.testing.Portal;
import napor.testing.Prerequisites;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;

/** The shared simulated district, from the files that every utility has. */
@QuarkusTest
class DistrictTest {
    private static final LocalDate AS_OF = LocalDate.of(2026, 1, 15);

    @Test
    void theDistrictsOwnFilesAreEnough() throws IOException {
        for (String kind : List.of("register", "pump-changes", "meter-books")) {
            send(kind, kind + ".xlsx");
        }
        send("surveys", "round.xlsx");
        JsonNode before = WellAnswers.get("energy?asOf=" + AS_OF);
        send("meter-books", "meter-books-across.xlsx");
        send("meter-books", "meter-readings.xlsx");
        send("register", "register.xlsx");
        send("pump-changes", "pump-changes.xlsx");
        assertThat(WellAnswers.get("energy?asOf=" + AS_OF))
                .as("the same months, given again in other ways")
                .isEqualTo(before);
        send("meter-books", "water-journal.xlsx");
        BookTargets withNoCurves = new BookTargets("the district", judged(true));

        send("pump-models", "pump-models.csv");
        BookTargets withCurves = new BookTargets("the district with curves", judged(false));

        assertAll(withNoCurves::checkWithNoCurves, withCurves::checkWithCurves);

        Document first = Forms.open("/?asOf=" + AS_OF);
        assertThat(first.select("#ranked tbody a").eachAttr("href"))
                .as("the greatest savings have a line, urgent or not")
                .hasSize(8)
                .containsAll(List.of(first.select("#savings figure")
                                .attr("data-links")
                                .split(" "))
                        .subList(0, 3));
    }

    private static void send(String kind, String file) throws IOException {
        Portal.importFile(kind, Files.readAllBytes(Prerequisites.shared("samples/district/" + file)));
    }

    private static List<JudgedWell> judged(boolean whole) throws IOException {
        List<JudgedWell> wells = new ArrayList<>();
        for (JsonNode truth : new ObjectMapper()
                .readTree(Prerequisites.shared("samples/district/expected.json").toFile())) {
            WellAnswers answers = new WellAnswers(
                    Portal.wellId(
                            truth.path("intake").asText(), truth.path("well").asText()),
                    AS_OF);
            JsonNode energy = whole ? answers.route("energy") : MissingNode.getInstance();
            wells.add(new JudgedWell(
                    Stream.of("intake", "well", "model", "feeds", "case")
                            .map(field -> truth.path(field).asText())
                            .collect(Collectors.joining(" ")),
                    truth.path("case").asText().equals("sound"),
                    truth.path("meterFault").asText(),
                    truth.path("heated").asBoolean(),
                    energy.path("source").asText().equals("survey"),
                    truth.path("specificEnergyKwhM3").asDouble(),
                    truth.path("peakFlowM3h").asDouble(),
                    truth.path("feeds").asText().equals("pressure")
                            ? Double.POSITIVE_INFINITY
                            : QuarkusTransaction.requiringNew()
                                    .call(() -> Well.<Well>findById(answers.id()).testedFlowM3h),
                    truth.path("bestSavingKwhPerYear").asDouble(),
                    model -> Double.NaN,
                    energy,
                    whole ? answers.decision() : MissingNode.getInstance(),
                    answers.route("replacements")));
        }
        return wells;
    }
}
