package napor.releases;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.nio.file.Path;
import napor.testing.Portal;
import napor.web.Roles;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ApiPromisesTest {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final String CABLE = "post /api/v1/calculators/cable takes application/json $";

    /** What the document of 0.1.0 said and its portal never did: files as JSON, and a month as an object. */
    private static final String NEVER_TRUE = String.join(
            "|",
            "get /api/v1/(exports/\\{}|intakes/\\{}/network\\.inp) 200 application/json \\$",
            ".* 200 application/pdf \\$.+",
            ".*[mM]onth( is object|\\.(year|month|monthValue|prolepticMonth|leapYear)\\b.*)");

    @Test
    void noRouteOrFieldOfAnyReleaseHasLeft() throws IOException {
        JsonNode today = JSON.readTree(today());
        assertThat(Releases.all()).isNotEmpty();
        for (Path release : Releases.all()) {
            JsonNode then = JSON.readTree(release.resolve(Releases.OPEN_API).toFile());
            assertThat(ApiPromises.of(then)).hasSizeGreaterThan(500).contains(CABLE + ".currentA is number");
            assertThat(ApiPromises.broken(then, today))
                    .as(release.toString())
                    .filteredOn(line -> !line.matches(NEVER_TRUE))
                    .isEmpty();
        }
    }

    @Test
    void aRenamedRouteParameterOrFieldIsNoticed() throws IOException {
        assertThat(brokenBy("/api/v1/plan\"", "/api/v1/plans\"")).contains("get /api/v1/plan");
        assertThat(brokenBy("\"asOf\"", "\"date\"")).contains("get /api/v1/wells/{}/wear ?asOf");
        assertThat(brokenBy("\"headLossM\"", "\"loss\""))
                .contains("get /api/v1/wells/{}/wear 200 application/json $.surveys[].headLossM");
        assertThat(brokenBy("\"integer\"", "\"string\""))
                .contains("get /api/v1/wells 200 application/json $.total is integer");
        assertThat(brokenBy("WellList", "PageOfWells")).isEmpty();
    }

    @Test
    void aCalculatorsRenamedInputResultOrChoiceIsNoticed() throws IOException {
        assertThat(brokenBy("\"voltageDropPct\"", "\"dropPct\""))
                .contains(
                        CABLE + ".voltageDropPct",
                        "post /api/v1/calculators/cable 200 application/json $.options[].voltageDropPct");
        assertThat(brokenBy("\"aluminium\"", "\"aluminum\"")).contains(CABLE + ".conductor may be aluminium");
    }

    @Test
    void askingMoreOfARequestIsNoticedAndAskingLessIsNot() throws IOException {
        JsonNode looser = JSON.readTree(today());
        JsonNode stricter = looser.deepCopy();
        ObjectNode cable = stricter.withObject("/components/schemas/CableInput");
        cable.withArray("required").add("tariffPerKwh");
        cable.withObject("/properties/lengthM").put("minimum", 5).put("maximum", 500);

        assertThat(ApiPromises.broken(looser, stricter))
                .containsExactlyInAnyOrder(
                        CABLE + " now needs tariffPerKwh",
                        CABLE + ".lengthM has a stricter minimum",
                        CABLE + ".lengthM has a stricter maximum");
        assertThat(ApiPromises.broken(stricter, looser)).isEmpty();
    }

    private static Iterable<String> brokenBy(String old, String changed) throws IOException {
        String today = today();
        assertThat(today).contains(old);
        return ApiPromises.broken(JSON.readTree(today), JSON.readTree(today.replace(old, changed)));
    }

    private static String today() {
        return Portal.api(Roles.VIEWER).get("/q/openapi?format=json").asString();
    }
}
