package napor.database;

import java.util.Collection;
import org.hibernate.boot.model.FunctionContributions;
import org.hibernate.boot.model.FunctionContributor;
import org.hibernate.type.StandardBasicTypes;

/**
 * HQL's {@code among(id, :ids)}, for queries that every page makes. Hibernate translates a query with {@code in :ids}
 * anew each time, which takes longer than running it.
 */
public final class Among implements FunctionContributor {
    /** The value of the parameter. It is an Object so that a list of arguments takes it as one. */
    public static Object ids(Collection<Long> ids) {
        return ids.toArray(Long[]::new);
    }

    @Override
    public void contributeFunctions(FunctionContributions functions) {
        functions
                .getFunctionRegistry()
                .registerPattern(
                        "among",
                        "(?1 = any (?2))",
                        functions.getTypeConfiguration().getBasicTypeRegistry().resolve(StandardBasicTypes.BOOLEAN));
    }
}
