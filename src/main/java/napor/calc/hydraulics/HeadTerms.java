package napor.calc.hydraulics;

/**
 * A pump's head, term by term, in metres.
 *
 * @param velocityM the velocity head at the gauge with the local losses before it, (1 + ζ)·v²/2g
 * @param meterM the water meter's loss, where the gauge stands after it
 */
public record HeadTerms(
        double levelM, double gaugeHeightM, double pressureM, double riserM, double velocityM, double meterM) {

    public double totalM() {
        return levelM + gaugeHeightM + pressureM + riserM + velocityM + meterM;
    }
}
