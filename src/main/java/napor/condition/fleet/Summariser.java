package napor.condition.fleet;

import java.util.List;
import napor.condition.WellCondition;

/** Makes wells' summaries. It needs every later package, so it is implemented in the last. */
public interface Summariser {
    /** In the order given, and in a fixed number of queries. There is at least one well. */
    List<WellSummary> of(List<WellCondition> wells, Edition edition);

    /** For a well whose figures could not be worked out: it says so, and the rest of the fleet is still shown. */
    WellSummary ofFailure(long wellId);
}
