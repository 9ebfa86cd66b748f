package napor;

import org.junit.platform.suite.api.ExcludePackages;
import org.junit.platform.suite.api.SelectPackages;
import org.junit.platform.suite.api.Suite;

/** All tests as two suites that take about as long, so that a whole run has a portal on each of two cores. */
final class Halves {
    private static final String ACCESS = "napor.access";
    private static final String DECISIONS = "napor.decisions";
    private static final String CONDITION = "napor.condition";
    private static final String OVERVIEW = "napor.overview";
    private static final String PLANNING = "napor.planning";
    private static final String BACKUP = "napor.backup";

    private Halves() {}

    @Suite
    @SelectPackages({ACCESS, DECISIONS, CONDITION, OVERVIEW, PLANNING, BACKUP})
    static class First {}

    @Suite
    @SelectPackages("napor")
    @ExcludePackages({ACCESS, DECISIONS, CONDITION, OVERVIEW, PLANNING, BACKUP})
    static class Second {}
}
