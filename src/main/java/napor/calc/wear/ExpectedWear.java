package napor.calc.wear;

import java.util.List;
import napor.calc.Message;

/** The forecast on which decisions rest: the median head loss, with a 90 % band. */
public interface ExpectedWear extends Outlook {
    double lowM(double hoursAfterLast);

    double highM(double hoursAfterLast);

    /** What it rests on and what it borrowed from other pumps, in a sentence or two. */
    List<Message> basis();
}
