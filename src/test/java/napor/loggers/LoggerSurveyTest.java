package napor.loggers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import napor.measurements.Survey;
import napor.testing.Forms;
import napor.testing.Portal;
import napor.testing.Prerequisites;
import napor.web.Roles;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.FormElement;
import org.junit.jupiter.api.Test;

@QuarkusTest
class LoggerSurveyTest {
    private static final int[] TURNS_S = {0, 240, 600, 870, 1260};

    private static Document upload(String intake, Map<String, byte[]> files) {
        var request = Portal.page(Roles.ENGINEER).multiPart("well", Forms.well(intake, "1") + "");
        files.forEach((name, content) -> request.multiPart("file", name, content));
        Response answer = request.post("/surveys/from-loggers");
        assertThat(answer.statusCode()).as(answer.asString()).isEqualTo(303);
        return Forms.open(answer.header("Location"));
    }

    /** Submits the page's form as a browser would, with some fields changed. */
    private static Response submit(Document page, Object... changes) {
        FormElement form = (FormElement) page.getElementById("audit");
        List<Object> fields = new ArrayList<>();
        form.formData().stream()
                .filter(field -> !field.key().contains("csrf"))
                .forEach(field -> fields.addAll(List.of(field.key(), field.value())));
        fields.addAll(List.of(changes));
        return Forms.post(form.attr("action"), fields.toArray());
    }

    /** The level of each ticked step is 20 m and its number. */
    private static Response save(Document page, Object... changes) {
        Stream<Object> levels = page.select("input[name$=.use][checked]").stream()
                .map(box -> box.attr("name").replaceAll("\\D", ""))
                .flatMap(number -> Stream.of("step" + number + ".dynamic_level_m", 20 + Integer.parseInt(number)));
        return submit(
                page,
                Stream.concat(levels, Stream.concat(Stream.of("action", "save"), Stream.of(changes)))
                        .toArray());
    }

    private static Survey saved(Response answer) {
        assertThat(answer.statusCode())
                .as(() -> Forms.html(answer).select(".note, .error").text())
                .isEqualTo(303);
        long id = Long.parseLong(answer.header("Location").replaceAll("\\D", ""));
        return QuarkusTransaction.requiringNew()
                .call(() -> Survey.find("from Survey s join fetch s.steps where s.id = ?1", id)
                        .singleResult());
    }

    /** Four steps, from 23:50 over midnight, by a clock that is so far ahead. */
    private static byte[] logged(String heading, int intervalS, int aheadS, IntFunction<String> ofStep) {
        return IntStream.range(0, TURNS_S[4] / intervalS)
                .map(i -> i * intervalS)
                .mapToObj(second ->
                        DateTimeFormatter.ISO_LOCAL_TIME.format(
                                        LocalTime.of(23, 50).plusSeconds(second + aheadS)) + ";"
                                + ofStep.apply((int) IntStream.of(TURNS_S)
                                        .filter(turn -> turn <= second)
                                        .count()))
                .collect(Collectors.joining("\r\n", heading + "\r\n", "\r\n"))
                .getBytes(StandardCharsets.UTF_8);
    }

    private static Map<String, byte[]> simulatedAudit() {
        Map<String, byte[]> files = new LinkedHashMap<>();
        files.put("manometer.csv", logged("Время;Давление, бар", 5, 437, step -> (9 - step) + ",5"));
        files.put("flow.csv", logged("Прибор: Взлёт ПР\r\n\r\nВремя;Расход, л/с", 2, 0, step -> 5 * step + ",0"));
        return files;
    }

    @Test
    void aRealAuditGivesItsEightSteps() throws IOException {
        Map<String, byte[]> files = new LinkedHashMap<>();
        for (String name : List.of("example_FLEXIM_F601.txt", "example_PCE_PA8000.txt", "example_VEGA_BAR54.txt")) {
            files.put(name, Files.readAllBytes(Prerequisites.shared("public/well-audit/" + name)));
        }
        Document first = upload("Аудит в Берлине", files);
        assertThat(save(first).statusCode())
                .as("the unit of pressure is not guessed")
                .isEqualTo(422);
        String unit = first.selectFirst(".panel:contains(VEGA) > .field select").attr("name");
        Document answered = Forms.html(submit(first, unit, "BAR"));
        assertThat(Forms.errorAt(submit(answered, "action", "save"), "step1.dynamic_level_m"))
                .isNotEmpty();

        Response answer = save(answered);

        Survey survey = saved(answer);
        assertThat(survey.date).isEqualTo(LocalDate.of(2013, 9, 9));
        double[] published = {28, 53, 69, 88, 104, 119, 137, 146};
        assertThat(survey.steps).hasSize(published.length);
        for (int i = 0; i < published.length; i++) {
            assertThat(survey.steps.get(i).flowM3h).isCloseTo(published[i], withinPercentage(2));
        }
        assertThat(survey.steps.get(0).pressureMpa).isCloseTo(1.168, within(0.002));
        assertThat(survey.steps.get(7).powerKw).isCloseTo(36.7, within(0.1));
        assertThat(Forms.open("/surveys/" + survey.id + "/files")
                        .select("td > a")
                        .eachText())
                .containsExactlyElementsOf(files.keySet());
    }

    @Test
    void filesWithNoDateAndAWrongClockAreAlignedAndTheDateIsAsked() {
        Document page = upload("Аудит без даты", simulatedAudit());
        assertThat(Forms.errorAt(save(page), "date")).isNotEmpty();

        Survey survey = saved(save(page, "date", "17.05.2019"));

        assertThat(survey.steps).extracting(step -> step.flowM3h).containsExactly(18.0, 36.0, 54.0, 72.0);
        assertThat(survey.steps).extracting(step -> step.pressureMpa).containsExactly(0.85, 0.75, 0.65, 0.55);
        assertThat(survey.steps).extracting(step -> step.dynamicLevelM).containsExactly(21.0, 22.0, 23.0, 24.0);
    }

    @Test
    void stepsCanBeDraggedAddedAndDropped() {
        Document page = upload("Аудит с правкой", simulatedAudit());
        page = Forms.html(submit(page, "drag", "2000-01-01T23:55:10,2000-01-01T23:57:00", "step1.use", ""));
        assertThat(page.selectFirst("[name=step2.from]").val()).isEqualTo("23:55:10");
        page = Forms.html(submit(page, "step5.from", "23:51", "step5.to", "23:52"));
        assertThat(Forms.errorAt(submit(page, "step5.to", "23:50"), "step5.to")).contains("позже");

        assertThat(saved(save(page, "date", "2019-05-17")).steps)
                .extracting(step -> step.flowM3h)
                .containsExactly(36.0, 54.0, 72.0, 18.0);
    }

    @Test
    void aFileThatIsNoTableIsNamed() {
        Document page = upload("Аудит с картинкой", Map.of("scan.pdf", "%PDF-1.4".getBytes(StandardCharsets.UTF_8)));
        assertThat(page.select(".note").text()).contains("scan.pdf", "повреждён", "не найдена подача");
        Document without =
                Forms.html(submit(page, page.selectFirst("[name$=.skip]").attr("name"), "true"));
        assertThat(without.select(".note").text()).doesNotContain("PDF");
    }
}
