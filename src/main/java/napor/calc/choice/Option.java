package napor.calc.choice;

import napor.calc.duty.Figure;
import napor.calc.economics.Investment;

/**
 * One action, set against keeping things as they are, for the same volume of water.
 *
 * @param savingKwhPerYear with the half-width of its 90 % range
 * @param yearlyCost the energy bill, with the investment spread over the horizon
 * @param payProbability that its net present value is positive
 */
public record Option(
        Action action,
        Operation operation,
        Investment investment,
        Figure savingKwhPerYear,
        double yearlyCost,
        double payProbability) {

    public double cost() {
        return investment.cost();
    }
}
