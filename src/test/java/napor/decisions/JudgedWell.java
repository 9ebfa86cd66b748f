package napor.decisions;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A well's truth beside what the portal says of it.
 *
 * @param fault of its meters, as a kind of doubt, or "none"
 * @param energy with the decision, missing where only the promises of the candidates are judged
 * @param trueFlowM3h what a model would really give in this well; NaN where the truth does not tell
 */
record JudgedWell(
        String name,
        boolean sound,
        String fault,
        boolean heated,
        boolean hasReading,
        double trueKwhM3,
        double peakM3h,
        double testedM3h,
        double bestKwh,
        ToDoubleFunction<String> trueFlowM3h,
        JsonNode energy,
        JsonNode decision,
        JsonNode candidates) {
    String action() {
        return decision.path("action").asText();
    }

    boolean hasSoundMeters() {
        return fault.equals("none");
    }

    double kwhM3() {
        return energy.path("specificEnergyKwhM3").asDouble(Double.NaN);
    }

    double excessKwh() {
        return energy.path("excessKwhPerYear").asDouble(0);
    }

    List<String> doubts() {
        return energy.path("doubts").findValuesAsText("kind");
    }

    /** The first candidate, and the advised pump if it is another. */
    List<JsonNode> namedPumps() {
        List<JsonNode> items = WellAnswers.list(candidates.path("items"));
        String advised = action().equals("replace") ? decision.path("model").asText("") : "";
        return IntStream.range(0, items.size())
                .filter(i -> i == 0 || items.get(i).path("model").asText().equals(advised))
                .mapToObj(items::get)
                .toList();
    }

    /** The true flow of a candidate, or the portal's own figure where the truth has none. */
    double flowM3h(JsonNode candidate) {
        double truth = trueFlowM3h.applyAsDouble(candidate.path("model").asText());
        return Double.isNaN(truth) ? candidate.path("flowM3h").asDouble() : truth;
    }

    double promisedKwh(String bound) {
        return candidates.at("/items/0/saving" + bound + "KwhPerYear").asDouble(0);
    }

    String describe() {
        return String.format(
                Locale.ROOT,
                "%s fault %s%s%s; kWh/m3 %.3f (true %.3f), excess %.0f, best %.0f, peak %.1f, tested %.0f -> %s %s; promised %.0f (%.0f..%.0f); doubts %s; pumps %s; %s",
                name,
                fault,
                heated ? ", heated" : "",
                hasReading ? ", read" : "",
                kwhM3(),
                trueKwhM3,
                excessKwh(),
                bestKwh,
                peakM3h,
                testedM3h,
                action(),
                decision.path("model").asText(""),
                promisedKwh(""),
                promisedKwh("Low"),
                promisedKwh("High"),
                doubts(),
                namedPumps().stream()
                        .map(pump -> pump.path("model").asText() + "=" + Math.round(10 * flowM3h(pump)) / 10.0)
                        .toList(),
                decision.path("measures"));
    }
}
