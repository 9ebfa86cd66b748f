package napor.tabular.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import napor.tabular.cells.Line;
import napor.tabular.table.Interpreter.Sense;
import napor.tabular.table.MappedField.Use;
import napor.tabular.values.FileUnit;
import napor.tabular.values.Months;
import napor.tabular.values.Words;
import org.jspecify.annotations.Nullable;

/** Gives each of a table's labels its column: by the user's word, then by the vocabulary, then by the fallbacks. */
public final class Mapping {
    /** Read on each of three phases, and averaged. */
    static final Set<String> PHASED = Set.of("current_a", "voltage_v", "phase_voltage_v");

    private final Schema schema;
    private final Corrections corrections;
    private final HeaderBlock block;
    private final List<Line> sample;
    private final CompetingHeadings competing;
    private final List<MappedField> fields = new ArrayList<>();
    private final List<Sense> senses = new ArrayList<>();

    private Mapping(Schema schema, Corrections corrections, HeaderBlock block, List<Line> sample, List<Line> byWell) {
        this.competing = new CompetingHeadings(fields, sample, byWell);
        this.schema = schema;
        this.corrections = corrections;
        this.block = block;
        this.sample = sample;
    }

    public static List<MappedField> of(
            List<Label> labels,
            List<Line> sample,
            List<Line> byWell,
            Schema schema,
            Corrections corrections,
            HeaderBlock block,
            Interpreter interpreter) {
        Mapping mapping = new Mapping(
                schema,
                corrections,
                block,
                Stream.concat(sample.stream(), byWell.stream()).toList(),
                byWell);
        mapping.interpret(labels, interpreter);
        if (schema.maySpread()) {
            mapping.spreadBareLabels(labels);
        }
        if (schema.isBook()) {
            Indicators.mark(mapping.fields, sample, schema, interpreter);
        }
        if (schema.has("time")) {
            Probes.mark(
                    mapping.fields,
                    mapping.senses.stream().map(Sense::concept).toList(),
                    sample,
                    schema,
                    corrections,
                    block);
        }
        mapping.leaveOutPowersOfPhases();
        mapping.leaveOutReadingsOfNoWell();
        mapping.correct(labels);
        mapping.competing.settle();
        new Fallbacks(mapping.fields, mapping.senses, mapping.sample, schema, corrections, block).apply();
        DateParts.mark(mapping.fields, sample, schema);
        PHASED.forEach(mapping::keepPhasesApart);
        schema.formulas().forEach(mapping::leaveOutSpareParts);
        mapping.askOfUnsure();
        if (schema.isRegister()) {
            mapping.keepDoubtfulAsText();
        }
        return mapping.withCorrectedUnits();
    }

    private void interpret(List<Label> labels, Interpreter interpreter) {
        String shape = Integer.toHexString(labels.stream()
                .map(label -> Words.key(label.text()))
                .collect(Collectors.joining("|", schema.kind(), ""))
                .hashCode());
        for (int i = 0; i < labels.size(); i++) {
            Label label = labels.get(i);
            Meaning next = i + 1 < labels.size()
                    ? interpreter.meaningOf(labels.get(i + 1).text())
                    : null;
            Meaning plain = interpreter.meaningOf(label.text());
            // A unit after the well's number is of the months that follow.
            boolean isName = plain != null
                    && schema.has(plain.concept())
                    && schema.column(plain.concept()).isText();
            int unitIndex = !isName && next != null && next.concept().equals(Meaning.UNIT)
                    ? labels.get(i + 1).index()
                    : -1;
            String unit = sample.isEmpty() ? "" : sample.get(0).cell(unitIndex);
            Sense sense = countsRows(label)
                    ? new Sense(new Meaning(Meaning.ROW_NUMBER, null, 0), Map.of(), false, false)
                    : interpreter.senseOf(label, FileUnit.spelt(unit) == null ? "" : unit);
            Meaning meaning = sense.meaning();
            MappedField field = new MappedField(
                    label.index(),
                    shape + "-" + i,
                    label.text(),
                    Use.LEFT_OUT,
                    null,
                    meaning == null ? null : meaning.unit(),
                    unitIndex,
                    sense.spread(),
                    label.sheetRow(),
                    meaning == null ? 0 : meaning.score(),
                    null);
            senses.add(sense);
            fields.add(firstUse(field, sense));
        }
    }

    /** A register's column that could be several things is kept under its own heading, and nothing is guessed of it. */
    private void keepDoubtfulAsText() {
        for (int i = 0; i < fields.size(); i++) {
            if (fields.get(i).use() == Use.DOUBTFUL
                    && !List.of("intake", "well", Meaning.NUMBER, "name")
                            .contains(senses.get(i).concept())) {
                fields.set(i, fields.get(i).as(Use.LEFT_OUT));
            }
        }
    }

    /** A bare "N" over 1, 2, 3 is a typewriter's №, and not the power. */
    private boolean countsRows(Label label) {
        return label.text().equalsIgnoreCase("N")
                && sample.stream()
                        .map(line -> line.cell(label.index()))
                        .filter(cell -> !cell.isEmpty() && !cell.equals(label.text()))
                        .limit(2)
                        .toList()
                        .equals(List.of("1", "2"));
    }

    private MappedField firstUse(MappedField field, Sense sense) {
        String concept = sense.concept();
        if (sense.total() || concept.equals(Meaning.UNIT)) {
            return field.as(Use.IGNORED);
        } else if (concept.equals(Meaning.ROW_NUMBER) || concept.equals(Meaning.NUMBER)) {
            return field.as(Use.ROW_NUMBER);
        } else if (!sense.spread().isEmpty() && (sense.bare() || sense.meaning() == null) && !isReading(concept)) {
            return sense.bare() || schema.has("month") ? asTopic(field) : field;
        }
        return schema.has(concept) ? field.reading(schema.column(concept), field.unit()) : field;
    }

    private boolean isReading(String concept) {
        return schema.has(concept) && schema.column(concept).scope() == Column.Scope.POINT;
    }

    /** A heading that is only a well or a month stands over the reading that the title names, or the only one there is. */
    private MappedField asTopic(MappedField field) {
        Meaning topic = block.topic();
        List<Column> readings = schema.columns().stream()
                .filter(column -> column.scope() == Column.Scope.POINT)
                .toList();
        if (readings.size() == 1) {
            return field.reading(readings.get(0), field.unit());
        }
        return topic == null ? field.as(Use.DOUBTFUL) : field.reading(schema.column(topic.concept()), topic.unit());
    }

    /** "12б" and "10в" beside a column of months are wells; 1 to 12 beside a column of wells are months. */
    private void spreadBareLabels(List<Label> labels) {
        boolean wellsDown = fields.stream().anyMatch(field -> field.reads("well"));
        boolean timesDown = senses.stream()
                .anyMatch(sense -> sense.spread().isEmpty()
                        && List.of("month", Schema.DATE, "time").contains(sense.concept()));
        boolean yearsDown = fields.stream().anyMatch(field -> field.reads(Schema.YEAR));
        boolean days = schema.has("day")
                && wellsDown
                && labels.stream().anyMatch(label -> label.parts().contains("28"));
        for (int i = 0; i < fields.size(); i++) {
            MappedField field = fields.get(i);
            for (String part : labels.get(i).parts()) {
                boolean well = HeaderBlock.looksLikeWell(part)
                        && Months.year(part) == 0
                        && (!wellsDown || field.reads("well"))
                        && timesDown;
                boolean month = schema.has("month")
                        && Months.alone(part) > 0
                        && (wellsDown || yearsDown)
                        && !well
                        && (!timesDown || field.reads("month"));
                boolean day = days && part.matches("\\d\\d?");
                String axis = day ? "day" : well ? "well" : "month";
                if ((well || month || day) && !field.spread().containsKey(axis) && field.use() != Use.IGNORED) {
                    Map<String, String> spread = new HashMap<>(field.spread());
                    spread.put(axis, part);
                    MappedField spreadField = field.spreading(spread);
                    boolean explained =
                            senses.get(i).meaning() != null && !senses.get(i).bare();
                    fields.set(i, explained ? spreadField : asTopic(spreadField));
                }
            }
        }
    }

    /** Among several wells' columns, a reading that names none is the intake's. They share only the main's pressure. */
    private void leaveOutReadingsOfNoWell() {
        long wells = fields.stream()
                .map(field -> field.spread().get("well"))
                .filter(Objects::nonNull)
                .distinct()
                .count();
        if (wells > 1) {
            fields.replaceAll(field -> field.column() != null
                            && field.column().scope() == Column.Scope.POINT
                            && !field.spread().containsKey("well")
                            && !field.reads("outlet_pressure_mpa")
                    ? field.as(Use.LEFT_OUT)
                    : field);
        }
    }

    /** Beside a P3, P1 is one phase's power and not the motor's input. */
    private void leaveOutPowersOfPhases() {
        if (senses.stream().anyMatch(sense -> sense.concept().equals("third_power"))) {
            for (int i = 0; i < fields.size(); i++) {
                MappedField field = fields.get(i);
                if ((field.reads("power_kw") || field.reads("shaft_power_kw"))
                        && field.heading().matches("(?iu)[pр][12]\\b.*")) {
                    fields.set(i, field.as(Use.LEFT_OUT));
                }
            }
        }
    }

    private void correct(List<Label> labels) {
        fields.replaceAll(field -> {
            String chosen = corrections.columnOf(
                    field.id(), field.heading(), labels.get(field.index()).endsInUnit(), schema);
            if (chosen == null) {
                return field;
            }
            MappedField certain = field.corrected();
            return chosen.equals(Corrections.LEFT_OUT)
                    ? certain
                    : certain.reading(
                            schema.column(chosen), Caption.of(field.heading()).unitFor(schema.column(chosen)));
        });
    }

    /** A heading with words that are not understood stays left out, unless the rows cannot do without what it resembles. */
    private void askOfUnsure() {
        for (int i = 0; i < fields.size(); i++) {
            Column guess = fields.get(i).use() == Use.LEFT_OUT ? guessOf(senses.get(i)) : null;
            if (guess != null) {
                MappedField field = fields.get(i).resembling(guess);
                boolean needed = schema.required().stream()
                        .map(this::withLeads)
                        .anyMatch(anyOf ->
                                anyOf.contains(guess.name()) && anyOf.stream().noneMatch(this::isGiven));
                fields.set(i, needed && competing.hasValues(field) ? field.as(Use.DOUBTFUL) : field);
            }
        }
    }

    /** Null unless the heading is unsure. */
    private @Nullable Column guessOf(Sense sense) {
        Meaning meaning = sense.meaning();
        if (meaning == null || meaning.sure()) {
            return null;
        }
        return Stream.concat(
                        Stream.of(meaning.concept()),
                        Vocabulary.fallbacks(schema).stream()
                                .filter(fallback -> fallback.concept().equals(meaning.concept()))
                                .map(Vocabulary.Fallback::column))
                .filter(schema::has)
                .findFirst()
                .map(schema::column)
                .orElse(null);
    }

    private List<String> withLeads(List<String> anyOf) {
        return Stream.concat(
                        anyOf.stream(),
                        schema.formulas().stream()
                                .filter(formula -> anyOf.contains(formula.result()))
                                .map(formula -> formula.lead().name()))
                .toList();
    }

    private boolean isGiven(String column) {
        return corrections.get(column) != null
                || fields.stream().anyMatch(field -> field.gives(column))
                || (!isReading(column) && block.facts().containsKey(column));
    }

    /** Where the kind has a column for each phase, three currents or voltages go to them from the left. */
    private void keepPhasesApart(String concept) {
        List<Integer> phases = IntStream.range(0, fields.size())
                .filter(i -> fields.get(i).use() == Use.LEFT_OUT
                        && senses.get(i).concept().equals(concept))
                .boxed()
                .toList();
        List<String> columns = List.of("first_" + concept, "second_" + concept, "third_" + concept);
        if (phases.size() == columns.size() && schema.has(columns.get(0))) {
            for (int phase = 0; phase < columns.size(); phase++) {
                MappedField field = fields.get(phases.get(phase));
                fields.set(phases.get(phase), field.reading(schema.column(columns.get(phase)), field.unit()));
            }
        }
    }

    /** A formula's parts are not read beside its result, nor asked about unless they would give it. */
    private void leaveOutSpareParts(DerivedColumn formula) {
        boolean whole = formula.needs().stream()
                .allMatch(anyOf -> anyOf.stream().map(Column::name).anyMatch(this::isMentioned));
        for (int i = 0; i < fields.size(); i++) {
            MappedField field = fields.get(i);
            String name = field.column() != null
                    ? field.column().name()
                    : senses.get(i).concept();
            if (field.use() == Use.IGNORED
                    || schema.keeps(name)
                    || formula.parts().stream().noneMatch(part -> part.name().equals(name))) {
                continue;
            }
            boolean given = fields.stream()
                    .anyMatch(other -> other.reads(formula.result())
                            && other.spread().equals(field.spread())
                            && competing.hasValues(other));
            if (given || !isMentioned(formula.lead().name()) || (field.use() == Use.DOUBTFUL && !whole)) {
                fields.set(i, field.as(Use.LEFT_OUT));
            }
        }
    }

    private boolean isMentioned(String column) {
        return block.facts().containsKey(column)
                || corrections.get(column) != null
                || fields.stream().anyMatch(field -> field.reads(column))
                || senses.stream().anyMatch(sense -> sense.concept().equals(column));
    }

    private List<MappedField> withCorrectedUnits() {
        return fields.stream()
                .map(field -> {
                    Column column = field.column();
                    if (column == null) {
                        return field;
                    }
                    FileUnit chosen = corrections.unitOf(field.id(), column);
                    return field.reading(
                            column,
                            chosen != null
                                    ? chosen
                                    : field.unit() != null ? field.unit() : block.unitOf(column, field.heading()));
                })
                .toList();
    }
}
