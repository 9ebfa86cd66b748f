package napor.database;

import java.util.Collection;
import org.hibernate.boot.model.FunctionContributions;
import org.hibernate.boot.model.FunctionContributor;
import org.hibernate.type.StandardBasicTypes;

/**
 * HQL's {@code holds(:ids, id)}, for queries that every page makes. Hibernate translates a query anew each time, which
 * takes longer than running it, if it has {@code in :ids} or a parameter as a function's last argument.
 */
public final class IdSet implements FunctionContributor {
    /** The value of the parameter. It is an Object so that a list of arguments takes it as one. */
    public static Object of(Collection<Long> ids) {
        return ids.toArray(Long[]::new);
    }

    @Override
    public void contributeFunctions(FunctionContributions functions) {
        functions
                .getFunctionRegistry()
                .registerPattern(
                        "holds",
                        "(?2 = any (?1))",
                        functions.getTypeConfiguration().getBasicTypeRegistry().resolve(StandardBasicTypes.BOOLEAN));
    }
}
