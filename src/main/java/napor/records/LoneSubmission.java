package napor.records;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import napor.web.Problem;
import org.jspecify.annotations.Nullable;

/**
 * One record by itself, as a form or the portal's own code submits it. It keeps what its checks find.
 *
 * @param wasStored whether its values have been in the store, so that they are no news
 */
public record LoneSubmission<E extends Stored>(
        E record, @Nullable E stored, boolean wasStored, List<Problem> refusals, List<Problem> doubts)
        implements Submission<E> {

    public static <E extends Stored> LoneSubmission<E> of(E record, @Nullable E stored) {
        return new LoneSubmission<>(record, stored, false, new ArrayList<>(), new ArrayList<>());
    }

    static <E extends Stored> LoneSubmission<E> ofEarlier(E earlier, E stored) {
        return new LoneSubmission<>(earlier, stored, true, new ArrayList<>(), new ArrayList<>());
    }

    @Override
    public void objectTo(Function<E, List<?>> values, Problem problem) {
        if (wasStored) {
            doubt(problem);
        } else {
            Submission.super.objectTo(values, problem);
        }
    }

    @Override
    public void refuse(Problem problem) {
        refusals.add(problem);
    }

    @Override
    public void doubt(Problem problem) {
        doubts.add(problem);
    }
}
