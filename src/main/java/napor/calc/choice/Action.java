package napor.calc.choice;

/** What can be done at a well. */
public enum Action {
    KEEP,
    REPAIR,
    REPLACE,
    OPEN_VALVE,
    SPEED_CONTROL,
    REGENERATE;

    boolean renewsPump() {
        return this == REPAIR || this == REPLACE;
    }
}
