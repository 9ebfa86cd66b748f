package napor.energy.pages;

import static napor.condition.view.Cells.text;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import napor.calc.Message;
import napor.calc.duty.Inflow;
import napor.calc.energy.Tolerance;
import napor.calc.energy.Uncertainty;
import napor.calc.fields.Unit;
import napor.calc.logs.LogPeriod;
import napor.calc.wear.Baseline;
import napor.condition.state.DutyReadings;
import napor.condition.view.Cells;
import napor.condition.wear.InstallationWear;
import napor.energy.WellEnergy;
import napor.measurements.Instrument;
import napor.measurements.Measurand;
import napor.registry.Installation;
import napor.telemetry.Exclusions;
import napor.web.Texts;
import napor.web.list.Cell;
import napor.web.list.Table;

/** What an assessment rests on: the plant, its instruments, and the data. */
record Sources(Cells cells, WellEnergy energy) {
    List<Message> scope() {
        List<Message> lines = new ArrayList<>();
        InstallationWear pump = energy.source().pump();
        if (pump != null) {
            Installation installed = pump.installation();
            lines.add(Message.of(
                    "energy.scope.pump",
                    installed.pump.model.name,
                    installed.pump.number,
                    installed.installedOn,
                    installed.riserLengthM,
                    installed.riserDiameterMm));
        }
        Baseline baseline = energy.baseline();
        if (baseline != null) {
            lines.add(Message.of(
                    "energy.scope.baseline",
                    baseline.name(),
                    baseline.curve().bestFlowM3h(),
                    baseline.curve().bestHeadM(),
                    baseline.zone().lowM3h(),
                    baseline.zone().highM3h()));
        }
        Inflow inflow = energy.assessment().inflow();
        if (inflow != null && inflow.source() == Inflow.Source.MEASURED) {
            Double recorded = energy.well().specificYieldM3hM;
            lines.add(Message.of(
                    "energy.scope.inflow",
                    inflow.staticLevelM(),
                    1 / inflow.drawdownPerFlow(),
                    cells.texts().number(recorded, 1)));
        }
        return lines;
    }

    /** One row for each channel that was read. */
    Table instruments() {
        List<List<Cell>> rows = new ArrayList<>();
        for (Measurand measurand : Measurand.values()) {
            if (energy.source().readings().has(measurand.channel())
                    && (measurand != Measurand.POWER || energy.source().book() == null)) {
                Instrument instrument = energy.duty().metering().instruments().get(measurand);
                rows.add(List.of(
                        cells.named(measurand),
                        instrument == null ? cells.of("energy.instrument.assumed") : nameOf(instrument),
                        cells.of(classOf(energy.duty().metering().of(measurand), measurand)),
                        Cell.of("± " + errorOf(measurand)),
                        instrument == null ? Cell.EMPTY : calibration(instrument)));
            }
        }
        return new Table(
                List.of(
                        text("energy.col.quantity"),
                        text("energy.col.instrument"),
                        text("energy.col.class"),
                        text("energy.col.error"),
                        text("energy.col.calibrated")),
                rows);
    }

    /** How much of the period the log covers, and what was left out of it. */
    List<Message> coverage(List<Exclusions.Exclusion> excluded) {
        DutyReadings evidence = energy.source();
        LogPeriod log = evidence.log();
        if (log == null) {
            return List.of(
                    evidence.isBookAlone()
                            ? Message.of(
                                    "book.note.energy", YearMonth.from(evidence.from()), YearMonth.from(evidence.to()))
                            : Message.of("energy.data.survey", evidence.to()));
        }
        long days = ChronoUnit.DAYS.between(evidence.from(), evidence.to()) + 1;
        List<Message> reasons = log.leftOut().entrySet().stream()
                .map(count -> Message.of("energy.data.reason", count.getKey(), count.getValue()))
                .toList();
        List<Message> channels = Stream.of(Measurand.values())
                .filter(each -> log.steadyHoursWith(each.channel()) > 0)
                .map(each -> Message.of(
                        "energy.data.channel", each, 100 * log.steadyHoursWith(each.channel()) / log.steadyHours()))
                .toList();
        List<Message> lines = new ArrayList<>(List.of(
                Message.of(
                        "energy.data.covered",
                        evidence.from(),
                        evidence.to(),
                        days,
                        Math.min(100, 100 * log.coveredHours() / (24.0 * days))),
                Message.of(
                        "energy.data.running",
                        cells.texts().number(log.runningHours(), 0),
                        log.starts(),
                        log.steadyHours()),
                Message.of(
                        reasons.isEmpty() ? "energy.data.allSteady" : "energy.data.samples",
                        log.samples(),
                        log.steadySamples(),
                        reasons),
                Message.of("energy.data.channels", channels)));
        excluded.stream()
                .filter(each -> !each.from().toLocalDate().isAfter(evidence.to())
                        && !each.until().minusSeconds(1).toLocalDate().isBefore(evidence.from()))
                .forEach(each -> lines.add(Message.of("energy.data.excluded", each.from(), each.until(), each.note())));
        return lines;
    }

    private Cell nameOf(Instrument instrument) {
        String make = Objects.requireNonNullElse(instrument.make, cells.texts().of("energy.instrument.unnamed"));
        return (instrument.serialNumber == null
                        ? Cell.of(make)
                        : cells.of("energy.instrument.serial", make, instrument.serialNumber))
                .linkedTo("/instruments/" + instrument.id);
    }

    private Cell calibration(Instrument instrument) {
        LocalDate due = instrument.calibrationDue();
        if (instrument.calibratedOn == null) {
            return Cell.EMPTY;
        } else if (due == null) {
            return Cell.of(cells.texts().date(instrument.calibratedOn));
        }
        return due.isBefore(energy.source().to())
                ? cells.of("energy.instrument.expired", instrument.calibratedOn, due)
                        .inBadge("bad")
                : cells.of("energy.instrument.valid", instrument.calibratedOn, due);
    }

    private String errorOf(Measurand measurand) {
        Uncertainty errors = energy.assessment().errors();
        Texts texts = cells.texts();
        return switch (measurand) {
            case FLOW -> texts.quantity(100 * errors.flowShare(), 1, Unit.PCT);
            case PRESSURE -> texts.quantity(errors.pressureM(), 2, Unit.M);
            case OUTLET_PRESSURE -> texts.quantity(errors.outletPressureM(), 2, Unit.M);
            case LEVEL -> texts.quantity(errors.levelM(), 2, Unit.M);
            case POWER -> texts.quantity(100 * errors.powerShare(), 1, Unit.PCT);
        };
    }

    private static Message classOf(Tolerance tolerance, Measurand measurand) {
        if (tolerance.velocityTermPct() > 0) {
            return Message.of("energy.class.byVelocity", tolerance.classPct(), tolerance.velocityTermPct());
        }
        return tolerance.span() == null
                ? Message.of("energy.class.ofReading", tolerance.classPct())
                : Message.of("energy.class.ofSpan", tolerance.classPct(), tolerance.span(), measurand.unit());
    }
}
