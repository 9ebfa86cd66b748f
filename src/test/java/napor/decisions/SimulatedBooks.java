package napor.decisions;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import napor.decisions.SimulatedUtility.Ailment;
import napor.decisions.SimulatedUtility.KnownWell;
import napor.decisions.SimulatedWell.TrueReading;

/** The register, journal, meter books and round that a simulated utility's clerks would keep, slips included. */
final class SimulatedBooks {
    private static final int MONTHS = 30;
    private static final YearMonth LAST = YearMonth.from(SimulatedUtility.AS_OF).minusMonths(1);
    private static final List<String> FAULTS =
            List.of("stuck_meter", "outlying_month", "missing_multiplier", "volume_from_energy");
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("dd.MM.yyyy");

    /** What was done to a well's book. */
    record BookedWell(KnownWell well, String village, String fault, boolean heated, boolean hasReading) {}

    final StringBuilder register = new StringBuilder("Населённый пункт;Номер скважины;Марка насоса;Глубина скважины, м;"
            + "Диаметр обсадной колонны, мм;Дебит, м3/ч;Статический уровень, м;Динамический уровень, м;"
            + "Глубина установки насоса, м;Дата монтажа;Куда подаёт;Давление в сети, атм;"
            + "Ответственный\n");
    final StringBuilder journal =
            new StringBuilder("Дата замены;Населённый пункт;Номер скважины;Снят насос;Установлен насос;Причина\n");
    final StringBuilder books = new StringBuilder(
            "Населённый пункт;Номер скважины;Месяц;Поднято воды, м3;Электроэнергия, кВт·ч;Отработано, ч\n");
    final StringBuilder round = new StringBuilder(
            "Населённый пункт;Номер скважины;Дата;Подача, м3/ч;Давление, кгс/см2;Динамический уровень, м;Ток, А;Частота, Гц\n");
    final List<BookedWell> wells = new ArrayList<>();
    private final Random random;

    SimulatedBooks(long seed, int size) {
        random = new Random(seed * 0xC2B2AE3D27D4EB4FL);
        for (KnownWell well : new SimulatedUtility(seed, size).wells()) {
            int place = wells.size();
            BookedWell booked = new BookedWell(
                    well,
                    "д. Имитация-" + seed + "-" + place / 4,
                    place % 7 == 3 ? FAULTS.get(place / 7 % FAULTS.size()) : "none",
                    random.nextDouble() < 0.3,
                    random.nextBoolean());
            wells.add(booked);
            LocalDate installedOn = SimulatedUtility.AS_OF.minusDays(
                    well.ailment() == Ailment.WORN ? 900 + random.nextInt(1200) : 240 + random.nextInt(1200));
            writeCard(booked, installedOn);
            writeBook(booked, installedOn);
            if (booked.hasReading()) {
                writeReading(booked);
            }
        }
    }

    static String designation(SimulatedModel model) {
        return "ЭЦВ %d-%d-%d"
                .formatted(
                        model.ratedFlowM3h() <= 16 ? 6 : model.ratedFlowM3h() <= 40 ? 8 : 10,
                        (int) model.ratedFlowM3h(),
                        (int) model.ratedHeadM());
    }

    private void writeCard(BookedWell booked, LocalDate installedOn) {
        SimulatedWell truth = booked.well().truth();
        SimulatedBorehole hole = truth.hole();
        String name = designation(truth.pump().model());
        double passportM = Math.max(1, hole.staticM() + 3 * random.nextGaussian());
        String feeds = Map.of("reservoir", "РЧВ", "tower", "башня", "pressure", "ЧРП")
                .get(truth.demand().feeds());
        line(
                register,
                booked.village(),
                booked.well().number(),
                random.nextBoolean() ? name : name.replace(" ", "-").toLowerCase(Locale.ROOT) + " нрк",
                hole.riserM() + 30,
                hole.casingMm(),
                hole.testedM3h(),
                passportM,
                passportM + hole.testedM3h() / hole.passportYieldM3hM() * noisy(0.1),
                hole.riserM(),
                DAY.format(installedOn),
                feeds,
                random.nextDouble() < 0.75 ? Math.round(hole.networkM() / 5) / 2.0 : "",
                "мастер");
        line(
                journal,
                DAY.format(installedOn),
                booked.village(),
                booked.well().number(),
                name,
                name,
                "сгорел двигатель");
    }

    private void writeBook(BookedWell booked, LocalDate installedOn) {
        SimulatedWell today = booked.well().truth();
        double waterMeter = noisy(0.025);
        double heaterKwh = booked.heated() ? 600 + 1400 * random.nextDouble() : 0;
        boolean hasHours = random.nextDouble() < 0.4 && !today.demand().holdsPressure();
        int slip = 2 + random.nextInt(MONTHS - 8);
        for (int back = MONTHS - 1; back >= 0; back--) {
            YearMonth month = LAST.minusMonths(back);
            double age = (double) ChronoUnit.DAYS.between(installedOn, month.atDay(15))
                    / ChronoUnit.DAYS.between(installedOn, SimulatedUtility.AS_OF);
            SimulatedDemand usual = today.demand();
            SimulatedWell then = new SimulatedWell(
                    today.pump().leaking(age < 0 ? 0.15 : age * today.pump().leak()),
                    today.hole(),
                    today.valve(),
                    new SimulatedDemand(usual.feeds(), usual.meanM3h() * noisy(0.04), usual.season(), usual.swing()));
            double m3 = 24 * month.lengthOfMonth() * then.demand().meanM3h(month.getMonth());
            double hours = then.hoursIn(month);
            double kwh = hours
                    * IntStream.range(0, then.demand().holdsPressure() ? 24 : 1)
                            .mapToDouble(hour -> then.at(month.getMonth(), hour).powerKw())
                            .average()
                            .orElseThrow();
            m3 = then.demand().holdsPressure() ? m3 : hours * then.fullFlowM3h();
            kwh = kwh * noisy(0.01)
                    + heaterKwh
                            * Math.max(0, 0.15 + Math.cos((month.getMonthValue() - 1.3) * Math.PI / 6))
                            * noisy(0.15);
            m3 *= waterMeter * noisy(0.01);
            switch (booked.fault()) {
                case "stuck_meter" -> m3 *= back == slip + 3 ? 0.4 : back >= slip && back < slip + 3 ? 0 : 1;
                case "outlying_month" -> m3 *= back == slip ? 10 : 1;
                case "missing_multiplier" -> kwh /= 30;
                case "volume_from_energy" -> m3 = kwh / 0.7;
                default -> {}
            }
            line(
                    books,
                    booked.village(),
                    booked.well().number(),
                    month,
                    Math.round(m3),
                    Math.round(kwh),
                    hasHours ? Math.min(24L * month.lengthOfMonth(), Math.round(hours)) : "");
        }
    }

    private void writeReading(BookedWell booked) {
        SimulatedWell well = booked.well().truth();
        LocalDate date = SimulatedUtility.AS_OF.minusDays(1 + random.nextInt(60));
        TrueReading exact = well.at(date.getMonth(), 9 + random.nextInt(8));
        boolean converter = well.demand().holdsPressure();
        double amperes =
                1000 * exact.powerKw() / (Math.sqrt(3) * 380 * noisy(0.02) * (converter ? 0.9 : 0.83) * noisy(0.03));
        line(
                round,
                booked.village(),
                booked.well().number(),
                DAY.format(date),
                exact.flowM3h() * noisy(0.025),
                Math.max(0, 10.197 * exact.pressureMpa() + 0.12 * random.nextGaussian()),
                exact.levelM() + 0.15 * random.nextGaussian(),
                amperes,
                converter ? 50 * exact.speed() : "");
    }

    private double noisy(double deviation) {
        return 1 + deviation * Math.max(-2.5, Math.min(2.5, random.nextGaussian()));
    }

    private static void line(StringBuilder file, Object... cells) {
        file.append(Stream.of(cells)
                .map(cell ->
                        cell instanceof Double number ? String.format(Locale.GERMAN, "%.1f", number) : cell.toString())
                .collect(Collectors.joining(";", "", "\n")));
    }
}
