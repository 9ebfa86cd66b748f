package napor.testing;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.common.QuarkusTestResourceLifecycleManager;
import java.util.Map;
import java.util.Objects;
import napor.database.EmbeddedPostgres.Address;

/** Gives the one portal that all Quarkus tests share an empty database. No test has to ask for it. */
@QuarkusTestResource(TestDatabase.class)
public final class TestDatabase implements QuarkusTestResourceLifecycleManager {
    public static final String ADMIN_PASSWORD = "test-password-1";

    private ScratchDatabase database;

    @Override
    public Map<String, String> start() {
        database = new ScratchDatabase();
        Address address = database.address();
        return Map.of(
                "quarkus.datasource.jdbc.url",
                address.url(),
                "quarkus.datasource.username",
                Objects.requireNonNullElse(address.user(), ""),
                "quarkus.datasource.password",
                Objects.requireNonNullElse(address.password(), ""),
                "quarkus.datasource.jdbc.new-connection-sql",
                "set synchronous_commit = off",
                "napor.admin.password",
                ADMIN_PASSWORD,
                "napor.backup.dir",
                ScratchDatabase.FOLDER.resolve("backups").toString(),
                "napor.demo",
                "false");
    }

    @Override
    public void stop() {
        if (database != null) {
            database.close();
            database = null;
        }
    }
}
