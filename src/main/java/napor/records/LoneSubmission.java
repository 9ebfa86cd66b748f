package napor.records;

import java.util.ArrayList;
import java.util.List;
import napor.web.Problem;
import org.jspecify.annotations.Nullable;

/** One record by itself, as a form or the portal's own code submits it. It keeps what its checks find. */
public record LoneSubmission<E extends Stored>(
        E record, @Nullable E stored, List<Problem> refusals, List<Problem> doubts) implements Submission<E> {

    public static <E extends Stored> LoneSubmission<E> of(E record, @Nullable E stored) {
        return new LoneSubmission<>(record, stored, new ArrayList<>(), new ArrayList<>());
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
