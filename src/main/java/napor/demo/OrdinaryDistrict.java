package napor.demo;

import jakarta.inject.Singleton;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import napor.calc.books.BookFault;
import napor.calc.catalogue.Designation;
import napor.calc.supply.UsualPump;
import napor.imports.running.Imports;
import napor.registry.Intakes;
import napor.registry.Provenance;
import napor.registry.Pumps;
import napor.web.Today;
import org.jspecify.annotations.Nullable;

/** A simulated district that has only what every utility has: a register, a journal of changes and meter books. */
@Singleton
class OrdinaryDistrict implements DemoPart {
    private static final int MONTHS = 30;
    private static final double NETWORK_KGF_CM2 = 2.5;
    private static final double DRAWDOWN_M = 9;
    /** The network's pressure and the riser's loss. */
    private static final double OVER_GROUND_M = 27;
    /** January's share of it, month by month. */
    private static final double[] HEATING = {1, 0.9, 0.65, 0.2, 0, 0, 0, 0, 0, 0.25, 0.6, 0.85};

    /**
     * @param excess how much more than a sound, suitable pump it uses today
     * @param growing whether that came with the years, as wear does
     * @param fault of its meters; null if they are sound
     */
    private record VillageWell(
            String village,
            String number,
            String model,
            double staticM,
            double m3PerDay,
            double excess,
            boolean growing,
            @Nullable BookFault fault) {}

    private static final List<VillageWell> WELLS = List.of(
            new VillageWell("аг. Дубрава", "1", "ЭЦВ 8-25-100", 62, 330, 0, false, null),
            new VillageWell("аг. Дубрава", "2", "ЭЦВ 8-40-120", 34, 520, 0.7, false, null),
            new VillageWell("аг. Дубрава", "3", "ЭЦВ 8-25-110", 72, 290, 0.4, true, BookFault.OTHER_LOAD),
            new VillageWell("д. Липки", "1", "ЭЦВ 6-10-80", 44, 95, 0, false, BookFault.OTHER_LOAD),
            new VillageWell("д. Липки", "2", "ЭЦВ 6-16-140", 38, 150, 0.85, false, BookFault.STUCK_METER),
            new VillageWell("д. Липки", "3", "ЭЦВ 6-10-110", 73, 80, 0, false, BookFault.OUTLYING_MONTH),
            new VillageWell("д. Озерцо", "1", "ЭЦВ 6-16-90", 53, 170, 0, false, BookFault.MISSING_MULTIPLIER),
            new VillageWell("д. Озерцо", "2", "ЭЦВ 6-6,5-85", 50, 45, 0, false, BookFault.VOLUME_FROM_ENERGY),
            new VillageWell("д. Озерцо", "3", "ЭЦВ 6-16-75", 40, 160, 0.35, true, null));

    private final Imports imports;
    private final DemoFiles files;
    private final Intakes intakes;
    private final Pumps pumps;

    OrdinaryDistrict(Imports imports, DemoFiles files, Intakes intakes, Pumps pumps) {
        this.pumps = pumps;
        this.imports = imports;
        this.files = files;
        this.intakes = intakes;
    }

    @Override
    public int order() {
        return 50;
    }

    @Override
    public void fill() {
        StringBuilder register = new StringBuilder(
                "Населённый пункт;№ скважины;Марка насоса;Глубина скважины, м;Дебит, м³/ч;Статический уровень, м;"
                        + "Динамический уровень, м;Глубина установки насоса, м;Куда подаёт;Давление в сети, кгс/см²;Павильон\n");
        StringBuilder journal =
                new StringBuilder("Дата замены;Населённый пункт;№ скважины;Снят насос;Установлен насос;Причина\n");
        StringBuilder books =
                new StringBuilder("Населённый пункт;№ скважины;Месяц;Поднято воды, м³;Электроэнергия, кВт·ч\n");
        Random random = new Random(14);
        for (VillageWell well : WELLS) {
            Designation pump = Designation.in(well.model).orElseThrow();
            int months = well.growing ? 44 : 16 + random.nextInt(24);
            line(
                    register,
                    well.village,
                    well.number,
                    well.model,
                    well.staticM + 60,
                    1.3 * pump.flowM3h(),
                    well.staticM,
                    well.staticM + 1.3 * DRAWDOWN_M,
                    well.staticM + 25,
                    "башня",
                    NETWORK_KGF_CM2,
                    well.fault == BookFault.OTHER_LOAD ? "с электрообогревом" : "подземный");
            line(
                    journal,
                    Today.date().minusMonths(months).withDayOfMonth(12),
                    well.village,
                    well.number,
                    well.model,
                    well.model,
                    "сгорел двигатель");
            writeBook(well, pump, months, random, books);
        }
        long registered = imports.load("register", register.toString()).id();
        long changed = imports.load("pump-changes", journal.toString()).id();
        files.amend(intakes, registered, intake -> intake.provenance = Provenance.SIMULATED);
        for (long loaded : List.of(registered, changed)) {
            files.amend(pumps, loaded, pump -> pump.provenance = Provenance.SIMULATED);
        }
        imports.load("meter-books", books.toString());
    }

    private static void writeBook(
            VillageWell well, Designation pump, int ageMonths, Random random, StringBuilder books) {
        double soundKwhM3 = UsualPump.specificEnergyKwhM3(
                well.staticM + DRAWDOWN_M + OVER_GROUND_M,
                Objects.requireNonNull(pump.curve().typical()).efficiencyPct());
        for (int ago = MONTHS; ago > 0; ago--) {
            YearMonth month = YearMonth.from(Today.date()).minusMonths(ago);
            double excess = well.excess * (well.growing ? Math.pow(1 - (double) ago / ageMonths, 2) : 1)
                    + (ago > ageMonths ? 0.2 : 0);
            double m3 = well.m3PerDay
                    * month.lengthOfMonth()
                    * (1 + 0.12 * Math.cos((month.getMonthValue() - 7) * Math.PI / 6) + 0.03 * random.nextGaussian());
            double kwh = m3 * soundKwhM3 * (1 + excess + 0.012 * random.nextGaussian());
            if (well.fault != null) {
                switch (well.fault) {
                    case OTHER_LOAD -> kwh += 1100 * HEATING[month.getMonthValue() - 1];
                    case STUCK_METER -> m3 *= ago == 7 || ago == 8 ? 0 : 1;
                    case OUTLYING_MONTH -> kwh *= ago == 5 ? 10 : 1;
                    case MISSING_MULTIPLIER -> kwh /= 20;
                    case VOLUME_FROM_ENERGY -> m3 = kwh / 0.6;
                }
            }
            line(books, well.village, well.number, month, Math.round(m3), Math.round(kwh));
        }
    }

    private static void line(StringBuilder file, Object... cells) {
        file.append(Stream.of(cells)
                .map(cell ->
                        cell instanceof Double number ? String.format(Locale.ROOT, "%.1f", number) : cell.toString())
                .collect(Collectors.joining(";", "", "\n")));
    }
}
