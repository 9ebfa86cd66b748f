package napor.demo;

import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Objects;
import napor.calc.hydraulics.PipeMaterial;
import napor.calc.hydraulics.Pressure;
import napor.calc.logs.Channel;
import napor.calc.logs.LogPeriod;
import napor.condition.Conditions;
import napor.condition.WellCondition;
import napor.condition.wear.InstallationWear;
import napor.records.Records;
import napor.registry.Intake;
import napor.registry.PumpModel;
import napor.registry.Well;
import napor.registry.Wells;
import napor.telemetry.Logs;
import napor.web.Today;
import napor.wellfield.FieldModels;
import napor.wellfield.FieldNode;
import napor.wellfield.FieldPipe;
import napor.wellfield.WellInterference;

/** Mains for the simulated intakes: a ring for the surveyed one, and two branches for the logged one. */
@Singleton
public class CollectingMains implements DemoPart {
    private static final double OUTLET_HEAD_M = 232;
    /** About what the mains lose with most wells running. */
    private static final double RING_LOSS_M = 6;

    private static final double BRANCH_LOSS_M = 0.7;

    private final Records records;
    private final Wells wellKind;
    private final Conditions conditions;
    private final Logs logs;

    CollectingMains(Records records, Wells wellKind, Conditions conditions, Logs logs) {
        this.records = records;
        this.wellKind = wellKind;
        this.conditions = conditions;
        this.logs = logs;
    }

    @Override
    public int order() {
        return 35;
    }

    @Override
    @Transactional
    public void fill() {
        Intake ring = wellheads(SurveyedIntake.NAME, RING_LOSS_M);
        main(ring, 250, "К", "С1", "С2", "С3", "С4", "С4а", "С5", "С6", "С7", "С8", "С10", "С12", "К");
        main(ring, 200, "С5", "К");
        main(ring, 400, "К", "РЧВ");
        neighbours(ring, "4", "4а", 40, 1.1);

        // These logs were simulated well by well, so only wide mains, in which wells hardly meet, agree with them.
        Intake branched = wellheads(LoggedIntake.NAME, BRANCH_LOSS_M);
        main(branched, 350, "С1", "С2", "С3", "С4", "К");
        main(branched, 400, "С9", "С8", "С7", "С6", "К");
        main(branched, 300, "С5", "К");
        main(branched, 600, "К", "РЧВ");
    }

    /** The wells were simulated one by one, so each is set at the height at which it meets the common head. */
    private Intake wellheads(String name, double lossM) {
        Intake intake = Intake.find("name", name).singleResult();
        for (WellCondition condition : conditions.of(FieldModels.wellsOf(intake), Today.date())) {
            Well well = wellKind.copyOf(condition.well());
            well.groundElevationM = Math.rint(10 * (OUTLET_HEAD_M + lossM - headOverGroundM(condition))) / 10;
            records.update(condition.well(), well);
            FieldNode node = node(intake, "С" + well.number, well.groundElevationM);
            node.well = condition.well();
            records.create(node);
        }
        records.create(node(intake, "К", 198));
        FieldNode outlet = node(intake, "РЧВ", OUTLET_HEAD_M - 6);
        outlet.outletHeadM = OUTLET_HEAD_M;
        records.create(outlet);
        return intake;
    }

    /** By the log if there is one, and else what the new pump gives at its rated flow. */
    private double headOverGroundM(WellCondition condition) {
        Well well = condition.well();
        InstallationWear pump = Objects.requireNonNull(condition.wear().latest());
        LogPeriod lately = LogPeriod.ofSummaries(
                logs.lastDays(List.of(well.id), Today.date(), 28).getOrDefault(well.id, List.of()));
        Double afterValve = lately.mean(Channel.OUTLET_PRESSURE);
        Double mpa = afterValve != null ? afterValve : lately.mean(Channel.PRESSURE);
        if (mpa != null) {
            return pump.rig().geometry().gaugeHeightM() + new Pressure(mpa).asHeadM();
        }
        PumpModel model = pump.installation().pump.model;
        return model.ratedHeadM
                - Objects.requireNonNull(well.staticLevelM)
                - model.ratedFlowM3h / Objects.requireNonNull(well.specificYieldM3hM)
                - pump.rig().geometry().flowLossM(model.ratedFlowM3h);
    }

    private static FieldNode node(Intake intake, String name, double elevationM) {
        FieldNode node = new FieldNode();
        node.intake = intake;
        node.name = name;
        node.elevationM = elevationM;
        return node;
    }

    private void main(Intake intake, double boreMm, String... nodes) {
        for (int i = 1; i < nodes.length; i++) {
            long number = FieldPipe.count("intake.id", intake.id) + 1;
            FieldPipe pipe = new FieldPipe();
            pipe.intake = intake;
            pipe.name = "В" + number;
            pipe.fromNode = nodes[i - 1];
            pipe.toNode = nodes[i];
            pipe.lengthM = 240.0 + number * 70 % 200;
            pipe.diameterMm = boreMm;
            pipe.material = PipeMaterial.USED_STEEL;
            records.create(pipe);
        }
    }

    private void neighbours(Intake intake, String one, String other, double flowM3h, double drawdownM) {
        List<Well> wells = Well.list("intake.id = ?1 and number in ?2", intake.id, List.of(one, other));
        for (int i = 0; i < 2; i++) {
            WellInterference pair = new WellInterference();
            pair.well = wells.get(i);
            pair.neighbour = wells.get(1 - i);
            pair.neighbourFlowM3h = flowM3h;
            pair.addedDrawdownM = drawdownM;
            records.create(pair);
        }
    }
}
