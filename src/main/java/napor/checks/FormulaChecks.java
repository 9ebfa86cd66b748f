package napor.checks;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import napor.calc.Message;
import napor.calc.OutOfRange;
import napor.calc.electrical.CableSizing;
import napor.calc.electrical.CurrentImbalance;
import napor.calc.electrical.MotorCooling;
import napor.calc.suction.Submergence;
import napor.calc.supply.Upthrust;
import napor.calc.supply.WaterHammer;
import napor.calc.well.MaterialChoice;
import napor.calc.well.SandAndGas;
import napor.calc.well.SteelGrade;
import napor.calc.working.Finding;
import napor.calc.working.Formula;
import napor.calc.working.Inputs;
import napor.calc.working.Solution;

/** The checks that a formula decides. They rest on facts alone, so they serve a candidate pump as well as the installed one. */
record FormulaChecks(Facts facts) {

    Check submergence(CheckKind kind) {
        Double inlet = facts.number("inletDepthM");
        Double level = facts.number("dynamicLevelM");
        if (inlet == null || level == null) {
            return Check.lacking(kind, absent("inletDepthM", "dynamicLevelM"), List.of());
        }
        double least = Objects.requireNonNull(facts.number("leastCoverM"));
        double cover = inlet - level;
        Finding finding = Finding.judged(cover >= least, "check.cover", inlet, level, cover, least);
        List<Message> origins = Stream.of("inletDepthM", "dynamicLevelM")
                .map(name -> Objects.requireNonNull(facts.get(name)).origin())
                .toList();
        return Check.of(kind, List.of(finding), origins);
    }

    Check cavitation(CheckKind kind) {
        return run(kind, Submergence.class, "npshCurve", "largestFlowM3h", "inletDepthM", "dynamicLevelM");
    }

    /** A slow flow decides nothing while the water may be cold enough to make up for it. */
    Check cooling() {
        Check check = run(CheckKind.COOLING, MotorCooling.class);
        MotorCooling motor = Inputs.bind(MotorCooling.class, facts.valuesFor(MotorCooling.class))
                .formula();
        return check.failed() && motor != null && motor.waterTemperatureC() == null && motor.convectionMayServe()
                ? Check.lacking(
                        CheckKind.COOLING,
                        List.of("waterTemperatureC"),
                        List.of(Message.of(
                                "check.coolingUndecided", check.details().get(0), MotorCooling.CONVECTION_BELOW_C)))
                : check;
    }

    Check cable() {
        return run(CheckKind.CABLE, CableSizing.class, "installedSectionMm2");
    }

    Check imbalance() {
        return run(CheckKind.IMBALANCE, CurrentImbalance.class);
    }

    Check sand() {
        return run(CheckKind.SAND, SandAndGas.class);
    }

    /** The pump's own grade matters only where the usual steel would not do. */
    Check corrosion() {
        MaterialChoice water = Inputs.bind(MaterialChoice.class, facts.valuesFor(MaterialChoice.class))
                .formula();
        if (water != null && water.steelGrade() == null) {
            Solution<MaterialChoice.Material> solution = water.solution();
            SteelGrade required = solution.result().requiredGrade();
            boolean acid = water.ph() != null && water.ph() < MaterialChoice.ACID_BELOW_PH;
            if (required != null && (required != SteelGrade.AISI_304 || acid)) {
                return Check.lacking(
                        CheckKind.CORROSION,
                        List.of("steelGrade"),
                        solution.findings().stream().map(Finding::message).toList());
            }
        }
        return run(CheckKind.CORROSION, MaterialChoice.class);
    }

    Check upthrust() {
        return run(CheckKind.UPTHRUST, Upthrust.class);
    }

    /** With one of the handbook's means in place, the main need not be known. */
    Check waterHammer() {
        Check check = run(CheckKind.WATER_HAMMER, WaterHammer.class);
        Map<String, Object> values = facts.valuesFor(WaterHammer.class);
        boolean guarded = WaterHammer.isProtected(
                (Double) values.getOrDefault("flowM3h", Double.MAX_VALUE),
                (WaterHammer.Stopping) values.getOrDefault("stopping", WaterHammer.Stopping.SUDDEN),
                (Double) values.getOrDefault("surgeTankL", 0.0));
        return check.outcome() == CheckOutcome.NEEDS_DATA && guarded
                ? Check.of(
                        CheckKind.WATER_HAMMER,
                        List.of(Finding.note("check.hammerGuarded")),
                        List.of(SiteFacts.INSTALLATION, SiteFacts.WELL))
                : check;
    }

    /** A fact that the formula refuses is a datum to put right, and so no failure. */
    private <F extends Formula<?>> Check run(CheckKind kind, Class<F> type, String... alsoNeeded) {
        Inputs.Bound<F> bound = Inputs.bind(type, facts.valuesFor(type));
        List<String> missing = new ArrayList<>(absent(alsoNeeded));
        List<Message> doubts = new ArrayList<>();
        for (Inputs.Objection objection : bound.objections()) {
            if (objection.isMissing()) {
                missing.add(objection.path());
            } else {
                doubts.add(doubt(objection.path(), objection.reason()));
            }
        }
        F formula = bound.formula();
        if (formula == null || !missing.isEmpty()) {
            return Check.lacking(kind, missing, doubts);
        }
        try {
            List<Message> origins = new ArrayList<>(
                    facts.of(type).values().stream().map(Facts.Fact::origin).toList());
            return Check.of(kind, formula.solution().findings(), origins);
        } catch (OutOfRange range) {
            return Check.lacking(kind, List.of(), List.of(doubt(range.quantity(), range.reason())));
        }
    }

    private static Message doubt(String path, Message reason) {
        return Message.of("check.summary", Message.of("quantity." + path.replaceFirst("[\\[.].*", "")), reason);
    }

    private List<String> absent(String... names) {
        return Stream.of(names).filter(name -> facts.get(name) == null).toList();
    }
}
