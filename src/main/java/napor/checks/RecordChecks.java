package napor.checks;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import napor.calc.Message;
import napor.calc.electrical.CurrentImbalance;
import napor.calc.logs.DaySummary;
import napor.calc.wear.Hours;
import napor.calc.well.Trend;
import napor.calc.working.Finding;
import napor.condition.state.WaterLevels;
import napor.condition.wear.InstallationWear;
import napor.measurements.ElectricalReading;
import napor.registry.Well;

/** The checks that compare a well's readings with a limit. */
record RecordChecks(WellReadings readings, InstallationWear current) {
    private static final double DAYS_PER_YEAR = 365.25;
    private static final long LEAST_TREND_DAYS = 60;

    /** A megohmmeter's zero, for the logarithm. */
    private static final double LEAST_MOHM = 0.001;

    Check voltage() {
        ElectricalReading reading = readings.electrical().stream()
                .filter(each -> !each.voltagesV().isEmpty())
                .findFirst()
                .orElse(null);
        Double rated = current.installation().pump.motorVoltageV;
        if (reading == null || rated == null) {
            List<String> missing = Stream.of(
                            reading == null ? "voltagesV" : null, rated == null ? "motorVoltageV" : null)
                    .filter(Objects::nonNull)
                    .toList();
            return Check.lacking(CheckKind.VOLTAGE, missing, List.of());
        }
        double lowest = Collections.min(reading.voltagesV());
        double highest = Collections.max(reading.voltagesV());
        double floor = rated * (100 - readings.setting(CheckSettings.VOLTAGE_UNDER)) / 100;
        double ceiling = rated * (100 + readings.setting(CheckSettings.VOLTAGE_OVER)) / 100;
        List<Finding> findings = new ArrayList<>();
        findings.add(Finding.judged(
                lowest >= floor && highest <= ceiling, "check.voltage", reading.voltagesV(), floor, ceiling, rated));
        if (reading.voltagesV().size() == 3) {
            findings.add(Finding.note("check.voltageImbalance", CurrentImbalance.percent(reading.voltagesV())));
        }
        return Check.of(
                CheckKind.VOLTAGE,
                findings,
                List.of(Message.of("origin.electrical", reading.date), PumpFacts.PUMP, SiteFacts.SETTINGS));
    }

    /** Insulation ages by a like share each year, so its trend is that of the logarithm. */
    Check insulation() {
        TreeMap<LocalDate, Double> read = insulationByDate();
        if (read.isEmpty()) {
            return Check.lacking(CheckKind.INSULATION, "insulationMohm");
        }
        double last = read.lastEntry().getValue();
        double least = readings.setting(CheckSettings.INSULATION);
        List<Finding> findings =
                new ArrayList<>(List.of(Finding.judged(last >= least, "check.insulation", last, least)));
        Map<LocalDate, Double> logarithms = new TreeMap<>(read);
        logarithms.replaceAll((date, mohm) -> Math.log(Math.max(LEAST_MOHM, mohm)));
        Trend trend = Trend.of(logarithms, LEAST_TREND_DAYS);
        if (trend == null) {
            findings.add(Finding.note("check.insulationNoTrend"));
        } else if (trend.perYear() < 0 && last >= least) {
            LocalDate day = trend.reach(readings.dayAhead());
            double then = last * Math.exp(trend.changeBy(day));
            findings.add(Finding.judged(
                    then >= least, "check.insulationAhead", 100 * -Math.expm1(trend.perYear()), then, day, least));
        }
        return Check.of(
                CheckKind.INSULATION,
                findings,
                List.of(Message.of("origin.electrical", read.lastKey()), SiteFacts.SETTINGS));
    }

    TreeMap<LocalDate, Double> insulationByDate() {
        TreeMap<LocalDate, Double> read = new TreeMap<>();
        for (ElectricalReading reading : readings.electricalOfPump()) {
            if (reading.insulationMohm != null) {
                read.put(reading.date, reading.insulationMohm);
            }
        }
        return read;
    }

    /** A log sees at most one start in two samples, and says so if that is under the limit. A converter has no limit. */
    Check starts() {
        List<DaySummary> days = readings.recentLog().stream()
                .filter(day -> day.runningHours() != null && day.coveredHours() > 0)
                .toList();
        if (current.rig().converter().fitted()) {
            return Check.of(
                    CheckKind.STARTS,
                    List.of(Finding.note("check.startsByConverter")),
                    List.of(SettingFacts.INSTALLATION));
        } else if (days.isEmpty()) {
            return Check.lacking(CheckKind.STARTS, "log");
        }
        int perDay = days.stream().mapToInt(DaySummary::starts).max().orElseThrow();
        int perHour =
                days.stream().mapToInt(DaySummary::mostStartsInAnHour).max().orElseThrow();
        double hourLimit = readings.setting(CheckSettings.STARTS_PER_HOUR);
        double dayLimit = readings.setting(CheckSettings.STARTS_PER_DAY);
        List<Finding> findings = new ArrayList<>();
        findings.add(Finding.judged(
                perHour <= hourLimit && perDay <= dayLimit, "check.starts", perHour, perDay, hourLimit, dayLimit));
        double samplesPerHour = days.stream().mapToInt(DaySummary::samples).sum()
                / days.stream().mapToDouble(DaySummary::coveredHours).sum();
        if (samplesPerHour / 2 <= hourLimit) {
            findings.add(Finding.note("check.startsUnseen", 60 / samplesPerHour));
        }
        return Check.of(
                CheckKind.STARTS,
                findings,
                List.of(
                        Message.of(
                                "origin.log",
                                days.get(0).day(),
                                days.get(days.size() - 1).day()),
                        SiteFacts.SETTINGS));
    }

    /** Sand is a plug once it reaches the filter; where the filter's place is not known, once it lies so thick. */
    Check sandPlug() {
        Well well = readings.condition().well();
        WaterLevels.Level sounding = readings.condition().state().levels().sounded();
        Double sounded = sounding == null ? null : sounding.depthM();
        Double depth = well.depthM;
        if (sounding == null || sounded == null || depth == null) {
            List<String> missing = Stream.of(sounded == null ? "soundedDepthM" : null, depth == null ? "depthM" : null)
                    .filter(Objects::nonNull)
                    .toList();
            return Check.lacking(CheckKind.SAND_PLUG, missing, List.of());
        }
        double thickness = Math.max(0, depth - sounded);
        double allowed = readings.setting(CheckSettings.PLUG);
        Finding finding = well.filterBottomM == null
                ? Finding.judged(thickness < allowed, "check.plug", sounded, depth, thickness, allowed)
                : Finding.judged(
                        sounded >= well.filterBottomM,
                        "check.plugInFilter",
                        sounded,
                        depth,
                        thickness,
                        Math.abs(well.filterBottomM - sounded));
        return Check.of(CheckKind.SAND_PLUG, List.of(finding), List.of(sounding.origin(), SiteFacts.WELL));
    }

    /** Counted from the installation or a later repair. Hours that were only assumed decide nothing. */
    Check service() {
        LocalDate asOf = readings.condition().asOf();
        LocalDate since = Collections.max(
                Stream.concat(Stream.of(current.installation().installedOn), current.past().repairs().stream())
                        .toList());
        Hours hours = readings.condition().wear().running().between(since, asOf);
        double known = hours.reported() + hours.logged();
        double years = ChronoUnit.DAYS.between(since, asOf) / DAYS_PER_YEAR;
        double mostHours = readings.setting(CheckSettings.SERVICE_HOURS);
        double mostYears = readings.setting(CheckSettings.SERVICE_YEARS);
        Message recorded =
                hours.isEstimated() && known == 0 ? Message.of("check.noHours") : Message.of("check.hours", known);
        boolean due = known >= mostHours || years >= mostYears;
        if (!due && hours.total() >= mostHours) {
            return Check.lacking(
                    CheckKind.SERVICE,
                    List.of("runningHours"),
                    List.of(Message.of("check.serviceUndecided", since, recorded, hours.total(), mostHours)));
        }
        List<Finding> findings = new ArrayList<>(List.of(Finding.judged(
                !due, "check.service", since, Math.rint(10 * years) / 10, recorded, mostHours, mostYears)));
        if (hours.isEstimated() && known > 0) {
            findings.add(Finding.note("check.hoursUnknown", hours.calendar() / 24));
        }
        return Check.of(CheckKind.SERVICE, findings, List.of(SettingFacts.INSTALLATION, SiteFacts.SETTINGS));
    }
}
