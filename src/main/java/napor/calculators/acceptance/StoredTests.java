package napor.calculators.acceptance;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import napor.calc.Message;
import napor.calc.pump.PumpCurve;
import napor.calc.pump.TestPoint;
import napor.checks.Fact;
import napor.condition.WellCondition;
import napor.condition.wear.BenchPoints;
import napor.condition.wear.InstallationWear;
import napor.measurements.BenchPoint;
import napor.measurements.BenchTest;
import napor.registry.PumpModel;
import org.jspecify.annotations.Nullable;

/** A stored bench test as the acceptance formula takes it, and beside the pump's earlier ones. */
public final class StoredTests {

    private StoredTests() {}

    /** One of the pump's tests at the guaranteed speed; the curve is null if its points fix none. */
    public record Fitted(
            BenchTest test,
            List<TestPoint> points,
            @Nullable PumpCurve curve) {
        /** Null outside the tested flows. */
        public @Nullable Double headAt(double flowM3h) {
            return curve == null || !curve.tested().contains(flowM3h) ? null : (Double) curve.headM(flowM3h);
        }
    }

    /** The guarantee is the test's own, or else the model's rated duty. What was assumed for the heads joins the notes. */
    public static Map<String, Object> values(BenchTest test, String grade, List<Message> notes) {
        PumpModel model = test.pump.model;
        Map<String, Object> guarantee = new HashMap<>();
        put(guarantee, "flowM3h", Objects.requireNonNullElse(test.guaranteedFlowM3h, model.ratedFlowM3h));
        put(guarantee, "headM", Objects.requireNonNullElse(test.guaranteedHeadM, model.ratedHeadM));
        put(guarantee, "speedRpm", test.guaranteedSpeedRpm == null ? model.ratedSpeedRpm : test.guaranteedSpeedRpm);
        put(guarantee, "efficiencyPct", test.guaranteedEfficiencyPct);
        put(guarantee, "powerKw", test.guaranteedPowerKw);
        if (test.guaranteedFlowM3h == null || test.guaranteedHeadM == null) {
            notes.add(Message.of("acceptance.ratedAsGuarantee", model.name));
        }
        List<Map<String, Object>> points = new ArrayList<>();
        List<Message> assumed = new ArrayList<>();
        for (BenchPoint row : test.points) {
            BenchPoints.measured(test, row, assumed).ifPresent(point -> points.add(reading(row, point.headM())));
        }
        // Shaft power is judged as such, so the motor's efficiency is not missed.
        assumed.stream()
                .distinct()
                .filter(note -> !note.key().equals("step.noMotorEfficiency"))
                .forEach(notes::add);
        return Map.of("grade", grade, "guarantee", guarantee, "points", points);
    }

    /** The last test of the pump that is in a well, for the calculator's form; empty if there is none. */
    public static Map<String, Fact<Object>> lastOf(WellCondition well) {
        InstallationWear current = well.current();
        BenchTest test = current == null
                ? null
                : BenchTest.<BenchTest>find(
                                "pump = ?1 and date <= ?2 order by date desc", current.installation().pump, well.asOf())
                        .firstResult();
        Map<String, Fact<Object>> filled = new HashMap<>();
        if (test != null) {
            values(test, AcceptanceGrades.usual(), new ArrayList<>())
                    .forEach((name, value) -> filled.put(
                            name,
                            new Fact<Object>(value, name.equals("grade") ? Message.of("origin.usual") : test.title())));
        }
        return filled;
    }

    /** This test first, then the earlier ones, newest first. */
    public static List<Fitted> history(BenchTest test, @Nullable Double speedRpm) {
        return BenchTest.<BenchTest>list("pump = ?1 and date <= ?2 order by date desc", test.pump, test.date).stream()
                .map(each -> fitted(each, speedRpm))
                .toList();
    }

    private static Fitted fitted(BenchTest test, @Nullable Double speedRpm) {
        List<TestPoint> points = new ArrayList<>();
        for (BenchPoint row : test.points) {
            BenchPoints.measured(test, row, new ArrayList<>())
                    .ifPresent(point -> points.add(
                            row.speedRpm == null || speedRpm == null ? point : point.atSpeed(row.speedRpm, speedRpm)));
        }
        return new Fitted(test, points, PumpCurve.fit(points, null).orElse(null));
    }

    private static Map<String, Object> reading(BenchPoint row, double headM) {
        Map<String, Object> reading = new HashMap<>();
        Double input = row.power().inputKw(row.flowM3h, headM, null);
        put(reading, "flowM3h", row.flowM3h);
        put(reading, "headM", headM);
        put(reading, "speedRpm", row.speedRpm);
        put(reading, "powerKw", input);
        put(reading, "shaftPowerKw", input == null ? row.power().inputKw(row.flowM3h, headM, 100.0) : null);
        return reading;
    }

    private static void put(Map<String, Object> values, String name, @Nullable Double value) {
        if (value != null) {
            values.put(name, Fact.rounded(value));
        }
    }
}
