package napor.calc.working;

import java.util.List;

/** A formula's results, with the working that led to them. */
public record Solution<R extends Record>(R result, List<Working.Part> parts, List<Finding> findings) {}
