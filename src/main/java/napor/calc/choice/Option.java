package napor.calc.choice;

import napor.calc.economics.Investment;

/**
 * One action, set against keeping things as they are, for the same volume of water.
 *
 * @param yearlyCost the energy bill, with the investment spread over the horizon
 */
public record Option(
        Action action, Operation operation, Investment investment, double savingKwhPerYear, double yearlyCost) {
    public double cost() {
        return investment.cost();
    }
}
