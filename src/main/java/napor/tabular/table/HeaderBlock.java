package napor.tabular.table;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import napor.calc.fields.ValueKind;
import napor.tabular.cells.Line;
import napor.tabular.values.Dates;
import napor.tabular.values.FileUnit;
import napor.tabular.values.Marks;
import napor.tabular.values.Months;
import napor.tabular.values.Numeral;
import napor.tabular.values.StatedZone;
import napor.tabular.values.Words;
import org.jspecify.annotations.Nullable;

/** What a sheet says outside its tables: titles, "Насос № …", "Дата испытания: …", section rows, its own name. */
public final class HeaderBlock {
    private static final List<Pattern> LABEL_AND_VALUE = List.of(
            Pattern.compile("(.{1,80}?)\\s*(?:(?<!\\d):|=|\\s[-–—]\\s)\\s*(.+)"),
            Pattern.compile("(.{1,80}?[№#])\\s*(.+)"),
            Pattern.compile("(\\D{1,80}?)\\s+([-«\"]?\\d.*)"));
    private static final Pattern PIECES = Pattern.compile("\\s*(?:;|\\n|\\s{2,}|,\\s+(?=\\p{L}{3}))\\s*");
    private static final Pattern WELL_NUMBER = Pattern.compile("(№ ?)?\\d{1,5}(/\\d+)?[- ]?\\p{L}?");
    private static final Pattern INVENTORY_NUMBER = Pattern.compile("\\p{L}{1,3}-\\d+");
    private static final Pattern VILLAGE =
            Pattern.compile("(?:д|дер|аг|г|с|п|пос|гп|г\\. ?п|пгт|х|ст)\\. ?\\p{Lu}[\\p{L}\\d -]{2,40}");
    private static final int LONGEST_NAME = 60;

    private final Schema schema;
    private final List<Vocabulary.Fallback> fallbacks;
    private final Map<String, HeaderValue> facts = new HashMap<>();
    private final StatedUnits units;
    private final Set<String> saidSinceRows = new HashSet<>();
    private @Nullable Meaning topic;
    private @Nullable StatedZone zone;
    private boolean ofProbe;
    private boolean found;

    public HeaderBlock(Schema schema) {
        this.schema = schema;
        this.units = new StatedUnits(schema);
        this.fallbacks = Vocabulary.fallbacks(schema);
    }

    public Map<String, HeaderValue> facts() {
        return facts;
    }

    /** The unit that a line such as "Давление в кгс/см²" gives to a column. */
    @Nullable
    FileUnit unitOf(Column column, String heading) {
        return units.of(column, heading);
    }

    /** Whether it is in the words of a level probe's program. */
    boolean isOfProbe() {
        return ofProbe;
    }

    /** What a line such as "Time zone: UTC" gives to the times. */
    public Optional<StatedZone> zone() {
        return Optional.ofNullable(zone);
    }

    /** The reading that the title names, as in "Наработка насосов, ч". */
    @Nullable
    Meaning topic() {
        return topic;
    }

    /** Rows have been read, so whatever is said next belongs to the next section and replaces what was said. */
    public void closeSection() {
        saidSinceRows.clear();
    }

    public void readSheetName(String name) {
        readPhrases(name, null, HeaderValue.SHEET_NAME);
        if (schema.isBook()) {
            readTitle(name);
        }
        if (WELL_NUMBER.matcher(name).matches() && Months.year(name) == 0) {
            offer("well", new HeaderValue(name, null, name, null, HeaderValue.SHEET_NAME, null));
        } else if (INVENTORY_NUMBER.matcher(name).matches()) {
            offer("pump", new HeaderValue(name, null, name, null, HeaderValue.SHEET_NAME, null));
        } else if (Months.named(name) > 0) {
            offer("month", new HeaderValue(name, null, name, null, HeaderValue.SHEET_NAME, null));
        }
        closeSection();
    }

    /** True if the line says anything about the columns, or is a labelled line of a form. */
    public boolean read(Line line) {
        List<String> cells = line.filled().stream()
                .map(cell -> cell.replaceAll("_{2,}", "  ").strip())
                .filter(cell -> !cell.isEmpty() && !cell.equals(":"))
                .limit(20)
                .toList();
        found = units.readLine(cells);
        String text = String.join(" ", cells);
        Phrases.Found offset = schema.has("time") ? Phrases.find("offset", text) : null;
        if (offset != null) {
            zone = Dates.zoneIn(offset.value());
            found = true;
        }
        ofProbe |= schema.has("time") && Phrases.occurs("probe", text);
        int at = 0;
        while (at < cells.size()) {
            at += readFrom(cells.subList(at, cells.size()), line.number(), cells.size() == 1);
        }
        return found;
    }

    /** A form with its labels in one row and their values in the next. */
    public void readUnder(List<MappedField> labels, Line values) {
        for (MappedField label : labels) {
            if (label.column() != null && !Vocabulary.isStart(label.heading(), schema)) {
                String value = values.cell(label.index());
                accept(
                        new Meaning(label.column().name(), label.unit(), label.score()),
                        label.heading(),
                        value,
                        values.number());
            }
        }
    }

    /** A lone cell between the rows of a table, with nothing to say what it names. */
    public void readBare(String column, String text, int row) {
        offer(column, new HeaderValue(text, null, text, row, HeaderValue.BARE, null));
    }

    public static boolean looksLikeVillage(String text) {
        return VILLAGE.matcher(text).matches();
    }

    public static boolean looksLikeWell(String text) {
        return WELL_NUMBER.matcher(text).matches();
    }

    /** Returns how many cells it used. */
    private int readFrom(List<String> cells, int row, boolean alone) {
        String cell = cells.get(0);
        if (cells.size() > 1 && (cell.endsWith(":") || !cell.contains(":"))) {
            // "Статический уровень | м | 18" and "Статический уровень | 18 | м"
            boolean unitFirst = cells.size() > 2 && FileUnit.spelt(cells.get(1)) != null;
            boolean unitLast = cells.size() > 2 && FileUnit.spelt(cells.get(2)) != null;
            String value = cells.get(unitFirst ? 2 : 1);
            String label = unitFirst || unitLast ? cell + ", " + cells.get(unitFirst ? 1 : 2) : cell;
            Meaning meaning = Vocabulary.meaningOf(label, schema);
            boolean labelled = !value.endsWith(":") && !cell.matches(".*(\\s|№|-)\\d.*");
            if (labelled && meaning != null && accept(meaning, cell, value, row)) {
                return unitFirst || unitLast ? 3 : 2;
            } else if (labelled && Dates.isDate(value)) {
                // The date of something else: of printing, of a gauge's calibration.
                found = true;
                return 2;
            }
        }
        String[] pieces = PIECES.split(cell, -1);
        boolean whole = pieces.length < 3 && cell.indexOf(':') == cell.lastIndexOf(':') && readLabelled(cell, row);
        for (int i = 0; !whole && pieces.length > 1 && i < pieces.length; i++) {
            readLabelled(pieces[i], row);
        }
        readPhrases(cell, row, HeaderValue.IN_PHRASE);
        if (alone && schema.has("month") && Months.named(cell) > 0) {
            readBare("month", cell, row);
        }
        readTitle(cell);
        return 1;
    }

    private boolean readLabelled(String text, int row) {
        for (Pattern pattern : LABEL_AND_VALUE) {
            Matcher pair = pattern.matcher(text);
            Meaning meaning = pair.matches() ? Vocabulary.meaningOf(pair.group(1), schema) : null;
            // In "Скважина 10в водозабора …" the name does not run to the end of the cell.
            boolean bounded = pattern.equals(LABEL_AND_VALUE.get(0))
                    ? !text.matches(".*:.*(, |  ).*")
                    : meaning != null && !isName(meaning);
            if (meaning != null
                    && (bounded || !pair.group(2).contains(" "))
                    && accept(meaning, pair.group(1), pair.group(2), row)) {
                return true;
            }
        }
        return false;
    }

    private boolean isName(Meaning meaning) {
        String column = columnFor(meaning.concept());
        return column != null && schema.column(column).isText();
    }

    private void readPhrases(String text, @Nullable Integer row, int rank) {
        for (String column : Phrases.COLUMNS) {
            Phrases.Found phrase = schema.has(column) ? Phrases.find(column, text) : null;
            if (phrase != null) {
                offer(column, new HeaderValue(phrase.value(), null, text, row, rank, null));
            }
        }
    }

    private void readTitle(String text) {
        Meaning meaning = Vocabulary.meaningOf(text, schema);
        if (meaning != null
                && schema.has(meaning.concept())
                && schema.column(meaning.concept()).scope() == Column.Scope.POINT) {
            topic = meaning;
        }
        units.readTitle(text);
    }

    private boolean accept(Meaning meaning, String label, String written, int row) {
        if (meaning.concept().equals(Meaning.REPORT_DATE) && Dates.isDate(written)) {
            // A test is written up on its day, often enough. Readings are printed on any day.
            if (schema.grouped()) {
                offer(Schema.DATE, new HeaderValue(written, null, label, row, HeaderValue.OF_REPORT, null));
            }
            found = true;
            return true;
        }
        String name = meaning.sure() ? columnFor(meaning.concept()) : null;
        if (name == null || name.equals("note")) {
            found |= Numeral.isAttempt(written) && !meaning.concept().equals(Meaning.ROW_NUMBER);
            return false;
        }
        Column column = schema.column(name);
        String value =
                column.isText() ? written.replaceFirst("^№\\s*", "").replaceFirst("^[«\"](.*)[»\"]$", "$1") : written;
        boolean fits =
                switch (column.type()) {
                    case NAME, TEXT, WHOLE, FLAG, CHOICE, REFERENCE, GROUP ->
                        value.length() <= LONGEST_NAME && !isLabel(value) && !namesMore(name, value);
                    case NUMBER -> Numeral.parse(value) != null || Months.year(value) > 0;
                    case DATE, TIME -> Dates.isDate(value) || value.matches("[\\d./-]{6,12}");
                    case MONTH -> Months.withYear(value) != null || Months.alone(value) > 0;
                };
        if (Marks.isDash(value) || value.isEmpty()) {
            found = true;
            return true;
        } else if (fits) {
            int rank = HeaderValue.LABELLED + meaning.score() - (name.equals(meaning.concept()) ? 0 : 10);
            // "Насос: ЭЦВ 10-65-65" gives the model, whatever the label says.
            boolean model = name.equals("pump") && Phrases.find("model", value) != null;
            offer(model ? "model" : name, new HeaderValue(value, meaning.unit(), label, row, rank, null));
            found = true;
        }
        return fits;
    }

    /** "ЭЦВ 10-65-65 № Н-101" and "10в, водозабор Петровщина" are left to the phrases. */
    private static boolean namesMore(String column, String value) {
        return !column.equals("intake") && (value.indexOf('№') > 0 || value.contains(", "));
    }

    private boolean isLabel(String text) {
        Meaning meaning = text.matches(".*\\d.*") ? null : Vocabulary.meaningOf(text, schema);
        return meaning != null && schema.has(meaning.concept());
    }

    private @Nullable String columnFor(String concept) {
        boolean own = schema.has(concept);
        if (own && schema.column(concept).scope() != Column.Scope.POINT) {
            return schema.column(concept).type() == ValueKind.TIME && !concept.equals(Schema.DATE)
                    ? Schema.DATE
                    : concept;
        }
        for (Vocabulary.Fallback fallback : fallbacks) {
            boolean vague = List.of(Meaning.NUMBER, "name", "type", Meaning.START, Meaning.START_DATE)
                            .contains(concept)
                    || fallback.column().equals("month");
            if (fallback.concept().equals(concept) && !vague) {
                return schema.has(fallback.column()) ? fallback.column() : null;
            }
        }
        return own ? concept : null;
    }

    private void offer(String column, HeaderValue fact) {
        if (!schema.has(column)) {
            return;
        }
        found = true;
        HeaderValue known = saidSinceRows.add(column) ? null : facts.get(column);
        // The year just above the rows overrides the years in the title.
        if (known == null
                || fact.rank() > known.rank()
                || (column.equals(Schema.YEAR) && fact.rank() == known.rank())) {
            facts.put(column, fact);
        } else if (fact.rank() == known.rank()
                && !isRemark(column)
                && !Words.key(fact.text()).equals(Words.key(known.text()))) {
            facts.put(column, known.against(fact.text()));
        }
    }

    /** No reading rests on it, and a protocol names its instruments' models too: the first will do. */
    private boolean isRemark(String column) {
        return schema.needsReadings() && List.of("model", "protocol_number").contains(column);
    }
}
