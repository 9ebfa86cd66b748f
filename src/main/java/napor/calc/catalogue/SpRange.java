package napor.calc.catalogue;

import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import napor.calc.pump.PumpCurve;
import napor.calc.pump.TestPoint;

/**
 * Grundfos SP 2A to SP 60 at 50 Hz, worked out from the polynomials in Perpiñán, "solaR: Solar Radiation and
 * Photovoltaic Systems with R" (2012). They are second-hand, and none was checked against the maker's sheet.
 */
final class SpRange {
    /** A letter after the stages means a trimmed impeller, which is another pump. */
    private static final Pattern NAME = Pattern.compile(
            "(?<![\\p{L}\\d])S[PР][-\\h]*(\\d{1,2})\\h*[AА]?\\h*[-‐‑–—−/\\h]\\h*([1-9]\\d{0,2})(?!\\d|-?[ABCАВС]{1,2}(?!\\p{L}))");

    private static final double[] FLOW_SHARES = {0, 0.3, 0.5, 0.7, 0.85, 1, 1.15, 1.3};

    /** Each motor's rating in kW, with its efficiency at full load. */
    private static final NavigableMap<Double, Double> MOTORS =
            pairs("0.37:64 0.55:64 0.75:73 1.1:73 1.5:75 2.2:76 3:75 4:78 5.5:80 7.5:82 9.2:80 11:82 13:82 15:84");

    /** The larger series, and the larger motors, need a 6-inch well. */
    private static final double MOST_4_INCH_M3H = 14;

    private static final double MOST_4_INCH_KW = 5.5;

    /**
     * One series.
     *
     * @param efficiencyPct the pump's best, which it has at {@code bestShare} of the rated flow. SP 46 and SP 60 have SP 30's
     * @param headError larger where the heads load the motors so lightly that they are probably low
     * @param headsM of one stage, at the {@link #FLOW_SHARES}
     * @param motors the usual numbers of stages, each with its motor's kW
     */
    private record StageSeries(
            String name,
            int flowM3h,
            double efficiencyPct,
            double headError,
            double bestShare,
            String headsM,
            String motors) {}

    private static final List<StageSeries> SERIES = List.of(
            new StageSeries(
                    "2A",
                    2,
                    49.5,
                    0.08,
                    0.85,
                    "5.87 5.75 5.42 4.90 4.39 3.76 3.03 2.18",
                    "6:0.37 9:0.37 13:0.55 18:0.75 23:1.1 28:1.5 33:1.5 40:2.2 48:2.2 55:3 65:3 75:4 90:4"),
            new StageSeries(
                    "3A",
                    3,
                    58.2,
                    0.08,
                    0.85,
                    "6.27 5.98 5.63 5.15 4.71 4.20 3.62 2.97",
                    "6:0.37 9:0.55 12:0.75 15:1.1 18:1.1 22:1.5 25:1.5 29:2.2 33:2.2 39:3 45:3 52:4 60:4"),
            new StageSeries(
                    "5A",
                    5,
                    60.1,
                    0.08,
                    0.85,
                    "6.31 5.94 5.51 4.93 4.41 3.80 3.11 2.34",
                    "4:0.37 6:0.55 8:0.75 12:1.1 17:1.5 21:2.2 25:2.2 33:3 38:4 44:4 52:5.5 60:5.5 75:7.5 85:7.5"),
            new StageSeries(
                    "8A",
                    8,
                    59.0,
                    0.08,
                    1,
                    "5.93 5.55 5.20 4.76 4.38 3.95 3.47 2.94",
                    "5:0.75 7:1.1 10:1.5 12:2.2 15:2.2 18:3 21:4 25:4 30:5.5 37:5.5 44:7.5 50:7.5 58:9.2 66:11 73:11 82:13 91:15 100:15"),
            new StageSeries(
                    "14A",
                    14,
                    61.3,
                    0.08,
                    0.85,
                    "6.71 6.56 6.21 5.66 5.12 4.47 3.71 2.84",
                    "5:1.5 7:2.2 10:3 13:4 18:5.5 25:7.5"),
            new StageSeries(
                    "17",
                    17,
                    75.1,
                    0.15,
                    0.85,
                    "11.62 11.06 10.25 9.09 7.99 6.69 5.19 3.51",
                    "1:0.55 2:1.1 3:2.2 4:2.2 5:3 6:4 7:4 8:5.5 9:5.5 10:5.5 11:7.5 12:7.5 13:7.5 14:9.2 15:9.2 16:9.2 17:9.2 18:11 19:11 20:11 21:13 22:13 23:13 24:13 25:15 26:15 27:15"),
            new StageSeries(
                    "30",
                    30,
                    74.9,
                    0.15,
                    0.85,
                    "11.55 10.82 9.96 8.81 7.75 6.53 5.14 3.58",
                    "1:1.1 2:2.2 3:3 4:4 5:5.5 6:5.5 7:7.5 8:7.5 9:9.2 10:9.2 11:9.2 12:11 13:11 14:13 15:13 16:15 17:15"),
            new StageSeries(
                    "46",
                    46,
                    74.9,
                    0.08,
                    0.85,
                    "13.47 12.62 11.74 10.60 9.58 8.42 7.12 5.67",
                    "2:3 3:5.5 4:7.5 5:7.5 6:9.2 7:11 8:13 9:15 10:15"),
            new StageSeries(
                    "60",
                    60,
                    74.9,
                    0.08,
                    0.85,
                    "13.92 12.77 11.64 10.22 8.96 7.55 5.97 4.23",
                    "2:4 3:5.5 4:7.5 5:9.2 6:11 7:13 8:15"));

    private SpRange() {}

    static Stream<Designation> all() {
        return SERIES.stream()
                .flatMap(series -> pairs(series.motors).keySet().stream().map(stages -> of(series, stages.intValue())));
    }

    /** SP 46-10 is ten stages of the series that gives 46 m³/h. The text is in capitals. */
    static Optional<Designation> in(String text) {
        Matcher name = NAME.matcher(text);
        return !name.find()
                ? Optional.empty()
                : SERIES.stream()
                        .filter(series -> series.flowM3h == Integer.parseInt(name.group(1)))
                        .findFirst()
                        .map(series -> of(series, Integer.parseInt(name.group(2))));
    }

    private static Designation of(StageSeries series, int stages) {
        String[] heads = series.headsM.split(" ", -1);
        List<TestPoint> points = IntStream.range(0, heads.length)
                .mapToObj(i ->
                        new TestPoint(FLOW_SHARES[i] * series.flowM3h, stages * Double.parseDouble(heads[i]), null))
                .toList();
        PumpCurve curve =
                PumpCurve.fit(points, series.bestShare * series.flowM3h).orElseThrow();
        Double motorKw = pairs(series.motors).get((double) stages);
        double motorPct = Objects.requireNonNull(MOTORS.get(Objects.requireNonNullElse(motorKw, MOTORS.lastKey())));
        return new Designation(
                "SP " + series.name + "-" + stages,
                Designation.Family.SP,
                series.flowM3h > MOST_4_INCH_M3H || (motorKw != null && motorKw > MOST_4_INCH_KW) ? 6 : 4,
                series.flowM3h,
                Math.rint(10 * curve.headM(series.flowM3h)) / 10,
                curve.typically(new PumpCurve.Typical(series.efficiencyPct * motorPct / 100, series.headError)),
                null,
                motorKw,
                motorKw == null ? null : motorPct);
    }

    private static NavigableMap<Double, Double> pairs(String text) {
        NavigableMap<Double, Double> pairs = new TreeMap<>();
        for (String pair : text.split(" ", -1)) {
            int colon = pair.indexOf(':');
            pairs.put(Double.valueOf(pair.substring(0, colon)), Double.valueOf(pair.substring(colon + 1)));
        }
        return pairs;
    }
}
