package napor.calc.forecast;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import napor.calc.Message;
import napor.calc.forecast.Traits.Trait;

/**
 * What a forecast took from other installations.
 *
 * @param alike how many of them share each of this one's known traits
 * @param rate what they lead one to expect of this pump, before its own readings
 */
public record Borrowed(int pumps, Map<Trait, Integer> alike, LogRate rate) {
    public Borrowed {
        alike = Map.copyOf(alike);
    }

    public Message message() {
        if (pumps == 0) {
            return Message.of("expected.borrowedNothing", rate.medianM(), rate.lowM(), rate.highM());
        }
        List<Message> likeness = Arrays.stream(Trait.values())
                .filter(trait -> alike.getOrDefault(trait, 0) > 0)
                .map(trait -> Message.of("expected.alike", trait, alike.getOrDefault(trait, 0)))
                .toList();
        Message ofThem = likeness.isEmpty() ? Message.of("expected.noneAlike") : Message.of("verbatim", likeness);
        return Message.of("expected.borrowed", pumps, ofThem, rate.medianM(), rate.lowM(), rate.highM());
    }
}
