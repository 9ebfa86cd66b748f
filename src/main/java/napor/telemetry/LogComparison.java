package napor.telemetry;

import java.util.List;

/**
 * What storing some rows does, or would do.
 *
 * @param imported the rows that add or change something; the rest repeat what is known
 * @param contradictions between the rows themselves, the first hundred
 * @param conflicts with stored values, the first hundred of each channel
 */
public record LogComparison(long imported, long unchanged, List<Clash> contradictions, List<Clash> conflicts) {}
