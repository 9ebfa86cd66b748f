package napor.condition.fleet;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import napor.condition.WellCondition;

/**
 * How a digest is worked out.
 *
 * @param variant tells apart digests of one cache and day, by {@code equals}; as the first day of a period
 * @param restsOn the records that it rests on beside the well's own and the settings, as {@link Revisions#CATALOGUE}
 * @param work gives plain values by well id, never entities; a well may be left out
 */
public record Recipe<T>(Object variant, List<Long> restsOn, Function<List<WellCondition>, Map<Long, T>> work) {
    public static <T> Recipe<T> of(Function<List<WellCondition>, Map<Long, T>> work) {
        return new Recipe<>("", List.of(), work);
    }

    public Recipe<T> restingOn(List<Long> recordIds) {
        return new Recipe<>(variant, List.copyOf(recordIds), work);
    }

    public Recipe<T> inVariant(Object value) {
        return new Recipe<>(value, restsOn, work);
    }
}
