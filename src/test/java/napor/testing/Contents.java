package napor.testing;

import java.sql.SQLException;
import java.util.Map;
import java.util.TreeMap;
import napor.database.EmbeddedPostgres.Address;
import napor.database.Session;

/** All that a database holds, in a form to compare. It shares no query with the backup. */
public final class Contents {
    private static final String SHAPE = """
            select 'sequence ' || sequencename, coalesce(last_value::text, 'unused') from pg_sequences
            where schemaname = current_schema()
            union all
            select 'index ' || indexname, indexdef from pg_indexes where schemaname = current_schema()
            union all
            select 'constraint ' || conrelid::regclass || '.' || conname, pg_get_constraintdef(oid) || convalidated
            from pg_constraint where connamespace = current_schema()::regnamespace and contype <> 'n'
            union all
            select 'trigger ' || tgrelid::regclass || '.' || tgname, tgenabled::text from pg_trigger where not tgisinternal
            union all
            select 'migration ' || version, checksum::text from flyway_schema_history
            """;

    private Contents() {}

    /** For each table its number of rows and their digest; and each sequence, index, constraint and migration. */
    public static Map<String, String> of(Address database) throws SQLException {
        Map<String, String> contents = new TreeMap<>();
        try (Session session = Session.open(database)) {
            session.execute("set timezone = 'UTC'");
            for (String table : session.texts("""
                    select quote_ident(table_name) from information_schema.tables
                    where table_schema = current_schema() and table_name <> 'flyway_schema_history'""")) {
                contents.put(
                        "table " + table, session.texts("""
                                select count(*) || ' rows ' || coalesce(md5(string_agg(sum, '' order by sum collate "C")), '')
                                from (select md5(whole::text) as sum from %s whole) sums""".formatted(table)).get(0));
            }
            session.list(SHAPE, row -> Map.entry(row.getString(1), row.getString(2)))
                    .forEach(each -> contents.put(each.getKey(), each.getValue()));
        }
        return contents;
    }
}
