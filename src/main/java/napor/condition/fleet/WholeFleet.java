package napor.condition.fleet;

import io.quarkus.hibernate.orm.panache.Panache;
import io.quarkus.narayana.jta.QuarkusTransaction;
import java.util.function.Supplier;
import napor.access.IntakeLimit;
import org.hibernate.FlushMode;
import org.hibernate.Session;

/** What is stored serves every user, so it is read past the visitor's limit. A {@link WellQuery} picks what is shown. */
public final class WholeFleet {
    private WholeFleet() {}

    /** In a transaction of its own, which sees only what is committed, and sees it afresh. */
    public static <T> T read(Supplier<T> reading) {
        return IntakeLimit.lifted(() -> QuarkusTransaction.requiringNew().call(() -> {
            // Else each query would first look through all that is loaded for changes.
            Session session = Panache.getSession();
            session.setDefaultReadOnly(true);
            session.setHibernateFlushMode(FlushMode.MANUAL);
            return reading.get();
        }));
    }
}
