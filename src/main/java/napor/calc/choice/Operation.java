package napor.calc.choice;

/** One way of delivering a well's yearly volume, with its energy and its bill. */
public record Operation(
        double flowM3h, double hoursPerDay, double specificEnergyKwhM3, double kwhPerYear, double billPerYear) {}
