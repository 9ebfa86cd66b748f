package napor.tabular.rows;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.time.Year;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import napor.calc.Message;
import napor.tabular.table.Column;
import napor.tabular.table.Corrections;
import napor.tabular.table.Schema;
import napor.tabular.values.Dates;
import napor.tabular.values.FileUnit;
import napor.tabular.values.Marks;
import napor.tabular.values.Moment;
import napor.tabular.values.Months;
import napor.tabular.values.Multiplier;
import napor.tabular.values.Numeral;
import napor.tabular.values.ShortDate;
import napor.web.Problem;
import napor.web.sheet.FormulaGuard;
import org.jspecify.annotations.Nullable;

/** Turns one cell's text into its column's value. */
final class CellReader {
    /**
     * A cell, and how to speak of it.
     *
     * @param factor its heading's {@link Multiplier}
     * @param unitKey the correction that would give its unit
     * @param headingRow where a problem of its whole column is reported
     */
    record Cell(
            String text,
            @Nullable FileUnit unit,
            double factor,
            String unitKey,
            Place place,
            @Nullable Integer row,
            @Nullable Integer headingRow,
            String heading) {
        Problem problem(Message message) {
            return place.problem(row, heading, message);
        }

        Problem ofColumn(Message message) {
            return place.problem(headingRow, heading, message);
        }
    }

    /** "2019" or "2019–2020". */
    record Years(int first, int last) {}

    /** With no unit these could be any of several, so they are asked. */
    private static final Set<FileUnit.Quantity> NEVER_ASSUMED =
            Set.of(FileUnit.Quantity.PRESSURE, FileUnit.Quantity.FLOW, FileUnit.Quantity.SPECIFIC_YIELD);

    /** These are nearly always in the API's unit, but the user is told that it was assumed. */
    private static final Set<FileUnit.Quantity> ASSUMED_ALOUD = Set.of(
            FileUnit.Quantity.LENGTH,
            FileUnit.Quantity.POWER,
            FileUnit.Quantity.CONCENTRATION,
            FileUnit.Quantity.RESISTANCE,
            FileUnit.Quantity.VOLUME,
            FileUnit.Quantity.ENERGY);

    private static final Set<FileUnit> COUNTED_IN_THOUSANDS = Set.of(FileUnit.W, FileUnit.PA, FileUnit.RPM);

    private static final Pattern HOURS_AND_MINUTES =
            Pattern.compile("(\\d{1,5})(?::| ?ч\\.? ?)([0-5]?\\d)(?::([0-5]\\d)| ?мин\\.?)?");
    /** With a footnote's star, or a laboratory's uncertainty. */
    private static final Pattern MARKED_NUMBER =
            Pattern.compile("(-?\\d[\\d.,]{0,14}) ?(?:\\*{1,3}|(?:±|\\+/-) ?\\d[\\d.,]{0,14})");

    private static final Pattern BORE = Pattern.compile("(?iu)^(?:ду|dn|dy|[ø⌀∅фd]) ?=? ?(?=\\d)");
    private static final Pattern DAYS =
            Pattern.compile("(?iu)(?:с |з |from )?(\\S{8,10}?)(?: ?[-–—] ?| по | to )(\\S{8,10})");
    private static final Pattern HOURS = Pattern.compile("(\\d\\d?) ?[-–—] ?\\d\\d?");
    private static final Pattern YEARS = Pattern.compile("(\\d{4})\\s*[-–—/]\\s*(\\d{4}).{0,5}");
    private static final Pattern DOTTED_CLOCK = Pattern.compile("(\\d{1,2})[.-]([0-5]\\d)(?:[.-]([0-5]\\d))?");
    private static final Pattern COMPACT_CLOCK = Pattern.compile("\\d{3,4}|\\d{6}");
    private static final Pattern MADE_DATE = Pattern.compile(
            "(?:\\d{4}-\\d\\d-\\d\\d|\\d\\d\\.\\d\\d\\.\\d{4}|\\d\\d?/\\d\\d?/20\\d\\d)(?: 0?0:00(?::00)?)?"
                    + "|\\d\\d?[-.](?<after>\\p{L}{3,4})|(?<before>\\p{L}{3,4})[-.]\\d\\d");
    private static final int SHOWN_CHARACTERS = 40;

    private static final int REMEMBERED_NAMES = 50_000;

    /** A log names its wells millions of times. */
    private final Map<String, Boolean> madeDates = new HashMap<>();

    private final Conventions conventions;
    private final Findings findings;
    private boolean orderUnknown;
    /** After fractions of a day, 1 is midnight and not one o'clock. */
    private boolean clocksAreFractions;

    CellReader(Conventions conventions, Findings findings) {
        this.conventions = conventions;
        this.findings = findings;
    }

    static boolean isMissing(Column column, String text) {
        return switch (column.type()) {
            case NAME ->
                text.isEmpty() || (!Character.isDigit(text.charAt(0)) && text.length() < 6 && Marks.isDash(text));
            case TEXT -> text.isEmpty() || Marks.isDash(text);
            default -> Marks.isMissing(text);
        };
    }

    /** A time may come back as a {@link Dates.Clock} and a month as its number, to be joined with the other part. */
    @Nullable
    Object read(Column column, Cell cell) {
        String text = FormulaGuard.remove(cell.text);
        if (isMissing(column, column.isText() ? cell.text : text)) {
            return null;
        } else if (Marks.isFormulaError(text)) {
            findings.warn(cell.problem(Message.of("import.cell.formulaError", text)));
            return null;
        }
        return switch (column.type()) {
            case NAME ->
                column.name().equals("intake") || !isMadeDate(text)
                        ? name(text)
                        : wrong(cell, "import.cell.becameDate");
            case TEXT, WHOLE, FLAG, CHOICE, REFERENCE, GROUP -> text;
            case NUMBER -> column.name().equals(Schema.YEAR) ? years(text, cell) : number(column, text, cell);
            case DATE -> {
                if (column.rough() && Months.year(text) > 0) {
                    yield Year.of(Months.year(text));
                } else if (column.rough() && !Dates.isDate(text) && Months.withYear(text) != null) {
                    yield Months.withYear(text);
                }
                Moment moment = moment(text, cell, "import.cell.notDate");
                yield moment == null ? null : moment.local().toLocalDate();
            }
            case MONTH -> month(text, cell);
            case TIME -> {
                Dates.Clock clock = column.name().equals(Schema.DATE) ? null : clock(text);
                yield clock != null ? clock : moment(text, cell, "import.cell.notTime");
            }
        };
    }

    /** A spreadsheet makes a date of 1/2 or 1-2, and saves it as 2024-02-01, 01.02.2024, 01.фев or Feb-24. */
    private boolean isMadeDate(String text) {
        if (text.length() < 5 || text.length() > 19) {
            return false;
        } else if (madeDates.size() > REMEMBERED_NAMES) {
            madeDates.clear();
        }
        return madeDates.computeIfAbsent(text, CellReader::looksLikeMadeDate);
    }

    private static boolean looksLikeMadeDate(String text) {
        Matcher date = MADE_DATE.matcher(text);
        if (!date.matches()) {
            return false;
        }
        String month = date.group("after") != null ? date.group("after") : date.group("before");
        return month == null ? Dates.isDate(text) : Months.named(month) > 0 && !month.matches("[IVX]+");
    }

    private static String name(String text) {
        // A program that takes well 7 for a number writes it as 7.0.
        if (text.endsWith(".0") && text.matches("\\d+\\.0")) {
            return text.substring(0, text.length() - 2);
        }
        return text.indexOf('\n') < 0 && text.indexOf('\t') < 0 && !text.contains("  ")
                ? text
                : text.replaceAll("\\s+", " ");
    }

    private @Nullable Object number(Column column, String text, Cell cell) {
        Numeral numeral = Numeral.parse(text);
        FileUnit target = column.unit();
        if (numeral == null) {
            Matcher time = HOURS_AND_MINUTES.matcher(text);
            String limit = Marks.detectionLimit(text);
            Matcher marked = MARKED_NUMBER.matcher(text);
            if (target != null && target.quantity() == FileUnit.Quantity.CONCENTRATION && limit != null) {
                findings.warn(cell.problem(Message.of("import.cell.belowDetection", text)));
                return number(column, limit, cell);
            } else if (column.name().equals("insulation_mohm") && text.matches("[>≥] ?\\d.*")) {
                findings.warn(cell.problem(Message.of("import.cell.aboveRange", text)));
                return number(column, text.substring(1).strip(), cell);
            } else if (column.name().equals("casing_diameter_mm") && text.matches("\\d{3}( ?[/;] ?\\d{2,3})+")) {
                // A telescoped casing: a pump must pass the narrowest.
                String least = Arrays.stream(text.split("\\D+", -1))
                        .min(Comparator.comparing(Integer::valueOf))
                        .orElseThrow();
                findings.warn(cell.problem(Message.of("import.cell.narrowest", text, least)));
                return number(column, least, cell);
            } else if (column.name().contains("diameter") && BORE.matcher(text).lookingAt()) {
                return number(column, BORE.matcher(text).replaceFirst(""), cell);
            } else if (column.name().contains("diameter") && text.matches("[\\d.,]+ ?[\"″]")) {
                return number(column, text.replaceFirst(" ?.$", " inch"), cell);
            } else if (column.name().equals("hours") && Marks.isIdle(text)) {
                findings.warn(cell.problem(Message.of("import.cell.idle", text)));
                return 0.0;
            } else if (marked.matches()) {
                if (text.endsWith("*")) {
                    findings.warn(cell.problem(Message.of("import.cell.footnote", text)));
                }
                return number(column, marked.group(1), cell);
            } else if (column.name().startsWith("year") && Months.year(text) > 0) {
                return (double) Months.year(text);
            } else if (target == FileUnit.HOUR && time.matches()) {
                int seconds = time.group(3) == null ? 0 : Integer.parseInt(time.group(3));
                return FileUnit.HOUR.from(
                        Integer.parseInt(time.group(1)) * 60 + Integer.parseInt(time.group(2)) + seconds / 60.0,
                        FileUnit.MINUTE);
            }
            return wrong(cell, "import.cell.notNumber");
        }
        double value = numeral.value();
        if (numeral.doubtfulMark() != ' ') {
            char mark = conventions.decimalMark(numeral.doubtfulMark());
            // Nothing that is read in MPa, bar or kgf/cm² runs to thousands.
            boolean small = (numeral.unit() == null ? cell.unit : numeral.unit()) == FileUnit.MPA
                    || cell.unit == FileUnit.BAR
                    || cell.unit == FileUnit.KGF_CM2;
            // Nor is anything in W, Pa or rpm read to thousandths.
            if (cell.unit != null
                    && COUNTED_IN_THOUSANDS.contains(cell.unit)
                    && numeral.unit() == null
                    && !conventions.provesDecimal(numeral.doubtfulMark())) {
                mark = numeral.doubtfulMark() == ',' ? '.' : ',';
            } else if (mark == ' ' && !small) {
                findings.ask(Corrections.DECIMAL_MARK, cell.problem(Message.of("import.ask.decimalMark", text)));
                return null;
            }
            value = mark == ' ' || mark == numeral.doubtfulMark() ? value : Math.rint(value * 1000);
        }
        if (cell.factor != 1 && numeral.unit() == null) {
            if (Double.isNaN(cell.factor)) {
                findings.ask(cell.unitKey, cell.ofColumn(Message.of("import.ask.factor", column.name())));
                return null;
            }
            value = BigDecimal.valueOf(value)
                    .multiply(BigDecimal.valueOf(cell.factor))
                    .doubleValue();
        }
        FileUnit unit = numeral.unit() != null ? numeral.unit() : cell.unit;
        if (target == null) {
            return numeral.unit() == null ? Double.valueOf(value) : wrong(cell, "import.cell.wrongUnit");
        } else if (unit != null) {
            return target.accepts(unit)
                    ? Double.valueOf(target.from(value, unit))
                    : wrong(cell, "import.cell.wrongUnit");
        } else if (NEVER_ASSUMED.contains(target.quantity())) {
            findings.ask(
                    cell.unitKey,
                    cell.ofColumn(Message.of("import.ask.unit", cell.heading, target.alternatives(), column.name())));
            return null;
        } else if (ASSUMED_ALOUD.contains(target.quantity())) {
            findings.warn(cell.ofColumn(Message.of("import.unitAssumed", target)));
        }
        return value;
    }

    private @Nullable Object years(String text, Cell cell) {
        Matcher range = YEARS.matcher(text);
        if (range.matches()) {
            return new Years(Integer.parseInt(range.group(1)), Integer.parseInt(range.group(2)));
        }
        int year = Months.year(text);
        return year > 0 ? new Years(year, year) : wrong(cell, "import.cell.notYear");
    }

    private @Nullable Object month(String text, Cell cell) {
        YearMonth month = Months.withYear(text);
        if (month != null) {
            return month;
        } else if (Months.alone(text) > 0) {
            return Months.alone(text);
        }
        Matcher days = DAYS.matcher(text);
        if (days.matches() && Dates.isDate(days.group(1)) && Dates.isDate(days.group(2))) {
            return monthOf(
                    moment(days.group(1), cell, "import.cell.notMonth"),
                    moment(days.group(2), cell, "import.cell.notMonth"),
                    cell);
        }
        Moment moment = moment(text, cell, "import.cell.notMonth");
        return moment == null ? null : YearMonth.from(moment.local());
    }

    /** A period is a month only from its first day to its last, or to the first of the next. */
    private @Nullable Object monthOf(@Nullable Moment from, @Nullable Moment to, Cell cell) {
        if (from == null || to == null) {
            return null;
        }
        YearMonth month = YearMonth.from(from.local());
        LocalDate end = to.local().toLocalDate();
        boolean whole = from.local().getDayOfMonth() == 1
                && (end.equals(month.atEndOfMonth())
                        || end.equals(month.atEndOfMonth().plusDays(1)));
        return whole ? month : wrong(cell, "import.cell.notMonth");
    }

    /** Also "22.00", "2200", "22-23", a bare hour, and a spreadsheet's fraction of a day. */
    private Dates.@Nullable Clock clock(String text) {
        Matcher worded = text.indexOf('ч') > 0 ? HOURS_AND_MINUTES.matcher(text) : null;
        if (worded != null && worded.matches()) {
            return Dates.clock("%s:%02d".formatted(worded.group(1), Integer.parseInt(worded.group(2))));
        } else if (text.length() > 9
                && text.charAt(1) != ':'
                && text.charAt(2) != ':'
                && !text.startsWith("0.")
                && !text.startsWith("0,")) {
            return null;
        }
        Matcher hours = HOURS.matcher(text);
        if (hours.matches() && conventions.hasSpansOfHours()) {
            return Dates.clock(hours.group(1) + ":00");
        }
        Matcher dotted = DOTTED_CLOCK.matcher(text);
        if (text.matches("0[.,](\\d|\\d{3,}|25|75)") || (clocksAreFractions && text.equals("1"))) {
            clocksAreFractions = true;
            return new Dates.Clock(
                    Duration.ofSeconds(Math.round(Double.parseDouble(text.replace(',', '.')) * 86_400)), null);
        } else if (COMPACT_CLOCK.matcher(text).matches()) {
            return Dates.clock((text.length() == 3 ? "0" + text : text).replaceAll("\\d\\d(?=\\d)", "$0:"));
        } else if (dotted.matches()) {
            return Dates.clock(
                    dotted.group(1) + ":" + dotted.group(2) + ":" + (dotted.group(3) == null ? "00" : dotted.group(3)));
        }
        return Dates.clock(text.length() <= 2 ? text + ":00" : text);
    }

    private @Nullable Moment moment(String written, Cell cell, String otherwise) {
        ShortDate pairs = ShortDate.in(written);
        if (pairs != null && conventions.leavesYearOpen(pairs)) {
            findings.ask(Corrections.DATE_ORDER, cell.problem(Message.of("import.ask.yearFirst", written)));
            return null;
        }
        String text = pairs != null && conventions.isYearFirst() ? ShortDate.withYearFirst(written) : written;
        orderUnknown = false;
        Moment moment = Dates.moment(text, () -> {
            Dates.Order order = conventions.order();
            order = order != null ? order : Dates.orderProvedBy(text);
            orderUnknown = order == null;
            return order == null ? Dates.Order.DAY_FIRST : order;
        });
        if (moment != null && orderUnknown) {
            findings.ask(Corrections.DATE_ORDER, cell.problem(Message.of("import.ask.dateOrder", text)));
            return null;
        }
        if (moment == null) {
            wrong(cell, otherwise);
        }
        return moment;
    }

    private @Nullable Object wrong(Cell cell, String key) {
        String shown =
                cell.text.length() > SHOWN_CHARACTERS ? cell.text.substring(0, SHOWN_CHARACTERS) + "…" : cell.text;
        findings.error(cell.problem(Message.of(key, shown)));
        return null;
    }
}
