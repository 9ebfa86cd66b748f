package napor.calc.supply;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import napor.calc.Message;
import napor.calc.OutOfRange;
import napor.calc.pump.Power;
import napor.calc.working.Formula;
import napor.calc.working.Given;
import napor.calc.working.Working;

/** The order in which to start pumps that feed one main: the least energy for a cubic metre first (Grundfos, ch. 3). */
public record StartOrder(
        @Given(section = "pumps", fewest = 2) List<PumpDuty> pumps) implements Formula<StartOrder.Order> {

    public record PumpDuty(
            @Given(min = 0.01, max = 100_000) double flowM3h,
            @Given(min = 0.1, max = 5000) double headM,
            @Given(min = 0.01, max = 100_000) double powerKw) {
        public PumpDuty {
            double efficiencyPct = Power.efficiencyPct(flowM3h, headM, powerKw);
            if (efficiencyPct > 100) {
                throw new OutOfRange("powerKw", Message.of("input.overUnity", efficiencyPct));
            }
        }

        double specificEnergyKwhM3() {
            return powerKw / flowM3h;
        }
    }

    /** A pump is numbered by its row. */
    public record Ranked(int pump, double specificEnergyKwhM3, double efficiencyPct, double excessPct) {}

    public record Order(int leadPump, double totalFlowM3h, double specificEnergyKwhM3, List<Ranked> order) {}

    @Override
    public Order solve(Working working) {
        working.part("energy");
        double least =
                pumps.stream().mapToDouble(PumpDuty::specificEnergyKwhM3).min().orElseThrow();
        List<Ranked> order = new ArrayList<>();
        for (PumpDuty pump : pumps) {
            int number = order.size() + 1;
            double specific = working.step(
                    "specificEnergyKwhM3",
                    pump.specificEnergyKwhM3(),
                    "e_" + number + " = {P1}/{Q}",
                    pump.powerKw(),
                    pump.flowM3h());
            order.add(new Ranked(
                    number,
                    specific,
                    Power.efficiencyPct(pump.flowM3h(), pump.headM(), pump.powerKw()),
                    100 * (specific / least - 1)));
        }
        order.sort(Comparator.comparingDouble(Ranked::specificEnergyKwhM3));
        double flow = pumps.stream().mapToDouble(PumpDuty::flowM3h).sum();
        double power = pumps.stream().mapToDouble(PumpDuty::powerKw).sum();
        double together = working.step("specificEnergyKwhM3", power / flow, "e = {ΣP1}/{ΣQ}", power, flow);
        working.note("startOrder.found", order.stream().map(Ranked::pump).toList());
        return new Order(order.get(0).pump(), flow, together, order);
    }
}
