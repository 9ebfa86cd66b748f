package napor.records;

/** The CDI event that a stored record is about to take the wanted one's values. An observer may still refuse. */
public record RecordChanging(Stored stored, Stored wanted) {}
