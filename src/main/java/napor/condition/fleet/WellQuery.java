package napor.condition.fleet;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import napor.access.IntakeLimit;
import napor.registry.Well.WellStatus;
import org.jspecify.annotations.Nullable;

/**
 * Which wells, and in what order, as SQL on {@code well w}, {@code intake i} and, in a {@link SummaryList},
 * {@code well_summary s}. Only the program's own text enters the SQL; whatever a user typed is an argument.
 */
public final class WellQuery {
    static final WellQuery WHOLE_FLEET = new WellQuery("true", List.of(), "", "");

    private final String condition;
    private final List<Object> arguments;
    private final String order;
    private final String range;

    private WellQuery(String condition, List<Object> arguments, String order, String range) {
        this.condition = condition;
        this.arguments = arguments;
        this.order = order;
        this.range = range;
    }

    /** Those that the visitor may see, in natural order. */
    public static WellQuery visible() {
        List<Long> intakes = IntakeLimit.intakes();
        return intakes == null ? WHOLE_FLEET : WHOLE_FLEET.where("w.intake_id = any (?)", SummarySql.ids(intakes));
    }

    /** Null is any. */
    public WellQuery ofIntake(@Nullable Long intakeId) {
        return intakeId == null ? this : where("w.intake_id = ?", intakeId);
    }

    public WellQuery inService() {
        return where("w.status is null or w.status <> all (" + array(FleetWell.OUT_OF_SERVICE.stream()) + ")");
    }

    public WellQuery inStatus(WellStatus status) {
        return where("w.status = ?", status.name());
    }

    public WellQuery among(Collection<Long> wellIds) {
        return where("w.id = any (?)", SummarySql.ids(wellIds));
    }

    public WellQuery except(Collection<Long> wellIds) {
        return where("w.id not in (select unnest(?))", SummarySql.ids(wellIds));
    }

    public WellQuery where(String sql, Object... values) {
        return new WellQuery(
                condition + " and (" + sql + ")",
                Stream.concat(arguments.stream(), Arrays.stream(values)).toList(),
                order,
                range);
    }

    /** After any order already asked for. Wells with no value come last. */
    public WellQuery sortedBy(String sql, boolean descending) {
        return new WellQuery(condition, arguments, order + sql + (descending ? " desc" : "") + " nulls last, ", range);
    }

    public WellQuery range(int offset, int limit) {
        return new WellQuery(condition, arguments, order, " limit " + limit + " offset " + offset);
    }

    /** What to sort a column of constants' names by, for the order of their declaration. */
    public static String rank(String column, Enum<?>[] constants) {
        return "array_position(" + array(Arrays.stream(constants)) + ", " + column + ")";
    }

    String condition() {
        return condition;
    }

    String orderAndRange() {
        return " order by " + order + "i.name, w.number, w.id" + range;
    }

    /** Those of the SQL before the condition, and then its own. */
    Object[] argumentsAfter(Object... leading) {
        return Stream.concat(Arrays.stream(leading), arguments.stream()).toArray();
    }

    private static String array(Stream<? extends Enum<?>> constants) {
        return constants.map(Enum::name).collect(Collectors.joining("', '", "array['", "']"));
    }
}
