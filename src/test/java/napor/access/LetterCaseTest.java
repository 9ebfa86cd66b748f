package napor.access;

import static napor.testing.Portal.PASSWORD;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.nio.charset.StandardCharsets;
import java.sql.SQLException;
import napor.database.DatabaseWatch;
import napor.database.Migrations;
import napor.database.Session;
import napor.testing.Portal;
import napor.testing.ScratchDatabase;
import napor.web.Refusal;
import napor.web.Roles;
import org.junit.jupiter.api.Test;

/** Russian letters on a database in the C locale, as the tests' is. */
@QuarkusTest
class LetterCaseTest {
    @Inject
    Accounts accounts;

    @Inject
    DatabaseWatch database;

    @Test
    void aLoginIsTheSameInAnyCase() throws SQLException {
        accounts.create("Инженер.Ёлкин", null, Role.VIEWER, PASSWORD);

        Users.logIn("инженер.ёлкин", PASSWORD, "").then().statusCode(303);
        Users.askForToken("ИНЖЕНЕР.ЁЛКИН", PASSWORD).then().statusCode(200);
        assertThatThrownBy(() -> accounts.create("инженер.Ёлкин", null, Role.VIEWER, PASSWORD))
                .isInstanceOf(Refusal.class);
        try (Session session = Session.open(database.address())) {
            assertThat(session.texts("select lower('Я')"))
                    .as("the database's own folding")
                    .containsExactly("Я");
            String password = PasswordReset.reset(session, "ИНЖЕНЕР.ёлкин").orElseThrow();
            Users.askForToken("Инженер.Ёлкин", password).then().statusCode(200);
        }
    }

    @Test
    void listsAndHistoriesAreSearchedInAnyCase() {
        Portal.api(Roles.ENGINEER)
                .queryParam("fileName", "ЩУЧЬЕ.csv")
                .body("intake,well\nЩУЧЬЕ ОЗЕРО,1".getBytes(StandardCharsets.UTF_8))
                .post("/api/v1/imports/wells")
                .then()
                .statusCode(200);

        assertThat(Portal.page(Roles.ADMIN)
                        .queryParam("q", "щучье")
                        .get("/intakes")
                        .asString())
                .contains("ЩУЧЬЕ ОЗЕРО");
        assertThat(Portal.page(Roles.ADMIN)
                        .queryParam("q", "щучье")
                        .get("/history")
                        .asString())
                .contains("ЩУЧЬЕ");
        assertThat(Portal.page(Roles.ADMIN)
                        .queryParam("q", "щучье")
                        .get("/imports/history")
                        .asString())
                .contains("ЩУЧЬЕ.csv");
    }

    @Test
    void twinsThatAnOlderReleaseLetInSurviveTheUpgrade() throws SQLException {
        try (ScratchDatabase older = new ScratchDatabase();
                Session session = Session.open(older.address())) {
            session.connection().setAutoCommit(false);
            Migrations migrations = new Migrations(session);
            migrations.migrateTo(15);
            addTwins(session);
            migrations.migrateTo(migrations.versionOfProgram());

            assertThat(session.texts("select lower(login) from account")).containsExactly("мастер", "мастер");
        }
    }

    @Test
    void eachTwinKeepsTheirOwnLogin() throws SQLException {
        try (Session session = Session.open(database.address())) {
            addTwins(session);
            String password = PasswordReset.reset(session, "мастер").orElseThrow();

            Users.askForToken("мастер", password).then().statusCode(200);
            Users.askForToken("Мастер", password).then().statusCode(401);
            assertThat(accounts.withLogin("Мастер").orElseThrow().role).isEqualTo(Role.ENGINEER);
            assertThat(accounts.withLogin("МАСТЕР")).isEmpty();
            assertThatThrownBy(() -> accounts.create("МАСТЕР", null, Role.VIEWER, PASSWORD))
                    .isInstanceOf(Refusal.class);
        }
    }

    private static void addTwins(Session session) throws SQLException {
        session.execute(
                "insert into account (login, role, password_hash) values ('Мастер', 'ENGINEER', ''), ('мастер', 'VIEWER', '')");
    }
}
