package napor.calc.choice;

/**
 * One way of delivering a well's yearly volume, with its energy and its bill.
 *
 * @param flowM3h at rated speed, where a converter follows the demand
 */
public record Operation(
        double flowM3h, double hoursPerDay, double specificEnergyKwhM3, double kwhPerYear, double billPerYear) {}
