package napor.imports;

import java.util.List;
import napor.records.pages.ChangeViews.Difference;
import napor.web.Problem;

/** A stored record to which the file gives other values, old beside new. */
public record Conflict(Problem problem, List<Difference> differences) {}
