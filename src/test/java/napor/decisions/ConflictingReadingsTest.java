package napor.decisions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assertions.assertAll;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import napor.decisions.SimulatedWell.TrueReading;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** Wells whose logs, surveys and rounds disagree have one state all the same. {@code -Dnapor.seeds=1,2,3} makes others. */
@QuarkusTest
class ConflictingReadingsTest {
    private static final LocalDate INSTALLED_ON = LocalDate.of(2021, 3, 1);
    private static final LocalDate AS_OF = LocalDate.of(2026, 10, 15);

    private enum ReadingKind {
        LOG,
        LOG_WITHOUT_POWER,
        LOG_WITHOUT_LEVEL,
        STEPPED_SURVEY,
        ONE_POINT_SURVEY,
        SURVEY_WITHOUT_POWER,
        ROUND,
        SURVEY_AND_ROUND_ON_ONE_DAY
    }

    private enum PumpChange {
        NONE,
        BEFORE_THE_LAST_READING,
        AFTER_THE_LAST_READING
    }

    /** @param flowsM3h the flows that may stand for the well's; none if its present pump was never measured */
    private record WellStory(String number, String told, List<Double> flowsM3h) {}

    @Test
    void everyRouteAndPageShowsTheNewestReadingAndOneDecision() {
        List<Executable> checks = new ArrayList<>();
        for (String seed : System.getProperty("napor.seeds", "1").split(",", -1)) {
            String intake = "Разнобой" + seed.strip();
            UtilityFiles files = new UtilityFiles(intake);
            Random random = new Random(Long.parseLong(seed.strip()) * 0x9E3779B97F4A7C15L);
            List<WellStory> stories = new ArrayList<>();
            for (ReadingKind newest : ReadingKind.values()) {
                stories.add(write(files, stories.size() + 1, newest, PumpChange.NONE, random));
                PumpChange change =
                        random.nextInt(3) == 0 ? PumpChange.AFTER_THE_LAST_READING : PumpChange.BEFORE_THE_LAST_READING;
                stories.add(write(files, stories.size() + 1, newest, change, random));
            }
            files.importAll();
            stories.forEach(story -> checks.add(() -> assertAll(
                    "seed " + seed + ", " + story, () -> check(files.answers(story.number(), AS_OF), story))));
            checks.add(() -> Agreement.inPlan(
                    intake,
                    stories.stream()
                            .map(story -> files.answers(story.number(), AS_OF))
                            .toList()));
        }
        assertAll(checks);
    }

    private static void check(WellAnswers well, WellStory story) {
        JsonNode state = Agreement.onRoutes(well);
        if (story.flowsM3h().isEmpty()) {
            assertThat(List.of("flowM3h", "headLossM", "specificEnergyKwhM3"))
                    .as("figures of the removed pump in %s", state)
                    .noneMatch(state::hasNonNull);
        } else {
            double flowM3h = WellAnswers.figure(state, "/flowM3h");
            assertThat(story.flowsM3h()).anySatisfy(read -> assertThat(flowM3h).isCloseTo(read, withinPercentage(2)));
        }
        Agreement.onPages(well, state);
    }

    /** Two to four readings, months or years apart, whose flows differ by far more than a meter's error. */
    private static WellStory write(
            UtilityFiles files, int index, ReadingKind newest, PumpChange change, Random random) {
        String number = String.valueOf(index);
        SimulatedModel model =
                SimulatedModel.of(List.of(16, 25, 40, 65).get(random.nextInt(4)), 80 + 10 * random.nextInt(4));
        double ratedM3h = model.ratedFlowM3h();
        SimulatedWell well = new SimulatedWell(
                SimulatedPump.asCatalogued(model),
                SimulatedBorehole.around(model, 1.1 * ratedM3h, 0.72 * model.ratedHeadM(), 8, 20, 0.04, 1.3 * ratedM3h),
                0,
                new SimulatedDemand("reservoir", 0.45 * ratedM3h, 0.1, 0));
        files.card(
                number,
                well,
                "network_pressure_mpa",
                random.nextBoolean() ? 0.2 : null,
                "feeds",
                random.nextBoolean() ? "reservoir" : null);

        List<Double> shares = new ArrayList<>(List.of(0.72, 0.83, 0.95, 1.08));
        Collections.shuffle(shares, random);
        List<LocalDate> dates = List.of(
                LocalDate.of(2022, 12, 20),
                LocalDate.of(2024, 5, 20),
                LocalDate.of(2026, 2, 20),
                AS_OF.minusDays(20 + random.nextInt(60)));
        StringBuilder told = new StringBuilder(model.name() + ", change " + change);
        List<Double> flowsM3h = List.of();
        double leakPerReading = 0.06 * random.nextDouble();
        int skipped = random.nextInt(4);
        for (int i = 0; i < dates.size(); i++) {
            boolean last = i == dates.size() - 1;
            if (!last && (i == skipped || (i > 0 && random.nextInt(4) == 0))) {
                continue;
            }
            ReadingKind kind = last ? newest : ReadingKind.values()[random.nextInt(ReadingKind.values().length)];
            double leak = last && change == PumpChange.BEFORE_THE_LAST_READING ? 0 : leakPerReading * i;
            flowsM3h = read(
                    files, number, dates.get(i), kind, well.with(well.pump().leaking(leak)), shares.get(i) * ratedM3h);
            told.append("; ")
                    .append(dates.get(i))
                    .append(' ')
                    .append(kind)
                    .append(' ')
                    .append(flowsM3h);
        }
        if (random.nextBoolean()) {
            files.ofWell(
                    "levels",
                    number,
                    "date",
                    AS_OF.minusDays(3),
                    "static_level_m",
                    well.hole().staticM() + 0.3);
            told.append("; then a static level alone");
        }

        LocalDate changedOn =
                switch (change) {
                    case NONE -> null;
                    case BEFORE_THE_LAST_READING -> LocalDate.of(2026, 5, 1);
                    case AFTER_THE_LAST_READING -> AS_OF.minusDays(10);
                };
        files.installation(number, well, INSTALLED_ON, changedOn);
        if (changedOn != null) {
            files.installation(number, well, changedOn, null);
        }
        files.hours(number, well, INSTALLED_ON, AS_OF);
        return new WellStory(
                number, told.toString(), change == PumpChange.AFTER_THE_LAST_READING ? List.of() : flowsM3h);
    }

    private static List<Double> read(
            UtilityFiles files, String number, LocalDate date, ReadingKind kind, SimulatedWell well, double flowM3h) {
        TrueReading read = well.heldTo(flowM3h);
        double staticM = well.hole().staticM();
        switch (kind) {
            case LOG -> files.log(number, date, read, staticM);
            case LOG_WITHOUT_POWER -> files.log(number, date, read, staticM, "power_kw", null);
            case LOG_WITHOUT_LEVEL -> files.log(number, date, read, staticM, "dynamic_level_m", null);
            case STEPPED_SURVEY ->
                List.of(0.0, 0.6, 1.0, 0.8)
                        .forEach(step ->
                                files.survey(number, date, well.heldTo(step * flowM3h), "static_level_m", staticM));
            case ONE_POINT_SURVEY -> files.survey(number, date, read);
            case SURVEY_WITHOUT_POWER -> files.survey(number, date, read, "power_kw", null);
            case ROUND ->
                files.ofWell("levels", number, "date", date, "flow_m3h", flowM3h, "dynamic_level_m", read.levelM());
            case SURVEY_AND_ROUND_ON_ONE_DAY -> {
                files.survey(number, date, read, "static_level_m", staticM);
                files.ofWell("levels", number, "date", date, "flow_m3h", 0.93 * flowM3h, "static_level_m", staticM + 1);
                return List.of(flowM3h, 0.93 * flowM3h);
            }
        }
        return List.of(flowM3h);
    }
}
