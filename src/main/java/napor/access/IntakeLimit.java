package napor.access;

import io.quarkus.arc.Arc;
import io.quarkus.arc.ArcContainer;
import java.util.List;
import java.util.function.Supplier;
import org.hibernate.Session;
import org.jspecify.annotations.Nullable;

/**
 * The intakes that the visitor is limited to. Each Hibernate session of such a visitor has the filter {@link #FILTER}
 * on, so other intakes' records are not found by any query, nor by id. Plain SQL is not filtered: give it only the ids
 * of records that were found. Work with no request has no limit.
 */
public final class IntakeLimit {
    public static final String FILTER = "intakeLimit";

    /** The filter's parameter: the intakes' ids. */
    static final String PARAMETER = "intakes";

    private static final ThreadLocal<Boolean> LIFTED = ThreadLocal.withInitial(() -> false);

    private IntakeLimit() {}

    public static boolean applies() {
        return intakes() != null;
    }

    public static boolean allows(long intakeId) {
        List<Long> intakes = intakes();
        return intakes == null || intakes.contains(intakeId);
    }

    /** Their ids; null if there is no limit. */
    public static @Nullable List<Long> intakes() {
        ArcContainer beans = Arc.container();
        return LIFTED.get() || beans == null || !beans.requestContext().isActive()
                ? null
                : beans.instance(RequestLimit.class).get().intakes();
    }

    /**
     * Works with the whole fleet, in the current session and in any transaction that the work opens. It is for what
     * must not depend on who asks: a shared cache, a pump's past, a unique number. The caller answers for showing none
     * of it, and looks up what an address names first: a record once loaded is found by its id.
     */
    public static <T extends @Nullable Object> T lifted(Supplier<T> work) {
        List<Long> intakes = intakes();
        if (intakes == null) {
            return work.get();
        }
        Session session = Arc.container().instance(RequestLimit.class).get().session();
        session.disableFilter(FILTER);
        LIFTED.set(true);
        try {
            return work.get();
        } finally {
            LIFTED.remove();
            impose(session, intakes);
        }
    }

    static void impose(Session session, List<Long> intakes) {
        // SQL has no empty list, and no record has the id 0.
        session.enableFilter(FILTER).setParameterList(PARAMETER, intakes.isEmpty() ? List.of(0L) : intakes);
    }
}
