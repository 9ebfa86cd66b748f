package napor.records;

import jakarta.persistence.EntityManager;
import jakarta.persistence.TypedQuery;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import napor.calc.fields.ValueKind;
import org.hibernate.jpa.HibernateHints;
import org.jspecify.annotations.Nullable;

/**
 * A query over one kind of record. It fetches what the records' labels need in the same statement. Only the names of
 * declared fields enter its text; whatever a user typed is a parameter.
 */
public final class RecordSearch<E extends Stored> {
    private static final String ROOT = "r";
    private static final int ROWS_AT_A_TIME = 10_000;

    private final RecordKind<E> kind;
    private final Kinds kinds;
    private final EntityManager entities;
    private final List<String> joins = new ArrayList<>();
    private final List<String> texts = new ArrayList<>();
    private final Map<String, RecordKind<?>> kindsByAlias = new LinkedHashMap<>();
    private final List<String> conditions = new ArrayList<>();
    private final List<Object> parameters = new ArrayList<>();
    private final List<String> order = new ArrayList<>();
    private boolean asEntered;

    RecordSearch(RecordKind<E> kind, Kinds kinds, EntityManager entities) {
        this.kind = kind;
        this.kinds = kinds;
        this.entities = entities;
        kindsByAlias.put(ROOT, kind);
        join(ROOT, kind.fields());
    }

    /** The path is HQL from the record, such as {@code well.intake.id}. */
    public RecordSearch<E> where(String path, String operator, Object value) {
        conditions.add(ROOT + "." + path + " " + operator + " " + parameter(value));
        return this;
    }

    /** Keeps the records that have the word, given in lower case, in any text of theirs or of their references. A name is also matched as an import would match it. */
    public RecordSearch<E> mentioning(String word) {
        String pattern = containing(word);
        List<String> ways = new ArrayList<>(texts.stream()
                .map(text -> "lower(collate(" + text + " as natural_order))" + pattern)
                .toList());
        kindsByAlias.forEach((alias, its) -> Optional.ofNullable(its.searchKey(word))
                .filter(key -> !key.isEmpty())
                .ifPresent(key -> ways.add(alias + ".matchKey" + containing(key))));
        conditions.add("(" + String.join(" or ", ways) + ")");
        return this;
    }

    private String containing(String text) {
        return " like " + parameter("%" + text.replaceAll("([!%_])", "!$1") + "%") + " escape '!'";
    }

    public RecordSearch<E> sortedBy(Field field, boolean descending) {
        sortKeys(ROOT, field).forEach(key -> order.add(key + (descending ? " desc" : "") + " nulls last"));
        return this;
    }

    /** One day's records come as they were entered, and not by key, which for a month's hours would sort the whole fleet. */
    public RecordSearch<E> asEntered() {
        asEntered = true;
        return this;
    }

    public long count() {
        return query("select count(r)", joined("left join"), "", Long.class).getSingleResult();
    }

    /** Counts no further than this, so that the cost does not grow with the table. */
    public int countUpTo(int most) {
        return query("select r.id", joined("left join"), "", Long.class)
                .setMaxResults(most)
                .getResultList()
                .size();
    }

    /** After any order asked for: the newest first, then by key. */
    public List<E> list(int offset, int limit) {
        return query("select r", joined("left join fetch"), orderBy(), kind.type())
                .setFirstResult(offset)
                .setMaxResults(limit)
                .getResultList();
    }

    /**
     * Hands over the values at these paths, in order, without loading any record. A record with rows gives a line for
     * each. A path may lead into the rows, or through references and their keys: {@code well.intake.name}.
     */
    public void eachLine(List<String> paths, Consumer<@Nullable Object[]> each) {
        Field rows = kind.rows();
        String orderBy = orderBy() + (rows == null ? "" : ", index(" + aliasOf(ROOT, rows) + ")");
        try (Stream<Object[]> lines = lines(
                        paths.stream().map(RecordSearch::aliased).toList(), orderBy)
                .setHint(HibernateHints.HINT_FETCH_SIZE, ROWS_AT_A_TIME)
                .getResultStream()) {
            lines.forEach(each);
        }
    }

    /** Those of the fields, by their paths, that some record has filled in. A flag must be set. */
    public Set<String> filled(List<String> paths, Predicate<String> isFlag) {
        if (paths.isEmpty()) {
            return Set.of();
        }
        List<String> counts = paths.stream()
                .map(path -> isFlag.test(path)
                        ? "count(case when " + aliased(path) + " = true then 1 end)"
                        : "count(" + aliased(path) + ")")
                .toList();
        Object[] found = lines(counts, "").getSingleResult();
        return IntStream.range(0, found.length)
                .filter(i -> (Long) found[i] > 0)
                .mapToObj(paths::get)
                .collect(Collectors.toSet());
    }

    private TypedQuery<Object[]> lines(List<String> selected, String orderBy) {
        Field rows = kind.rows();
        String rowsJoin = rows == null ? "" : " left join " + ROOT + "." + rows.property() + " " + aliasOf(ROOT, rows);
        return query("select " + String.join(", ", selected), joined("left join") + rowsJoin, orderBy, Object[].class);
    }

    private static String aliased(String path) {
        return (ROOT + "." + path).replaceAll("\\.(?=.*\\.)", "_");
    }

    private String joined(String join) {
        return joins.stream().map(each -> " " + join + " " + each).collect(Collectors.joining());
    }

    private String orderBy() {
        List<Field> key = kind.keyFields();
        List<String> keys = new ArrayList<>(order);
        key.stream().filter(RecordSearch::isDate).forEach(field -> keys.add(ROOT + "." + field.property() + " desc"));
        boolean byKey = !asEntered || keys.size() == order.size();
        key.stream()
                .filter(field -> byKey && !isDate(field))
                .forEach(field -> sortKeys(ROOT, field).forEach(keys::add));
        keys.add(ROOT + ".id");
        return " order by " + String.join(", ", keys);
    }

    public List<E> all() {
        return list(0, Integer.MAX_VALUE);
    }

    private static boolean isDate(Field field) {
        return field.type() == ValueKind.DATE || field.type() == ValueKind.MONTH;
    }

    private void join(String alias, List<Field> fields) {
        for (Field field : fields) {
            String path = alias + "." + field.property();
            if (field.type() == ValueKind.TEXT) {
                texts.add(path);
            } else if (field.type() == ValueKind.REFERENCE) {
                joins.add(path + " " + aliasOf(alias, field));
                kindsByAlias.put(aliasOf(alias, field), kinds.ofType(field.javaType()));
                join(aliasOf(alias, field), kinds.ofType(field.javaType()).keyFields());
            }
        }
    }

    private Stream<String> sortKeys(String alias, Field field) {
        if (field.type() != ValueKind.REFERENCE) {
            return Stream.of(alias + "." + field.property());
        }
        return kinds.ofType(field.javaType()).keyFields().stream().flatMap(key -> sortKeys(aliasOf(alias, field), key));
    }

    private static String aliasOf(String owner, Field reference) {
        return owner + "_" + reference.property();
    }

    private String parameter(Object value) {
        parameters.add(value);
        return "?" + parameters.size();
    }

    private <T> TypedQuery<T> query(String select, String joined, String orderBy, Class<T> result) {
        String hql = select + " from " + kind.type().getName() + " " + ROOT
                + joined + (conditions.isEmpty() ? "" : " where " + String.join(" and ", conditions))
                + orderBy;
        TypedQuery<T> query = entities.createQuery(hql, result);
        for (int i = 0; i < parameters.size(); i++) {
            query.setParameter(i + 1, parameters.get(i));
        }
        return query;
    }
}
