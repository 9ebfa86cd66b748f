package napor.records;

import java.util.List;
import napor.calc.Message;

/**
 * The CDI event that asks whether anything rests on a record. An observer adds a reason for each thing that does, and
 * changes nothing: the event is also fired to tell the user beforehand. References between kinds need no observer.
 */
public record Deleting(Stored record, List<Message> reasons) {}
