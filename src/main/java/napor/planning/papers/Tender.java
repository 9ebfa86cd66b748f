package napor.planning.papers;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import napor.calc.Message;
import napor.calc.choice.Action;
import napor.calc.choice.Limits;
import napor.calc.duty.Inflow;
import napor.calc.duty.PumpUnit;
import napor.calc.duty.RequiredHead;
import napor.calc.electrical.CableSizing;
import napor.calc.fields.Unit;
import napor.calc.supply.UsualPump;
import napor.condition.view.Cells;
import napor.condition.wear.InstallationWear;
import napor.condition.wear.WearSettings;
import napor.measurements.WaterAnalysis;
import napor.papers.Paper;
import napor.planning.choice.ChoiceSettings;
import napor.planning.choice.DecidedWell;
import napor.planning.choice.WellChoice;
import napor.planning.jobs.Remedy;
import napor.registry.Installation;
import napor.registry.Well;
import napor.web.list.Cell;
import org.jspecify.annotations.Nullable;

/** A specification that any maker can answer. It gives what the well asks for, and names no model. */
record Tender(DecidedWell well, WellChoice choice, List<WaterAnalysis> analyses, Cells cells) {

    /** Grade 3B of ГОСТ 6134 (ISO 9906), which serially made pumps are sold to. */
    private static final int FLOW_TOLERANCE_PCT = 9;

    private static final int HEAD_TOLERANCE_PCT = 7;
    private static final int EFFICIENCY_TOLERANCE_PCT = 7;

    private static final double USUAL_VOLTAGE_V = 380;
    private static final double USUAL_POWER_FACTOR = 0.82;
    private static final double CABLE_DROP_PCT = 3;

    /** From the wellhead to the control cabinet. */
    private static final double CABLE_TAIL_M = 10;

    Paper paper() {
        Well card = well.well();
        return Paper.of(Message.of("tender.title"), well.condition().asOf(), Paper.Editable.DOCX)
                .under(Message.of("tender.subtitle", card.intake.name, card.number))
                .hint(Stream.ofNullable(card.caveat()).toList())
                .facts(Message.of("tender.h.duty"), duty())
                .facts(Message.of("tender.h.well"), borehole())
                .facts(Message.of("tender.h.motor"), motor())
                .facts(Message.of("tender.h.water"), water())
                .numbered(
                        Message.of("tender.h.supply"),
                        List.of(
                                Message.of("tender.supply.curves"),
                                Message.of("tender.supply.test"),
                                Message.of("tender.supply.warranty")))
                .hint(Stream.concat(
                                Stream.of(Message.of(
                                        "tender.basis", choice.energy().source().name())),
                                Stream.ofNullable(choice.demand().doubt()))
                        .toList())
                .numbered(
                        Message.of("decision.checkFirst"),
                        well.decision().action().isWork() ? well.decision().checkFirst() : List.of());
    }

    /** That of the decided pump, so that what is bought saves what was promised; else the least that the well needs. */
    private double flowM3h() {
        Remedy remedy = well.decision().remedy();
        Double decided = remedy == null
                        || remedy.action() != Action.REPLACE
                        || choice.demand().service().demand() != null
                ? null
                : remedy.flowM3h();
        return Math.rint(10 * (decided == null ? choice.demand().tenderFlowM3h() : decided)) / 10;
    }

    private double headM() {
        return Math.rint(10 * choice.demand().service().required().usualM(flowM3h())) / 10;
    }

    private double efficiencyPct() {
        return Math.floor(PumpUnit.usualEfficiencyPct(
                flowM3h(), well.condition().settings().of(WearSettings.USUAL_EFFICIENCY)));
    }

    private double inputKw() {
        return flowM3h() * UsualPump.specificEnergyKwhM3(headM(), efficiencyPct());
    }

    private List<List<Cell>> duty() {
        RequiredHead required = choice.demand().service().required();
        Limits limits = choice.demand().limits();
        List<List<Cell>> rows = new ArrayList<>(List.of(
                row("tender.flow", "tender.flow.is", flowM3h(), FLOW_TOLERANCE_PCT),
                row("tender.head", "tender.head.is", headM(), HEAD_TOLERANCE_PCT),
                row(
                        "tender.zone",
                        "tender.zone.is",
                        100 * limits.zone().lowShare(),
                        100 * limits.zone().highShare()),
                row("tender.efficiency", "tender.efficiency.is", efficiencyPct(), EFFICIENCY_TOLERANCE_PCT),
                row("tender.grade", "tender.grade.is")));
        if (required.highestM(flowM3h()) - required.lowestM(flowM3h()) >= 1) {
            rows.add(
                    2, row("tender.band", "tender.band.is", required.lowestM(flowM3h()), required.highestM(flowM3h())));
        }
        Stream.of(limits.testedFlowM3h(), limits.permittedFlowM3h())
                .filter(Objects::nonNull)
                .min(Comparator.naturalOrder())
                .ifPresent(most -> rows.add(figure("tender.mostFlow", most, 1, Unit.M3_H)));
        return rows;
    }

    private List<List<Cell>> borehole() {
        Double casingMm = well.well().casingDiameterMm;
        Inflow inflow = choice.demand().service().required().inflow();
        Installation present = present();
        return List.of(
                figure("tender.casing", casingMm, 0, Unit.MM),
                figure(
                        "tender.diameter",
                        casingMm == null
                                ? null
                                : casingMm - well.condition().settings().of(ChoiceSettings.CLEARANCE),
                        0,
                        Unit.MM),
                figure("tender.level", inflow.levelM(flowM3h()), 1, Unit.M),
                figure(
                        "tender.setting",
                        present == null || present.riserLengthAssumed ? null : present.riserLengthM,
                        0,
                        Unit.M),
                figure(
                        "tender.riser",
                        present == null || present.riserDiameterAssumed ? null : present.riserDiameterMm,
                        0,
                        Unit.MM));
    }

    private List<List<Cell>> motor() {
        Installation present = present();
        double voltageV = present == null
                ? USUAL_VOLTAGE_V
                : Objects.requireNonNullElse(present.pump.motorVoltageV, USUAL_VOLTAGE_V);
        Double cableM = present == null
                ? null
                : present.cableLengthM != null
                        ? present.cableLengthM
                        : present.riserLengthAssumed ? null : Double.valueOf(present.riserLengthM + CABLE_TAIL_M);
        Double sectionMm2 = cableM == null
                ? null
                : CableSizing.copperSectionMm2(
                        1000 * inputKw() / (Math.sqrt(3) * voltageV * USUAL_POWER_FACTOR),
                        voltageV,
                        USUAL_POWER_FACTOR,
                        cableM,
                        CABLE_DROP_PCT);
        return List.of(
                row("tender.mains", "tender.mains.is", voltageV),
                figure("tender.input", inputKw(), 1, Unit.KW),
                row("tender.rating", "tender.rating.is"),
                row(
                        "tender.drive",
                        choice.demand().service().demand() == null ? "tender.drive.onOff" : "tender.drive.converter"),
                cableM == null || sectionMm2 == null
                        ? row("tender.cable", "tender.unknown")
                        : row("tender.cable", "tender.cable.is", cableM, sectionMm2, CABLE_DROP_PCT));
    }

    private List<List<Cell>> water() {
        return List.of(
                analysed("tender.sand", analysis -> analysis.sandMgL),
                analysed("tender.chloride", analysis -> analysis.chlorideMgL),
                analysed("tender.iron", analysis -> analysis.ironMgL),
                analysed("tender.temperature", analysis -> analysis.temperatureC),
                analysed("tender.ph", analysis -> analysis.ph),
                row("tender.materials", "tender.materials.is"));
    }

    /** From the newest analysis that has it. */
    private List<Cell> analysed(String name, Function<WaterAnalysis, @Nullable Double> figure) {
        return analyses.stream()
                .filter(analysis -> figure.apply(analysis) != null)
                .findFirst()
                .map(analysis ->
                        row(name, "tender.analysed", Objects.requireNonNull(figure.apply(analysis)), analysis.date))
                .orElse(row(name, "tender.unknown"));
    }

    private @Nullable Installation present() {
        InstallationWear pump = well.condition().wear().latest();
        return pump == null ? null : pump.installation();
    }

    private List<Cell> figure(String name, @Nullable Double value, int decimals, Unit unit) {
        return value == null
                ? row(name, "tender.unknown")
                : List.of(cells.of(name), Cell.of(cells.texts().quantity(value, decimals, unit)));
    }

    private List<Cell> row(String name, String key, Object... arguments) {
        return List.of(cells.of(name), cells.of(key, arguments));
    }
}
