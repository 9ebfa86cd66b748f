package napor.releases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import napor.database.Migrations;
import napor.database.Session;
import napor.testing.ScratchDatabase;
import org.junit.jupiter.api.Test;

class ReadingsMigrationTest {
    /** In the released demo, well 505 had its pump changed on this day. */
    private static final String CHANGE = "2023-04-01";

    private static final List<String> TABLES = List.of("survey", "electrical_reading", "level_reading");

    @Test
    void releasedReadingsStayWholeAndTheirDayTakesTheNewPumpsToo() throws Exception {
        try (ScratchDatabase database = new ScratchDatabase()) {
            Releases.loadDump(Releases.FOLDER.resolve("0.1.0"), database.address());
            try (Session session = Session.open(database.address())) {
                session.execute(survey(900_001, false));
                List<String> before = rows(session);
                session.connection().setAutoCommit(false);
                new Migrations(session).migrateTo(16);
                session.connection().setAutoCommit(true);

                assertThat(rows(session)).hasSizeGreaterThan(100).isEqualTo(before);
                for (String table : TABLES) {
                    assertThat(session.holds("exists (select from " + table + " where new_pump)"))
                            .isFalse();
                }
                session.execute(survey(900_002, true));
                session.execute("insert into electrical_reading (id, version, well_id, date, new_pump)"
                        + " select 900003, 0, well_id, date, true from electrical_reading where id = 1951");
                assertThatThrownBy(() -> session.execute(survey(900_004, false)))
                        .hasMessageContaining("duplicate key");
            }
        }
    }

    private static String survey(long id, boolean commissioning) {
        return "insert into survey (id, version, well_id, date, commissioning) values (%d, 0, 505, '%s', %b)"
                .formatted(id, CHANGE, commissioning);
    }

    private static List<String> rows(Session session) throws SQLException {
        List<String> rows = new ArrayList<>();
        for (String table : TABLES) {
            rows.addAll(session.texts("select (to_jsonb(r) - 'new_pump')::text from " + table + " r order by id"));
        }
        return rows;
    }
}
