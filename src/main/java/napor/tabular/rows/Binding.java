package napor.tabular.rows;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import napor.calc.fields.ValueKind;
import napor.tabular.table.Column;
import napor.tabular.table.Corrections;
import napor.tabular.table.DerivedColumn;
import napor.tabular.table.HeaderValue;
import napor.tabular.table.MappedField;
import napor.tabular.table.Schema;
import napor.tabular.table.TableRegion;

/**
 * For each of a schema's readable columns, its source. A table with wells or months across the top has one binding for
 * each, and so gives several rows for a line.
 *
 * @param unfinished the formulas whose lead the table has, with some other part lacking
 * @param read a bit for each source that has cells or a value of its own
 */
record Binding(List<Source> sources, boolean spread, List<DerivedColumn> unfinished, long read) {
    static List<Binding> of(TableRegion table, Map<String, HeaderValue> facts, Schema schema, Corrections corrections) {
        List<MappedField> read = table.read();
        List<Map<String, String>> spreads = read.stream()
                .map(MappedField::spread)
                .filter(spread -> !spread.isEmpty())
                .distinct()
                .toList();
        List<Binding> bindings = new ArrayList<>();
        for (Map<String, String> spread : spreads.isEmpty() ? List.of(Map.<String, String>of()) : spreads) {
            Map<String, HeaderValue> said = new HashMap<>(facts);
            // A reading in the header block is the nameplate's, unless the form has no table at all.
            said.keySet()
                    .removeIf(name ->
                            !table.fields().isEmpty() && schema.column(name).scope() == Column.Scope.POINT);
            List<MappedField> own =
                    read.stream().filter(field -> field.spread().equals(spread)).toList();
            spread.forEach((name, value) ->
                    said.put(name, new HeaderValue(value, null, own.get(0).heading(), table.firstRow(), 0, null)));
            List<Source> sources = new ArrayList<>();
            for (Column column : schema.readable()) {
                String given = corrections.get(column.name());
                List<MappedField> fields =
                        own.stream().filter(field -> field.reads(column.name())).toList();
                if (fields.isEmpty() && !spread.containsKey(column.name())) {
                    fields = read.stream()
                            .filter(field -> field.spread().isEmpty() && field.reads(column.name()))
                            .toList();
                }
                boolean overruled = !(spread.containsKey(column.name()) && spreads.size() > 1);
                sources.add(new Source(
                        fields,
                        given != null && overruled ? HeaderValue.given(column.name(), given) : said.get(column.name()),
                        null));
            }
            List<DerivedColumn> unfinished = new ArrayList<>();
            for (DerivedColumn formula : schema.formulas()) {
                if (!derive(formula, sources, facts, schema)) {
                    unfinished.add(formula);
                }
            }
            long bits = IntStream.range(0, sources.size())
                    .filter(index -> sources.get(index).isRead())
                    .mapToLong(index -> 1L << index)
                    .sum();
            bindings.add(new Binding(sources, !spread.isEmpty(), unfinished, bits));
        }
        return bindings;
    }

    /** Has the formula give its result, where the table has its lead. False if it would, but for a part that is lacking. */
    private static boolean derive(
            DerivedColumn formula, List<Source> sources, Map<String, HeaderValue> facts, Schema schema) {
        List<MappedField> lead =
                sources.get(schema.indexOf(formula.lead().name())).fields();
        boolean whole = true;
        for (List<Column> anyOf : lead.isEmpty() ? List.<List<Column>>of() : formula.needs()) {
            int first = schema.indexOf(anyOf.get(0).name());
            if (anyOf.stream()
                    .allMatch(part -> sources.get(schema.indexOf(part.name())).isAbsent())) {
                sources.set(first, new Source(List.of(), facts.get(anyOf.get(0).name()), null));
                whole &= !sources.get(first).isAbsent();
            }
        }
        if (whole && !lead.isEmpty()) {
            int result = schema.indexOf(formula.result());
            Source own = sources.get(result);
            sources.set(result, new Source(own.isAbsent() ? lead : own.fields(), own.fact(), formula));
        } else {
            formula.parts().stream()
                    .filter(part -> !schema.keeps(part.name()))
                    .forEach(part -> sources.set(schema.indexOf(part.name()), Source.ABSENT));
        }
        return whole;
    }

    /** The requirements that nothing meets. */
    List<List<String>> lacking(Schema schema) {
        return schema.required().stream()
                .filter(anyOf -> anyOf.stream()
                        .allMatch(name -> sources.get(schema.indexOf(name)).isAbsent() && !isDatesAlone(name, schema)))
                .toList();
    }

    /** A log of one reading a day has dates and no times. */
    private boolean isDatesAlone(String name, Schema schema) {
        Source dates = schema.column(name).type() == ValueKind.TIME ? sources.get(schema.indexOf(Schema.DATE)) : null;
        return dates != null
                && (!dates.fields().isEmpty()
                        || (spread && dates.fact() != null && dates.fact().rank() == 0));
    }
}
