package napor.access;

import java.util.Map;

/** The registry's intakes, for the pages that limit a user to some. */
public interface IntakeNames {
    /** Those that the visitor may see: names by id, in order of name. */
    Map<Long, String> byId();
}
