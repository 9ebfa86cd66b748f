package napor.calc.energy;

/** Where excess energy goes. */
public enum Loss {
    WEAR,
    /** Running off the best flow, or a pump less efficient than the best on offer. */
    MISMATCH,
    THROTTLING,
    CLOGGING,
    RISER,
    CABLE
}
