package napor.decisions;

import static napor.decisions.WellAnswers.figure;
import static napor.decisions.WellAnswers.list;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Document;

/** Asserts that every route and page of a well, and the plan, print one state and one decision. */
final class Agreement {
    private static final List<String> ROUTES = List.of(
            "wear", "forecast?runningHours=0", "energy", "diagnosis", "replacements", "recommendation", "checks");
    private static final List<String> TABS =
            List.of("/forecast", "/diagnosis", "/energy", "/replacements", "/checks", "/recommendation");
    private static final Pattern NUMBER = Pattern.compile("[-−]?\\d+(?:,(\\d+))?");

    private Agreement() {}

    /** Gives the state on which the routes agree. */
    static JsonNode onRoutes(WellAnswers well) {
        Map<String, JsonNode> answers = new LinkedHashMap<>();
        ROUTES.forEach(route -> answers.put(route, well.route(route)));
        JsonNode decision = answers.get("recommendation");
        JsonNode state = decision.path("state");
        assertThat(state.fieldNames())
                .toIterable()
                .as("state")
                .contains("flowM3h", "headLossM", "specificEnergyKwhM3", "source", "date", "action");
        answers.forEach((route, answer) -> assertThat(answer.path("state").toString())
                .as("state on " + route)
                .isEqualTo(state.toString()));

        JsonNode energy = answers.get("energy");
        same("energy's kWh/m³", energy.path("specificEnergyKwhM3"), state.path("specificEnergyKwhM3"));
        same("energy's head loss", energy.path("headLossM"), state.path("headLossM"));
        if (state.path("flowM3h").isNumber()) {
            assertThat(figure(state, "/flowM3h"))
                    .as("the flow in energy's band")
                    .isBetween(figure(energy, "/flowLowM3h") - 1e-6, figure(energy, "/flowHighM3h") + 1e-6);
        }
        JsonNode diagnosis = answers.get("diagnosis");
        if (diagnosis.hasNonNull("flowM3h") || diagnosis.hasNonNull("mainCause")) {
            same("diagnosis' flow", diagnosis.path("flowM3h"), state.path("flowM3h"));
        }
        onDecision(decision, answers.get("replacements"));
        return state;
    }

    static void onPages(WellAnswers well, JsonNode state) {
        Map<String, String> shown = shown(well.page(""), "the well's page");
        TABS.forEach(tab -> assertThat(shown(well.page(tab), tab)).as(tab).isEqualTo(shown));
        prints(shown.get("flow"), state.path("flowM3h"), 1);
        prints(shown.get("headLoss"), state.path("headLossM"), 1);
        prints(shown.get("energy"), state.path("specificEnergyKwhM3"), 3);
        assertThat(shown.get("action")).isNotBlank();
    }

    /** The wells are all of the intake's, and have one {@code asOf}. */
    static void inPlan(String intake, List<WellAnswers> wells) {
        List<JsonNode> items = list(WellAnswers.get(
                        "plan?intake=" + intake + "&asOf=" + wells.get(0).asOf())
                .path("items"));
        int works = 0;
        for (WellAnswers well : wells) {
            JsonNode decision = well.decision();
            List<JsonNode> own = items.stream()
                    .filter(item -> item.path("wellId").asLong() == well.id())
                    .toList();
            boolean isWork = WellAnswers.WORK.contains(decision.path("action").asText());
            assertThat(own).as("the plan for %s", decision).hasSize(isWork ? 1 : 0);
            if (isWork) {
                works++;
                List.of("action", "model", "savingKwhPerYear")
                        .forEach(field -> same("the plan's " + field, own.get(0).path(field), decision.path(field)));
            }
        }
        assertThat(items).hasSize(works).isNotEmpty();
    }

    private static void onDecision(JsonNode decision, JsonNode replacements) {
        String action = decision.path("action").asText();
        assertThat(action).isIn("keep", "measure", "repair", "replace", "open_valve", "speed_control", "regenerate");
        assertThat(decision.at("/state/action").asText())
                .as("the state's action")
                .isEqualTo(action);
        if (replacements.hasNonNull("advice") || WellAnswers.WORK.contains(action)) {
            assertThat(replacements.path("advice").asText())
                    .as("replacements' advice")
                    .isEqualTo(action);
        }
        if (action.equals("replace") && decision.hasNonNull("model")) {
            List.of("model", "savingKwhPerYear", "savingLowKwhPerYear", "savingHighKwhPerYear")
                    .forEach(field -> same(
                            "the first candidate's " + field,
                            replacements.at("/items/0/" + field),
                            decision.path(field)));
        }
        if (decision.hasNonNull("savingKwhPerYear")) {
            assertThat(figure(decision, "/savingKwhPerYear"))
                    .as("the saving in its range")
                    .isBetween(figure(decision, "/savingLowKwhPerYear"), figure(decision, "/savingHighKwhPerYear"));
        }
    }

    private static void same(String what, JsonNode actual, JsonNode expected) {
        if (actual.isNumber() && expected.isNumber()) {
            assertThat(actual.doubleValue()).as(what).isCloseTo(expected.doubleValue(), within(1e-6));
        } else {
            assertThat(actual.toString()).as(what).isEqualTo(expected.toString());
        }
    }

    private static Map<String, String> shown(Document page, String name) {
        Map<String, String> texts = new LinkedHashMap<>();
        for (String part : List.of("flow", "headLoss", "energy", "action")) {
            List<String> found = page.select("[data-state=" + part + "]").eachText().stream()
                    .distinct()
                    .toList();
            assertThat(found).as("%s on %s", part, name).hasSize(1);
            texts.put(part, found.get(0));
        }
        return texts;
    }

    private static void prints(String text, JsonNode figure, int decimals) {
        Matcher number = NUMBER.matcher(text);
        assertThat(number.find()).as("a number in «%s» for %s", text, figure).isEqualTo(figure.isNumber());
        if (figure.isNumber()) {
            assertThat(number.group(1)).as("decimals of «%s»", text).hasSize(decimals);
            assertThat(Double.parseDouble(number.group().replace(',', '.').replace('−', '-')))
                    .isCloseTo(figure.doubleValue(), within(0.5001 * Math.pow(10, -decimals)));
        }
    }
}
