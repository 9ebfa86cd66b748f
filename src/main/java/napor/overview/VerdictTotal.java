package napor.overview;

import java.util.List;
import napor.calc.duty.Figure;
import napor.calc.wear.Verdict;
import napor.condition.fleet.SummaryList;
import napor.registry.Provenance;
import org.jspecify.annotations.Nullable;

/**
 * The wells of one intake that have one verdict.
 *
 * @param assessed how many of them have a figure for their excess energy
 * @param waste its yearly cost; null if none has
 */
record VerdictTotal(
        long intakeId,
        String intake,
        @Nullable Provenance provenance,
        Verdict verdict,
        int wells,
        int assessed,
        @Nullable Figure waste,
        int urgent,
        int otherThanPump,
        int due,
        int remarked) {
    /** The wells that call for work, or whose pumps are to be watched. */
    static final String URGENT =
            "s.action not in ('KEEP', 'MEASURE') or s.verdict in ('WATCH', 'PLAN_REPLACEMENT', 'REPLACE')";

    private static final String COLUMNS = """
            i.id, i.name, i.provenance, s.verdict, count(*),
            count(s.wasted_money_per_year), sum(s.wasted_money_per_year), bool_or(s.waste_estimated),
            count(*) filter (where s.needs_other_than_pump), count(s.survey_due_since),
            count(*) filter (where s.has_remarks),
            count(*) filter (where %s)""".formatted(URGENT);

    /** In the intakes' order. */
    static List<VerdictTotal> of(SummaryList wells) {
        return wells.select(COLUMNS, "group by i.id, s.verdict order by i.name, i.id", row -> {
            String provenance = row.getString(3);
            return new VerdictTotal(
                    row.getLong(1),
                    row.getString(2),
                    provenance == null ? null : Provenance.valueOf(provenance),
                    Verdict.valueOf(row.getString(4)),
                    row.getInt(5),
                    row.getInt(6),
                    row.getInt(6) == 0 ? null : new Figure(row.getDouble(7), 0, row.getBoolean(8)),
                    row.getInt(12),
                    row.getInt(9),
                    row.getInt(10),
                    row.getInt(11));
        });
    }
}
