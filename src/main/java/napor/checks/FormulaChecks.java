package napor.checks;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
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
final class FormulaChecks {
    private final InstallationFacts facts;
    private final FormulaInputs inputs;

    FormulaChecks(InstallationFacts facts) {
        this.facts = facts;
        this.inputs = new FormulaInputs(facts);
    }

    Check submergence(CheckKind kind) {
        Fact<Double> inlet = facts.setting() == null ? null : facts.setting().inletDepthM();
        Fact<Double> level = facts.dynamicLevelM();
        if (inlet == null || level == null) {
            return Check.lacking(kind, absent(Submergence.class, "inletDepthM", "dynamicLevelM"), List.of());
        }
        double least = facts.site().limits().leastCoverM().value();
        double cover = inlet.value() - level.value();
        Finding finding = Finding.judged(cover >= least, "check.cover", inlet.value(), level.value(), cover, least);
        return Check.of(kind, List.of(finding), List.of(inlet.origin(), level.origin()));
    }

    Check cavitation(CheckKind kind) {
        return run(kind, Submergence.class, "npshCurve", "largestFlowM3h", "inletDepthM", "dynamicLevelM");
    }

    /** A slow flow decides nothing while the water may be cold enough to make up for it. */
    Check cooling() {
        Check check = run(CheckKind.COOLING, MotorCooling.class);
        MotorCooling motor = check.failed() ? inputs.bind(MotorCooling.class).formula() : null;
        return motor != null && motor.waterTemperatureC() == null && motor.convectionMayServe()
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
        MaterialChoice water = inputs.bind(MaterialChoice.class).formula();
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
        boolean guarded = WaterHammer.isProtected(
                Optional.ofNullable(facts.duty())
                        .map(DutyFacts::largestFlowM3h)
                        .map(Fact::value)
                        .orElse(Double.MAX_VALUE),
                Optional.ofNullable(facts.setting())
                        .map(SettingFacts::stopping)
                        .map(Fact::value)
                        .orElse(WaterHammer.Stopping.SUDDEN),
                Optional.ofNullable(facts.site().main().surgeTankL())
                        .map(Fact::value)
                        .orElse(0.0));
        return check.outcome() == CheckOutcome.NEEDS_DATA && guarded
                ? Check.of(
                        CheckKind.WATER_HAMMER,
                        List.of(Finding.note("check.hammerGuarded")),
                        List.of(SettingFacts.INSTALLATION, SiteFacts.WELL))
                : check;
    }

    /** A fact that the formula refuses is a datum to put right, and so no failure. */
    private <F extends Formula<?>> Check run(CheckKind kind, Class<F> type, String... alsoNeeded) {
        Inputs.Bound<F> bound = inputs.bind(type);
        List<String> missing = new ArrayList<>(absent(type, alsoNeeded));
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
            return Check.of(
                    kind,
                    formula.solution().findings(),
                    inputs.of(type).values().stream().map(Fact::origin).toList());
        } catch (OutOfRange range) {
            return Check.lacking(kind, List.of(), List.of(doubt(range.quantity(), range.reason())));
        }
    }

    private static Message doubt(String path, Message reason) {
        return Message.of("check.summary", Message.of("quantity." + path.replaceFirst("[\\[.].*", "")), reason);
    }

    private List<String> absent(Class<?> formula, String... names) {
        Set<String> known = names.length == 0 ? Set.of() : inputs.of(formula).keySet();
        return Stream.of(names).filter(name -> !known.contains(name)).toList();
    }
}
