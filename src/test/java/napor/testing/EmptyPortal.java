package napor.testing;

import io.quarkus.arc.Arc;
import io.quarkus.test.junit.callback.QuarkusTestBeforeClassCallback;
import java.sql.SQLException;
import java.util.List;
import javax.sql.DataSource;
import napor.database.Session;

/**
 * Each test class begins with no records and no settings, since every model is a candidate for every well, and every
 * well teaches the others' forecasts. Users stay. No test has to ask for it.
 */
public final class EmptyPortal implements QuarkusTestBeforeClassCallback {
    private static final String TABLES = """
            select relname from pg_class where relnamespace = 'public'::regnamespace and relkind in ('r', 'p')
                and not relispartition
                and relname not in ('flyway_schema_history', 'account', 'access_key', 'acceptance_grade')""";

    @Override
    public void beforeClass(Class<?> tests) {
        try (Session session =
                new Session(Arc.container().instance(DataSource.class).get().getConnection())) {
            List<String> tables = session.texts(TABLES);
            session.execute("truncate " + String.join(", ", tables));
        } catch (SQLException failure) {
            throw new IllegalStateException("The portal was not emptied for " + tests, failure);
        }
        Portal.forgetSamples();
    }
}
