package napor.calc.network;

import java.util.List;
import napor.calc.Message;

/** Names of nodes or branches, for a message. */
public final class Places {
    private static final int MOST_NAMED = 10;

    private Places() {}

    /** The first few, and how many more there are. */
    public static Message few(List<String> names) {
        return names.size() <= MOST_NAMED
                ? Message.of("network.places", names)
                : Message.of(
                        "network.placesAndMore", List.copyOf(names.subList(0, MOST_NAMED)), names.size() - MOST_NAMED);
    }
}
