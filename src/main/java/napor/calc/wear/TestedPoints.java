package napor.calc.wear;

import java.time.LocalDate;
import java.util.List;
import napor.calc.Message;
import napor.calc.pump.TestPoint;

/**
 * The points of a bench test or a survey, at rated speed and without implausible readings.
 *
 * @param notes what was assumed or left out to get them
 */
public record TestedPoints(long id, LocalDate date, List<TestPoint> points, List<Message> notes) {
    public TestedPoints {
        points = List.copyOf(points);
        notes = List.copyOf(notes);
    }
}
