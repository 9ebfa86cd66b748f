package napor.calc.electrical;

import napor.calc.Require;

/**
 * How a motor's cable carries its line current I.
 *
 * <p>For star-delta each winding has two cores of its own, which carry I/√3 at the line voltage. So the drop is
 * 2·(I/√3)·Z and the loss 6·(I/√3)²·R. The handbook's two formulas for it disagree with each other and with this.
 */
public enum Wiring {
    THREE_CORE(Math.sqrt(3), 3, 1),
    STAR_DELTA(2 / Math.sqrt(3), 2, 1 / Math.sqrt(3)),
    SINGLE_PHASE(2, 2, 1);

    final double dropFactor;
    final double lossFactor;
    final double coreShare;

    Wiring(double dropFactor, double lossFactor, double coreShare) {
        this.dropFactor = dropFactor;
        this.lossFactor = lossFactor;
        this.coreShare = coreShare;
    }

    /** k·I²ρL/q, with k = 3 for three cores. The handbook also multiplies by cos φ, which has no place in it. */
    public double lossKw(double currentA, double lengthM, double sectionMm2, double resistivityOhmMm2M) {
        return lossFactor
                * currentA
                * currentA
                * resistivityOhmMm2M
                * lengthM
                / Require.positive("sectionMm2", sectionMm2)
                / 1000;
    }
}
