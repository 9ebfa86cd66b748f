package napor.calc.economics;

import java.util.List;
import napor.calc.Require;

/** The price of a kilowatt-hour by time of day. Where zones overlap, the first one holds. */
public record Tariff(double pricePerKwh, List<Zone> zones) {
    private static final DayProfile ALL_DAY = DayProfile.even(DayProfile.HOURS);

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
        for (Zone zone : zones) {
            if (zone.holds(hour)) {
                return zone.pricePerKwh();
            }
        }
        return pricePerKwh;
    }

    /** The same as for the profile {@link DayProfile#stretchedTo} these hours, without making it. */
    public double meanPrice(DayProfile profile, double hoursPerDay) {
        if (isFlat()) {
            return pricePerKwh;
        }
        double now = profile.hoursPerDay();
        double wanted = Math.min(DayProfile.HOURS, hoursPerDay);
        if (wanted <= now) {
            return meanPrice(wanted == 0 ? ALL_DAY : profile);
        }
        double filled = (wanted - now) / (DayProfile.HOURS - now);
        return ((1 - filled) * now * meanPrice(profile) + filled * DayProfile.HOURS * meanPrice(ALL_DAY)) / wanted;
    }

    private boolean isFlat() {
        for (Zone zone : zones) {
            if (zone.fromHour() != zone.toHour() && zone.pricePerKwh() != pricePerKwh) {
                return false;
            }
        }
        return true;
    }

    /** The mean price that a pump of steady power pays. */
    public double meanPrice(DayProfile profile) {
        double paid = 0;
        double hours = 0;
        for (int hour = 0; hour < DayProfile.HOURS; hour++) {
            double share = profile.shares().get(hour);
            paid += priceAt(hour) * share;
            hours += share;
        }
        return hours > 0 ? paid / hours : meanPrice(ALL_DAY);
    }
}
