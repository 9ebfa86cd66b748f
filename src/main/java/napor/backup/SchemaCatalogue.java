package napor.backup;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import napor.backup.Manifest.Column;
import napor.backup.Manifest.Sequence;
import napor.backup.Manifest.Table;
import napor.database.Migrations;
import napor.database.Session;

/** What the schema holds, by PostgreSQL's own catalogue, so that nothing a later migration adds can be forgotten. */
record SchemaCatalogue(Session session) {
    private static final String SCHEMA = "(select oid from pg_namespace where nspname = current_schema())";
    private static final String NOT_OF_AN_EXTENSION =
            "not exists (select from pg_depend e where e.classid = %s and e.objid = %s and e.deptype = 'e')";
    private static final String OURS =
            "c.relnamespace = " + SCHEMA + " and " + NOT_OF_AN_EXTENSION.formatted("'pg_class'::regclass", "c.oid");

    /** Makes values read back as they were written, and lets the work take its time, whatever the server's settings. */
    void settle() throws SQLException {
        session.execute("""
                set timezone = 'UTC'; set intervalstyle = postgres; set extra_float_digits = 3; set bytea_output = hex;
                set statement_timeout = 0; set idle_in_transaction_session_timeout = 0; set row_security = off""");
    }

    /** Without the list of migrations, which a restore writes anew. */
    List<Table> tables() throws SQLException {
        return session.list(
                """
                select c.relname, a.names, a.types, parent.relname, pg_get_expr(c.relpartbound, c.oid),
                       pg_get_partkeydef(c.oid), array_to_string(c.reloptions, ', ')
                from pg_class c
                left join pg_inherits i on i.inhrelid = c.oid and c.relispartition
                left join pg_class parent on parent.oid = i.inhparent,
                lateral (select array_agg(attname::text order by attnum) as names,
                                array_agg(format_type(atttypid, atttypmod) order by attnum) as types
                         from pg_attribute
                         where attrelid = c.oid and attnum > 0 and not attisdropped and attgenerated = '') a
                where c.relkind in ('r', 'p') and c.relname <> ? and a.names is not null and
                """ + OURS + " order by (select count(*) from pg_partition_ancestors(c.oid)), c.relname",
                row -> {
                    String[] names = (String[]) row.getArray(2).getArray();
                    String[] types = (String[]) row.getArray(3).getArray();
                    return new Table(
                            row.getString(1),
                            IntStream.range(0, names.length)
                                    .mapToObj(i -> new Column(names[i], types[i]))
                                    .toList(),
                            row.getString(4),
                            row.getString(5),
                            row.getString(6),
                            row.getString(7));
                },
                Migrations.HISTORY);
    }

    /** A sequence knows no snapshot, so its value is at least that of any row in one taken earlier. */
    List<Sequence> sequences() throws SQLException {
        List<Sequence> sequences = new ArrayList<>();
        for (String name :
                session.texts("select relname from pg_class c where relkind = 'S' and " + OURS + " order by 1")) {
            sequences.addAll(session.list(
                    "select last_value, is_called from " + Manifest.quoted(name),
                    row -> new Sequence(name, row.getLong(1), row.getBoolean(2))));
        }
        return sequences;
    }

    /** Statements that drop all in the schema but extensions. */
    List<String> dropping() throws SQLException {
        return session.texts("""
                select format('drop %s if exists %s cascade', o.type, o.identity)
                from pg_depend d, pg_identify_object(d.classid, d.objid, 0) o
                where o.type in ('table', 'view', 'materialized view', 'sequence', 'function', 'procedure', 'aggregate',
                                 'type', 'collation')
                and d.refclassid = 'pg_namespace'::regclass and d.refobjid =
                """ + SCHEMA + " and " + NOT_OF_AN_EXTENSION.formatted("d.classid", "d.objid")
                + " order by d.objid desc");
    }

    /** A statement that takes away what would hinder or answer a load of rows, and the one that puts it back. */
    record Suspension(String off, String on) {}

    /** Foreign keys, which are checked whole when they are put back, and triggers. */
    List<Suspension> suspensions() throws SQLException {
        return session.list("""
                select format('alter table %s drop constraint %I', c.oid::regclass, conname),
                       format('alter table %s add constraint %I %s', c.oid::regclass, conname, pg_get_constraintdef(k.oid))
                from pg_constraint k join pg_class c on c.oid = k.conrelid where contype = 'f' and conparentid = 0 and
                """ + OURS + """
                 union all
                select format('alter table %s disable trigger %I', c.oid::regclass, tgname),
                       format('alter table %s enable trigger %I', c.oid::regclass, tgname)
                from pg_trigger t join pg_class c on c.oid = t.tgrelid where not tgisinternal and tgenabled = 'O' and
                """ + OURS, row -> new Suspension(row.getString(1), row.getString(2)));
    }
}
