package napor.calc.economics;

import napor.calc.Require;

/** One thing that could be done at a well, with its price and what it saves in a year. */
public record Offer<T>(T action, double cost, double saving) {
    public Offer {
        Require.notNegative("offer.cost", cost);
        Require.finite("offer.saving", saving);
    }
}
