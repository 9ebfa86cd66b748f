package napor.decisions;

import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import napor.decisions.SimulatedWell.TrueReading;
import napor.testing.Portal;

/** The CSV files of one intake. A row is given as column, value, column, value; a null leaves its cell empty. */
final class UtilityFiles {
    private static final List<String> KINDS_IN_ORDER = List.of(
            "wells", "pump-models", "pumps", "installations", "surveys", "levels", "running-hours", "telemetry");

    private final String intake;
    private final Map<String, List<Map<String, Object>>> rows = new HashMap<>();

    /** Starts with the simulated catalogue, which imports any number of times. */
    UtilityFiles(String intake) {
        this.intake = intake;
        SimulatedModel.CATALOGUE.forEach(model -> model(model, model.price(), 1));
    }

    void model(SimulatedModel model, double price, double powerScale) {
        double flowM3h = model.ratedFlowM3h();
        for (double x : new double[] {0, 0.3, 0.6, 0.8, 1, 1.2, 1.4}) {
            Map<String, Object> point = row("pump-models", "model", model.name(), "price", price);
            put(point, "rated_flow_m3h", flowM3h, "rated_head_m", model.ratedHeadM());
            put(point, "min_flow_m3h", SimulatedModel.LEAST_SHARE * flowM3h);
            put(point, "max_flow_m3h", SimulatedModel.MOST_SHARE * flowM3h);
            put(point, "motor_power_kw", model.motorKw(), "motor_efficiency_pct", 100 * model.motorEfficiency());
            put(point, "outer_diameter_mm", model.diameterMm(), "flow_m3h", x * flowM3h, "head_m", model.headM(x));
            put(point, "power_kw", powerScale * model.inputKw(model.shaftKw(x), 1));
        }
    }

    /** The well's true card; {@code others} overrule its cells or add to them. */
    void card(String number, SimulatedWell well, Object... others) {
        SimulatedBorehole hole = well.hole();
        Map<String, Object> card =
                ofWell("wells", number, "feeds", well.demand().feeds());
        put(card, "depth_m", hole.riserM() + 30, "casing_diameter_mm", hole.casingMm());
        put(card, "static_level_m", hole.staticM(), "specific_yield_m3h_m", hole.passportYieldM3hM());
        put(card, "network_pressure_mpa", hole.networkM() / SimulatedBorehole.M_PER_MPA);
        put(card, "tested_flow_m3h", hole.testedM3h());
        put(card, others);
    }

    void installation(String number, SimulatedWell well, LocalDate from, LocalDate removedOn) {
        String pump = intake + "/" + number + "/" + from.getYear();
        row("pumps", "pump", pump, "model", well.pump().model().name());
        Map<String, Object> row = ofWell("installations", number, "pump", pump);
        put(row, "installed_on", from, "removed_on", removedOn);
        put(
                row,
                "riser_length_m",
                well.hole().riserM(),
                "riser_diameter_mm",
                well.hole().boreMm());
    }

    /** The whole months from one day to another. */
    void hours(String number, SimulatedWell well, LocalDate from, LocalDate to) {
        for (YearMonth month = YearMonth.from(from); month.isBefore(YearMonth.from(to)); month = month.plusMonths(1)) {
            ofWell("running-hours", number, "month", month, "hours", Math.round(well.hoursIn(month)));
        }
    }

    /** A step of a survey, read exactly; {@code others} overrule its cells or add to them. */
    void survey(String number, LocalDate date, TrueReading read, Object... others) {
        Map<String, Object> step = ofWell("surveys", number, "date", date, "flow_m3h", read.flowM3h());
        put(step, "pressure_mpa", read.pressureMpa(), "dynamic_level_m", read.levelM(), "power_kw", read.powerKw());
        put(step, "frequency_hz", read.speed() == 1 ? null : 50 * read.speed());
        put(step, others);
    }

    /** Two weeks of hourly samples that end on a day, from a pump that stands for the first hours of each night. */
    void log(String number, LocalDate last, TrueReading read, double staticM, Object... others) {
        Random noise = new Random(last.toEpochDay());
        for (int hour = 0; hour < 14 * 24; hour++) {
            double running = hour % 24 < 8 ? 0 : 1;
            Map<String, Object> sample = ofWell(
                    "telemetry",
                    number,
                    "time",
                    last.minusDays(13).atStartOfDay().plusHours(hour));
            put(sample, "flow_m3h", running * read.flowM3h() * (1 + 0.006 * noise.nextGaussian()));
            put(sample, "pressure_mpa", running * (read.pressureMpa() + 0.002 * noise.nextGaussian()));
            put(sample, "dynamic_level_m", staticM + running * (read.levelM() - staticM) + 0.04 * noise.nextGaussian());
            put(sample, "power_kw", running * read.powerKw() * (1 + 0.005 * noise.nextGaussian()));
            put(sample, others);
        }
    }

    Map<String, Object> ofWell(String kind, String number, Object... cells) {
        return put(row(kind, "intake", intake, "well", number), cells);
    }

    Map<String, Object> row(String kind, Object... cells) {
        Map<String, Object> row = put(new LinkedHashMap<>(), cells);
        rows.computeIfAbsent(kind, absent -> new ArrayList<>()).add(row);
        return row;
    }

    void importAll() {
        KINDS_IN_ORDER.stream().filter(rows::containsKey).forEach(kind -> Portal.importCsv(kind, csv(kind)));
    }

    WellAnswers answers(String number, LocalDate asOf) {
        return new WellAnswers(Portal.wellId(intake, number), asOf);
    }

    private String csv(String kind) {
        List<String> columns = rows.get(kind).stream()
                .flatMap(row -> row.entrySet().stream())
                .filter(cell -> cell.getValue() != null)
                .map(Map.Entry::getKey)
                .distinct()
                .toList();
        return rows.get(kind).stream()
                .map(row ->
                        columns.stream().map(column -> text(row.get(column))).collect(joining(",")))
                .collect(joining("\n", String.join(",", columns) + "\n", "\n"));
    }

    private static String text(Object value) {
        return value == null
                ? ""
                : value instanceof Double number ? String.format(Locale.ROOT, "%.4f", number) : value.toString();
    }

    private static Map<String, Object> put(Map<String, Object> row, Object... cells) {
        for (int i = 0; i < cells.length; i += 2) {
            row.put(cells[i].toString(), cells[i + 1]);
        }
        return row;
    }
}
