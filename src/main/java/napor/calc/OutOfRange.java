package napor.calc;

/** A formula was given a value that it does not hold for. */
public final class OutOfRange extends IllegalArgumentException {
    private final String quantity;
    private final Message reason;

    public OutOfRange(String quantity, Message reason) {
        super(quantity + ": " + reason);
        this.quantity = quantity;
        this.reason = reason;
    }

    /** The value's name, as the API spells it where the API has it. */
    public String quantity() {
        return quantity;
    }

    public Message reason() {
        return reason;
    }
}
