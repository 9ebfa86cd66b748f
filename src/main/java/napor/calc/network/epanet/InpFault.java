package napor.calc.network.epanet;

import java.util.List;

/** An EPANET file cannot be used. */
public final class InpFault extends IllegalArgumentException {
    private final transient List<InpNote> notes;

    InpFault(List<InpNote> notes) {
        super(notes.toString());
        this.notes = List.copyOf(notes);
    }

    InpFault(InpNote note) {
        this(List.of(note));
    }

    public List<InpNote> notes() {
        return notes;
    }
}
