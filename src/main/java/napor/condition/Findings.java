package napor.condition;

import java.util.List;
import java.util.Map;
import napor.calc.wear.Reason;

/** A bean by which another feature adds its findings to verdicts, the first page and recommendations. */
public interface Findings {
    /** By well id, in a number of queries that does not grow with the wells. */
    Map<Long, List<Reason>> of(List<WellCondition> wells);
}
