package napor.calc.network;

/** A pipe, a valve or a pump between two nodes. Flow is positive from the first to the second. */
public record Branch(String id, String from, String to, Law law, Passage passage) {
    public enum Passage {
        OPEN,
        CHECK_VALVE,
        CLOSED
    }

    public Branch(String id, String from, String to, Law law) {
        this(id, from, to, law, Passage.OPEN);
    }

    public Branch with(Law other) {
        return new Branch(id, from, to, other, passage);
    }

    public Branch with(Passage other) {
        return new Branch(id, from, to, law, other);
    }

    public boolean isOpen() {
        return passage != Passage.CLOSED;
    }

    public boolean isPump() {
        return law instanceof PumpLaw;
    }

    public boolean keepsPressure() {
        return law instanceof RegulatorLaw valve && valve.keepsPressure();
    }

    /** Every pump has a check valve of its own. */
    public boolean isOneWay() {
        return passage == Passage.CHECK_VALVE || isPump() || keepsPressure();
    }
}
