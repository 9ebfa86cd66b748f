package napor.calc.choice;

/** What can be decided for a well. */
public enum Action {
    KEEP,
    /** Take the reading that would settle whether any work is worth doing. */
    MEASURE,
    REPAIR,
    REPLACE,
    OPEN_VALVE,
    SPEED_CONTROL,
    REGENERATE;

    public boolean renewsPump() {
        return this == REPAIR || this == REPLACE;
    }

    /** Whether it is a piece of work, which a plan lists. */
    public boolean isWork() {
        return this != KEEP && this != MEASURE;
    }
}
