package napor.calc.economics;

import java.util.List;
import napor.calc.Require;

/** The price of a kilowatt-hour by time of day. Where zones overlap, the first one holds. */
public record Tariff(double pricePerKwh, List<Zone> zones) {
    /** From the start of one hour to the start of another, across midnight if need be. Equal hours mean never. */
    public record Zone(int fromHour, int toHour, double pricePerKwh) {
        public Zone {
            Require.between("tariff.fromHour", fromHour, 0, DayProfile.HOURS);
            Require.between("tariff.toHour", toHour, 0, DayProfile.HOURS);
            Require.notNegative("tariff.price", pricePerKwh);
        }

        boolean holds(int hour) {
            return fromHour <= toHour ? hour >= fromHour && hour < toHour : hour >= fromHour || hour < toHour;
        }
    }

    public Tariff {
        Require.notNegative("tariff.price", pricePerKwh);
        zones = List.copyOf(zones);
    }

    public static Tariff flat(double pricePerKwh) {
        return new Tariff(pricePerKwh, List.of());
    }

    public double priceAt(int hour) {
        return zones.stream()
                .filter(zone -> zone.holds(hour))
                .findFirst()
                .map(Zone::pricePerKwh)
                .orElse(pricePerKwh);
    }

    /** The mean price that a pump of steady power pays. */
    public double meanPrice(DayProfile profile) {
        DayProfile running = profile.hoursPerDay() > 0 ? profile : DayProfile.even(DayProfile.HOURS);
        double paid = 0;
        for (int hour = 0; hour < DayProfile.HOURS; hour++) {
            paid += priceAt(hour) * running.shares().get(hour);
        }
        return paid / running.hoursPerDay();
    }
}
