package napor.calc.hydraulics;

import napor.calc.Require;

/** An airline: a tube of known length whose air pressure tells how much water stands over its end. */
public record Airline(double lengthM) {
    public Airline {
        Require.positive("airlineLengthM", lengthM);
    }

    /** Whether the tube is long enough to have given this reading. */
    public boolean canRead(Pressure reading) {
        return reading.mpa() >= 0 && reading.asHeadM() <= lengthM;
    }

    /** Depth to water, L = l − p/ρg (Ivashechkin et al. 2021, eq. 10). */
    public double levelM(Pressure reading) {
        return Require.notNegative("dynamicLevelM", lengthM - reading.asHeadM());
    }
}
