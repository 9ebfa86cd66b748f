package napor.records;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import napor.web.Problem;
import org.jspecify.annotations.Nullable;

/**
 * A record on its way into the store, from a form or from a file, as its checks see it. A problem's row is the number
 * of the point or step, from one.
 */
public interface Submission<E extends Stored> {
    E record();

    /** What it would replace, if anything. */
    @Nullable
    E stored();

    void refuse(Problem problem);

    /** It is stored all the same, with this warning. */
    void doubt(Problem problem);

    /** Whether the record is new, or these values of it are not as stored. */
    default boolean changes(Function<E, List<?>> values) {
        E stored = stored();
        return stored == null || !values.apply(stored).equals(values.apply(record()));
    }

    /** Refuses values that are new. Those stored already are only doubted, so that the rest can still be edited. */
    default void objectTo(Function<E, List<?>> values, Problem problem) {
        if (changes(values)) {
            refuse(problem);
        } else {
            doubt(problem);
        }
    }

    /** The ids of the stored records that these would replace. */
    static Set<Long> replacedBy(List<? extends Submission<?>> submissions) {
        Set<Long> ids = new HashSet<>();
        for (Submission<?> each : submissions) {
            Stored stored = each.stored();
            if (stored != null) {
                ids.add(stored.id);
            }
        }
        return ids;
    }
}
