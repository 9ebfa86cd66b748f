package napor.settings;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.SQLException;
import java.util.List;
import napor.database.Session;
import napor.testing.ScratchDatabase;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.Test;

/** What a utility stored under schema V15. */
class StoredSettingsMigrationTest {
    private static final String INTAKES = """
            insert into intake (id, version, name, match_key, time_zone) values
                (1, 0, 'imported', '1', 'Europe/Minsk'), (2, 0, 'typed', '2', 'Europe/Minsk'),
                (3, 1, 'corrected', '3', 'Asia/Omsk'), (4, 2, 'corrected back', '4', 'Europe/Minsk');
            insert into change (id, made_at, login, kind, label, record_id, import_id, before, after)
            select row_number() over (), now(), '', 'intakes', '', intake, import,
                case when old is not null then jsonb_build_object('time_zone', old) end, jsonb_build_object('time_zone', new)
            from (values (1, 7, null, 'Europe/Minsk'), (2, null, null, 'Europe/Minsk'),
                (3, 7, null, 'Europe/Minsk'), (3, null, 'Europe/Minsk', 'Asia/Omsk'),
                (4, 7, null, 'Europe/Minsk'), (4, null, 'Europe/Minsk', 'Asia/Omsk'), (4, null, 'Asia/Omsk', 'Europe/Minsk')
            ) lines (intake, import, old, new)""";

    private static final String SUMS = """
            insert into setting select unnest(array['tariff.price', 'cost.crane', 'cost.crew', 'cost.disinfection',
                'cost.downtime', 'cost.pumpPerKw', 'cost.converterPerKw']), '7';
            insert into setting values ('currency', 'RUB');""";

    @Test
    void onlyAZoneThatNobodyChoseFollowsThePortals() throws SQLException {
        assertThat(migrated(INTAKES, """
                select concat_ws(' ', name, time_zone, (select after ->> 'time_zone' from change where record_id = i.id and before is null))
                from intake i order by id"""))
                .containsExactly(
                        "imported",
                        "typed Europe/Minsk Europe/Minsk",
                        "corrected Asia/Omsk Europe/Minsk",
                        "corrected back Europe/Minsk Europe/Minsk");
    }

    @Test
    void pricesAreConfirmedOnlyIfEverySumWasSet() throws SQLException {
        String kept = "select name || '=' || value from setting";

        assertThat(migrated(SUMS, kept))
                .hasSize(8)
                .contains("cost.crane=7")
                .noneMatch(line -> line.startsWith("prices"));
        assertThat(migrated(SUMS + "insert into setting values ('cost.regeneration', '7')", kept))
                .contains("prices.confirmed=RUB");
    }

    private static List<String> migrated(String stored, String query) throws SQLException {
        try (ScratchDatabase database = new ScratchDatabase();
                Session session = Session.open(database.address())) {
            var flyway = Flyway.configure()
                    .dataSource(
                            database.address().url(),
                            database.address().user(),
                            database.address().password());
            flyway.target("15").load().migrate();
            session.execute(stored);
            flyway.target("latest").load().migrate();
            return session.texts(query);
        }
    }
}
