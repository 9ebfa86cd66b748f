package napor.calc.network;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import napor.calc.hydraulics.Geometry;
import napor.calc.hydraulics.PipeMaterial;
import napor.calc.hydraulics.Water;
import napor.calc.network.epanet.InpModel;
import napor.calc.network.field.FieldPump;
import napor.calc.network.field.WellField;
import napor.calc.pump.PumpCurve;
import napor.calc.pump.WorkingZone;

/** Seeded fields of unlike wells on branched and ring mains. */
public final class SimulatedFields {
    public static final Geometry NO_PIPEWORK = Geometry.of(null, null, null, null, 0.0, null, 0.0);

    private SimulatedFields() {}

    public static WellField of(int wells, long seed) {
        Random random = new Random(seed);
        List<Node> nodes = new ArrayList<>(List.of(Node.fixed("РЧВ", 228), Node.junction("0", 200, 0)));
        List<Branch> branches = new ArrayList<>();
        List<FieldPump> pumps = new ArrayList<>();
        double mainMm = 50 * Math.round(Math.sqrt(wells) * (1.8 + random.nextDouble()));
        branches.add(
                new Branch("водовод", "0", "РЧВ", new PipeLaw(400 + random.nextInt(1500), mainMm, specific(mainMm))));
        for (int i = 1; i <= wells; i++) {
            double bestM3h = List.of(25.0, 40.0, 65.0, 65.0, 120.0).get(random.nextInt(5));
            double headM = 55 + 25 * random.nextDouble();
            double wearM = 12 * random.nextDouble() * random.nextDouble();
            double bestKw = Water.hydraulicPowerKw(bestM3h, headM) / (0.5 + 0.18 * random.nextDouble());
            PumpCurve curve = PumpCurve.estimate(bestM3h, headM).lowered(wearM);
            Geometry riser = Geometry.of(
                    45.0,
                    bestM3h > 100 ? 150.0 : 100.0,
                    PipeMaterial.USED_STEEL,
                    i % 2 == 0 ? 60.0 : null,
                    0.8,
                    null,
                    0.6);
            nodes.add(Node.junction("" + i, 200, 0));
            nodes.add(Node.fixed("вода " + i, 182 + 8 * random.nextDouble()));
            branches.add(new Branch(
                    "скважина " + i,
                    "вода " + i,
                    "" + i,
                    new PumpLaw(
                            new Lift.Fitted(curve),
                            1,
                            new PumpLaw.Borehole((4 + 6 * random.nextDouble()) / bestM3h, riser, 0))));
            double boreMm = Math.max(200, mainMm - 50 * random.nextInt(4));
            Friction friction = random.nextInt(3) == 0
                    ? new Friction.Shevelev(List.of(PipeMaterial.values()).get(random.nextInt(3)))
                    : specific(boreMm);
            branches.add(new Branch(
                    "труба " + i,
                    "" + i,
                    "" + Math.max(0, i - 1 - random.nextInt(4)),
                    new PipeLaw(200 + random.nextInt(400), boreMm, friction)));
            if (i > 4 && random.nextInt(5) == 0) {
                branches.add(new Branch(
                        "перемычка " + i, "" + i, "" + random.nextInt(i - 1), new PipeLaw(600, 200, specific(200))));
            }
            pumps.add(new FieldPump(
                    i + "а",
                    "скважина " + i,
                    (flow, head) -> bestKw * (0.6 + 0.4 * flow / bestM3h),
                    WorkingZone.USUAL.around(bestM3h),
                    false,
                    false));
        }
        return new WellField(new Network(nodes, branches), pumps);
    }

    /** A file's pumps as they stand in it. */
    public static WellField of(InpModel file) {
        return new WellField(
                file.network(),
                file.pumps().stream()
                        .map(pump -> new FieldPump(pump.id(), pump.id(), pump.power(), null, true, false))
                        .toList());
    }

    private static Friction specific(double boreMm) {
        return new Friction.Specific(0.001735 / Math.pow(boreMm / 1000, 5.3));
    }
}
