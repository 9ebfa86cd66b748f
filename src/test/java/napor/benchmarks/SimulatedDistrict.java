package napor.benchmarks;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import napor.calc.hydraulics.Geometry;
import napor.calc.hydraulics.Pressure;
import napor.calc.logs.Channel;
import napor.calc.pump.PumpCurve;
import napor.calc.pump.TestPoint;
import napor.demo.LogSimulator;
import napor.demo.LoggedWell;
import napor.demo.LoggedWell.Fault;
import napor.web.Today;

/**
 * Simulated wells as files to import: intakes of twenty, three pumps a well over ten years with their bench tests,
 * two surveys and four level rounds a year, monthly hours, failures, water analyses, and two years of hourly logs.
 * A well's data depend on its place in the fleet alone, so a small fleet is the beginning of a large one.
 */
public final class SimulatedDistrict {
    /** Keeps each file within the limits of an import. */
    static final int WELLS = 200;

    static final String LOG_CHANNELS = "flow_m3h,pressure_mpa,dynamic_level_m,power_kw";

    private static final int WELLS_IN_INTAKE = 20;
    private static final int WELLS_PER_SPARE = 50;
    private static final int LOG_DAYS = 730;
    private static final List<Channel> CHANNELS = List.of(Channel.FLOW, Channel.PRESSURE, Channel.LEVEL, Channel.POWER);
    private static final List<String> MODELS =
            List.of("SIM 40-75", "SIM 40-90", "SIM 65-65", "SIM 65-75", "SIM 65-90", "SIM 120-65");
    private static final String CATALOGUE = catalogue();

    private final int firstWell;
    private final int wells;
    private final LocalDate today;
    private final Map<String, List<String>> files = new LinkedHashMap<>();

    private record Site(int index, LoggedWell truth, PumpCurve curve, double ratedM3h) {
        String intake() {
            return "Simulated " + (index / WELLS_IN_INTAKE + 1);
        }

        String well() {
            return intake() + "," + (index % WELLS_IN_INTAKE + 1);
        }

        double riserM() {
            return truth.staticLevelM() + 32;
        }

        double boreMm() {
            return ratedM3h > 100 ? 150 : 100;
        }

        Geometry geometry() {
            return Geometry.of(riserM(), boreMm(), null, null, 0.8, boreMm(), 0.6);
        }
    }

    public SimulatedDistrict(int firstWell, int wells, LocalDate today) {
        this.firstWell = firstWell;
        this.wells = wells;
        this.today = today;
    }

    /** Writes a fleet of so many wells into a folder. Import the files in the order of their names. */
    public static void main(String[] arguments) throws IOException {
        int wells = Integer.parseInt(arguments[0]);
        Path folder = Files.createDirectories(Path.of(arguments[1]));
        int number = 100;
        for (int first = 0; first < wells; first += WELLS) {
            SimulatedDistrict district = new SimulatedDistrict(first, Math.min(WELLS, wells - first), Today.date());
            for (Map.Entry<String, String> file : district.records().entrySet()) {
                Files.writeString(folder.resolve(++number + "-" + file.getKey() + ".csv"), file.getValue());
            }
            district.writeLog(folder.resolve(++number + "-telemetry.csv"), LOG_DAYS);
        }
    }

    /** CSV by import kind, in the order to import them. */
    public Map<String, String> records() {
        files.clear();
        begin("wells", "intake,well,depth_m,casing_diameter_mm,static_level_m,specific_yield_m3h_m");
        begin("pump-models", CATALOGUE.strip());
        begin("pumps", "pump,model,written_off_on");
        begin(
                "installations",
                "intake,well,pump,installed_on,removed_on,riser_length_m,riser_diameter_mm,"
                        + "gauge_height_m,outlet_diameter_mm,local_loss_coefficient");
        begin("bench-tests", "pump,date,flow_m3h,head_m,power_kw");
        begin("surveys", "intake,well,date,flow_m3h,pressure_mpa,dynamic_level_m,static_level_m,power_kw");
        begin("running-hours", "intake,well,month,hours");
        begin("levels", "intake,well,date,static_level_m");
        begin("events", "intake,well,date,kind");
        begin("water-analyses", "intake,well,date,sand_mg_l,chloride_mg_l,temperature_c");
        sites().forEach(this::addRecords);
        Map<String, String> texts = new LinkedHashMap<>();
        files.forEach((kind, lines) -> texts.put(kind, String.join("\n", lines) + "\n"));
        return texts;
    }

    void writeLog(Path file) throws IOException {
        writeLog(file, LOG_DAYS);
    }

    /** Of the last so many days, well after well. */
    public void writeLog(Path file, int days) throws IOException {
        Instant start = today.minusDays(days).atStartOfDay(Today.zone()).toInstant();
        DateTimeFormatter format = DateTimeFormatter.ISO_OFFSET_DATE_TIME.withZone(Today.zone());
        List<String> times = IntStream.range(0, 24 * days)
                .mapToObj(hour -> format.format(start.plus(hour, ChronoUnit.HOURS)))
                .toList();
        try (BufferedWriter writer = Files.newBufferedWriter(file);
                PrintWriter out = new PrintWriter(writer)) {
            out.println("intake,well,time," + LOG_CHANNELS);
            for (Site site : sites()) {
                String well = site.well() + ",";
                new LogSimulator(site.truth(), site.curve(), site.ratedM3h(), site.geometry())
                        .run(start, times.size(), sample -> {
                            StringBuilder line = new StringBuilder(well)
                                    .append(times.get((int) ((sample.epochSecond() - start.getEpochSecond()) / 3600)));
                            CHANNELS.forEach(channel -> line.append(',').append(sample.value(channel)));
                            out.println(line);
                        });
            }
        }
    }

    private List<Site> sites() {
        return IntStream.range(firstWell, firstWell + wells)
                .mapToObj(SimulatedDistrict::site)
                .toList();
    }

    private static Site site(int index) {
        Random random = seeded(index, 1);
        String model = MODELS.get(random.nextInt(MODELS.size()));
        List<String[]> points = CATALOGUE
                .lines()
                .filter(line -> line.startsWith(model + ","))
                .map(line -> line.split(",", -1))
                .toList();
        double rated = Double.parseDouble(points.get(0)[2]);
        PumpCurve curve = PumpCurve.fit(
                        points.stream()
                                .map(cells -> new TestPoint(
                                        Double.parseDouble(cells[10]),
                                        Double.parseDouble(cells[11]),
                                        Double.parseDouble(cells[12])))
                                .toList(),
                        rated)
                .orElseThrow();
        Fault fault = random.nextDouble() < 0.7
                ? Fault.PUMP_WEAR
                : List.of(Fault.WELL_CLOGGING, Fault.WATER_LEVEL, Fault.NETWORK_PRESSURE)
                        .get(random.nextInt(3));
        double size = Math.min(12, 4 * Math.exp(0.6 * random.nextGaussian()));
        LoggedWell truth = new LoggedWell(
                String.valueOf(index),
                model,
                10 + random.nextInt(10),
                Math.rint(rated / (6 + 3 * random.nextDouble())),
                0.85 + 0.25 * random.nextDouble(),
                fault,
                fault == Fault.WELL_CLOGGING ? size / 20 : size);
        return new Site(index, truth, curve, rated);
    }

    private void addRecords(Site site) {
        Random random = seeded(site.index(), 2);
        LoggedWell truth = site.truth();
        add("wells", site.well(), 88, 305, truth.staticLevelM(), truth.specificYieldM3hM());
        LocalDate first = today.minusYears(10);
        List<LocalDate> swaps =
                List.of(first, first.plusDays(1100 + random.nextInt(700)), today.minusDays(LOG_DAYS + 1), today);
        for (int turn = 0; turn < 3; turn++) {
            double firstYearM = 1.5 * Math.exp(0.4 * random.nextGaussian());
            double power = 0.6 + 0.6 * random.nextDouble();
            double logged = truth.fault() == Fault.PUMP_WEAR ? truth.size() : 0;
            addPump(
                    site,
                    "P-" + site.index() + "-" + turn,
                    swaps.get(turn),
                    turn < 2 ? swaps.get(turn + 1) : null,
                    turn < 2
                            ? years -> firstYearM * Math.pow(years, power)
                            : years -> 0.2 * years + logged * Math.pow(years / 2, 1.3),
                    random);
        }
        if (site.index() % WELLS_PER_SPARE == 0) {
            add("pumps", "S-" + site.index(), truth.model(), "");
            addBenchTest(site, "S-" + site.index(), today.minusDays(60));
        }
        for (YearMonth month = YearMonth.from(first);
                month.isBefore(YearMonth.from(today));
                month = month.plusMonths(1)) {
            add("running-hours", site.well(), month, 520 + random.nextInt(120));
            LocalDate day = month.atDay(1 + site.index() % 28);
            if (month.getMonthValue() % 3 == 0) {
                double fallenM = truth.fault() == Fault.WATER_LEVEL ? truth.size() * shareOfLog(day) : 0;
                add("levels", site.well(), day, rounded(truth.staticLevelM() + fallenM + 0.1 * random.nextGaussian()));
            }
            if (month.getMonthValue() == 5) {
                add("water-analyses", site.well(), day, 1 + site.index() % 7 * 9, 20 + random.nextInt(30), 9);
            }
        }
    }

    private void addPump(
            Site site, String pump, LocalDate installed, LocalDate removed, DoubleUnaryOperator lossM, Random random) {
        String end = removed == null ? "" : removed.toString();
        add("pumps", pump, site.truth().model(), end);
        add("installations", site.well(), pump, installed, end, site.riserM(), site.boreMm(), 0.8, site.boreMm(), 0.6);
        addBenchTest(site, pump, installed.minusDays(5));
        if (removed != null) {
            add("events", site.well(), removed.minusDays(1), "failure");
        }
        for (LocalDate day = installed.plusDays(20 + random.nextInt(150));
                day.isBefore(removed == null ? today : removed);
                day = day.plusMonths(6)) {
            double years = ChronoUnit.DAYS.between(installed, day) / 365.0;
            addSurvey(site, day, lossM.applyAsDouble(years) + 0.4 * random.nextGaussian());
        }
    }

    private void addBenchTest(Site site, String pump, LocalDate day) {
        for (double share : new double[] {0, 0.4, 0.7, 1, 1.3}) {
            double flow = rounded(share * site.ratedM3h());
            add(
                    "bench-tests",
                    pump,
                    day,
                    flow,
                    rounded(site.curve().headM(flow)),
                    rounded(site.curve().powerKw(flow)));
        }
    }

    private void addSurvey(Site site, LocalDate day, double lossM) {
        LoggedWell truth = site.truth();
        double grown = truth.size() * shareOfLog(day);
        double staticM = truth.staticLevelM() + (truth.fault() == Fault.WATER_LEVEL ? grown : 0);
        double specificYield = truth.specificYieldM3hM() * (truth.fault() == Fault.WELL_CLOGGING ? 1 - grown : 1);
        for (double share : new double[] {0.75, 0.88, 1}) {
            double flow = rounded(share * site.ratedM3h());
            double levelM = staticM + flow / specificYield;
            double gaugeM = site.curve().headM(flow) - lossM - site.geometry().headM(flow, new Pressure(0), levelM);
            add(
                    "surveys",
                    site.well(),
                    day,
                    flow,
                    Math.rint(1000 * Pressure.ofHeadM(Math.max(1, gaugeM)).mpa()) / 1000,
                    rounded(levelM),
                    rounded(staticM),
                    rounded(site.curve().powerKw(flow)));
        }
    }

    /** The faults grow over the two years of the log. */
    private double shareOfLog(LocalDate day) {
        return Math.max(0, 1 - (double) ChronoUnit.DAYS.between(day, today) / LOG_DAYS);
    }

    private void begin(String kind, String heading) {
        files.put(kind, new ArrayList<>(List.of(heading)));
    }

    private void add(String kind, Object... cells) {
        files.get(kind).add(Arrays.stream(cells).map(String::valueOf).collect(Collectors.joining(",")));
    }

    private static double rounded(double value) {
        return Math.rint(100 * value) / 100;
    }

    /** Neighbouring seeds would give like first draws. */
    private static Random seeded(int index, int stream) {
        return new Random((2L * index + stream) * 0x9E3779B97F4A7C15L);
    }

    private static String catalogue() {
        try (InputStream file = LogSimulator.class.getResourceAsStream("/demo/pump-models.csv")) {
            return new String(file.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
