package napor.calc.network;

/** The head that a branch loses at a flow. It never falls as the flow grows; a pump's is negative. */
public interface Law {
    /** A law's value and slope at one flow. The solver reuses one, since it asks millions of times. */
    final class Tangent {
        private double lossM;
        private double slope;

        public void set(double newLossM, double newSlope) {
            lossM = newLossM;
            slope = newSlope;
        }

        public double lossM() {
            return lossM;
        }

        /** In m per m³/h. */
        public double slope() {
            return slope;
        }
    }

    /** The flow may have either sign. */
    void at(double flowM3h, Tangent tangent);

    /** A likely flow, from which the solver starts. */
    double startFlowM3h();

    default double lossM(double flowM3h) {
        Tangent tangent = new Tangent();
        at(flowM3h, tangent);
        return tangent.lossM();
    }
}
