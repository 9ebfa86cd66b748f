package napor.calculators;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import napor.calc.acceptance.BenchAcceptance;
import napor.calc.electrical.CableSizing;
import napor.calc.electrical.CurrentImbalance;
import napor.calc.electrical.GeneratorSizing;
import napor.calc.electrical.MotorChoice;
import napor.calc.electrical.MotorCooling;
import napor.calc.electrical.SpecificEnergy;
import napor.calc.electrical.SpeedControl;
import napor.calc.electrical.StartChoice;
import napor.calc.jetpump.JetPump;
import napor.calc.suction.Submergence;
import napor.calc.suction.SuctionLevel;
import napor.calc.supply.DailyDemand;
import napor.calc.supply.MainsSizing;
import napor.calc.supply.ParallelPumps;
import napor.calc.supply.RiserCheck;
import napor.calc.supply.StartOrder;
import napor.calc.supply.Upthrust;
import napor.calc.supply.WaterHammer;
import napor.calc.well.MaterialChoice;
import napor.calc.well.SandAndGas;
import napor.calc.well.StepTest;
import napor.calculators.pictures.AcceptanceCharts;
import napor.calculators.pictures.CalculatorCharts;
import napor.calculators.pictures.JetPumpDrawing;
import napor.calculators.pictures.LevelSketches;
import napor.web.Refusal;

/** Every calculator, in the order of the list. Their names are routes that others rely on. */
public final class Calculators {
    public static final Calculator<BenchAcceptance, BenchAcceptance.Acceptance> BENCH_ACCEPTANCE = Calculator.of(
                    "bench-acceptance", CalculatorTopic.PUMP, BenchAcceptance.class)
            .charting(AcceptanceCharts::of);

    public static final List<Calculator<?, ?>> ALL = List.of(
            Calculator.of("step-test", CalculatorTopic.WELL, StepTest.class).charting(CalculatorCharts::stepTest),
            Calculator.of("jet-pump", CalculatorTopic.WELL, JetPump.class)
                    .charting(CalculatorCharts::jetPump)
                    .sketching(JetPumpDrawing::of)
                    .suggesting(
                            "supplyDiameterMm",
                            "nozzleDiameterMm",
                            "washDiameterMm",
                            "washNozzleDiameterMm",
                            "deliveryDiameterMm",
                            "pumpCurve"),
            Calculator.of("sand-and-gas", CalculatorTopic.WELL, SandAndGas.class),
            Calculator.of("material", CalculatorTopic.WELL, MaterialChoice.class),
            BENCH_ACCEPTANCE,
            Calculator.of("submergence", CalculatorTopic.PUMP, Submergence.class)
                    .sketching(LevelSketches::borehole),
            Calculator.of("suction-level", CalculatorTopic.PUMP, SuctionLevel.class)
                    .sketching(LevelSketches::station),
            Calculator.of("specific-energy", CalculatorTopic.PUMP, SpecificEnergy.class),
            Calculator.of("upthrust", CalculatorTopic.PUMP, Upthrust.class),
            Calculator.of("motor-cooling", CalculatorTopic.MOTOR, MotorCooling.class),
            Calculator.of("cable", CalculatorTopic.MOTOR, CableSizing.class).charting(CalculatorCharts::cable),
            Calculator.of("current-imbalance", CalculatorTopic.MOTOR, CurrentImbalance.class),
            Calculator.of("starting-method", CalculatorTopic.MOTOR, StartChoice.class),
            Calculator.of("frequency-converter", CalculatorTopic.MOTOR, SpeedControl.class)
                    .charting(CalculatorCharts::speedControl),
            Calculator.of("industrial-motor", CalculatorTopic.MOTOR, MotorChoice.class),
            Calculator.of("generator", CalculatorTopic.MOTOR, GeneratorSizing.class),
            Calculator.of("daily-demand", CalculatorTopic.PIPES, DailyDemand.class),
            Calculator.of("mains", CalculatorTopic.PIPES, MainsSizing.class).charting(CalculatorCharts::mains),
            Calculator.of("start-order", CalculatorTopic.PIPES, StartOrder.class),
            Calculator.of("parallel-pumps", CalculatorTopic.PIPES, ParallelPumps.class),
            Calculator.of("riser", CalculatorTopic.PIPES, RiserCheck.class),
            Calculator.of("water-hammer", CalculatorTopic.PIPES, WaterHammer.class));

    private static final Map<String, Map<String, Object>> EXAMPLES = readExamples();

    private Calculators() {}

    /** The calculator of an address; 404 if there is none. */
    public static Calculator<?, ?> named(String name) {
        return ALL.stream().filter(each -> each.name().equals(name)).findFirst().orElseThrow(Refusal::notFound);
    }

    static Calculator<?, ?> ofFormula(Class<?> formula) {
        return ALL.stream()
                .filter(each -> each.formula() == formula)
                .findFirst()
                .orElseThrow();
    }

    /** A worked case: from the calculator's source where that has one. */
    public static Map<String, Object> exampleOf(Calculator<?, ?> calculator) {
        return new LinkedHashMap<>(Objects.requireNonNull(EXAMPLES.get(calculator.name()), calculator.name()));
    }

    private static Map<String, Map<String, Object>> readExamples() {
        try (InputStream json = Calculators.class.getResourceAsStream("/calculators/examples.json")) {
            return new ObjectMapper().readValue(json, new TypeReference<>() {});
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
