package napor.calc.electrical;

/** The metal of a cable's cores, with the handbook's conductivity (Grundfos, ch. 9). */
public enum Conductor {
    COPPER(52),
    ALUMINIUM(34);

    private final double conductivity;

    Conductor(double conductivity) {
        this.conductivity = conductivity;
    }

    public double resistivityOhmMm2M() {
        return 1 / conductivity;
    }

    /** The current that heats a core as much as one ampere heats a copper one. */
    double ampacityShare() {
        return Math.sqrt(conductivity / COPPER.conductivity);
    }
}
