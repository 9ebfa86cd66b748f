package napor.tabular.layouts;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import napor.tabular.cells.Line;
import napor.tabular.cells.Lines;
import napor.tabular.cells.Sheet;
import napor.tabular.layouts.LineSorter.Sort;
import napor.tabular.layouts.SheetPart.Role;
import napor.tabular.table.Column;
import napor.tabular.table.HeaderBlock;
import napor.tabular.table.MappedField;
import napor.tabular.table.Schema;
import napor.tabular.table.TableRegion;
import napor.tabular.values.Months;
import napor.tabular.values.Numeral;
import napor.web.Problem;
import org.jspecify.annotations.Nullable;

/** A sheet as a person fills it: a header block, a table upright or sideways, totals, signatures, perhaps another table. */
final class FreeLayout implements SheetLayout {
    private static final int MOST_CELLS_IN_A_FORM = 12;

    private final Sheet sheet;
    private final Schema schema;
    private final TableFinder finder;
    private final HeaderBlock block;
    private final int headingRow;
    private final boolean maySetAside;

    /** Of the table whose rows may follow. */
    private @Nullable LineSorter sorter;

    /** Of the last table that other headings ended. Lines like its rows are data, and never a form's lines. */
    private @Nullable LineSorter ended;

    private boolean anyTable;
    private boolean afterRow;
    private boolean tableAside;

    /** A caption has announced nameplate figures. */
    private boolean announced;

    private int likeliestHeadingRow;
    private int likeliestScore = -1;

    FreeLayout(Sheet sheet, Schema schema, TableFinder finder, HeaderBlock block, int headingRow, boolean maySetAside) {
        this.sheet = sheet;
        this.schema = schema;
        this.finder = finder;
        this.block = block;
        this.headingRow = headingRow;
        this.maySetAside = maySetAside;
    }

    @Override
    public Lines open(Consumer<Problem> warnings) {
        return sheet.open();
    }

    @Override
    public int likeliestHeadingRow() {
        return likeliestHeadingRow;
    }

    @Override
    public SheetPart next(Window window) {
        if (headingRow == 0 && !anyTable) {
            return begin(finder.withoutHeadings(window), window);
        }
        boolean followsRow = afterRow;
        afterRow = false;
        Line line = Objects.requireNonNull(window.peek(0));
        Sort sort = sorter == null ? Sort.OTHER : sorter.sort(line, window, followsRow);
        if (sorter != null
                && !tableAside
                && (schema.grouped() || sort != Sort.ROW)
                && schema.needsReadings()
                && sorter.isNameplate(line, window.peek(1))) {
            return SheetPart.take(Role.NAMEPLATE_ROW, window, 1);
        } else if (sort == Sort.ROW && (followsRow || !TableFinder.isNumbering(line))) {
            return row(line, window);
        } else if (sort == Sort.REMARK || (sort == Sort.TOTAL && sorter != null && sorter.hasOwnDate(line))) {
            return stray(line, sort, window);
        } else if (sort == Sort.TOTAL || sort == Sort.ROW) {
            return SheetPart.take(Role.SPARE, window, 1);
        }
        SheetPart table = table(line, window, sort != Sort.INTERRUPTION && (sort != Sort.LIKELY_ROW || !followsRow));
        if (table != null) {
            return table;
        } else if (readSaidOnce(line, sort)) {
            // Nameplate figures may be a form's lines, with the readings under them.
            announced &= sorter == null;
            return SheetPart.take(Role.SAID_ONCE, window, 1);
        } else if (sort == Sort.LIKELY_ROW) {
            return row(line, window);
        }
        return stray(line, sort, window);
    }

    private SheetPart stray(Line line, Sort sort, Window window) {
        announced = finder.setsAside(line) || (announced && sorter == null);
        if (sort == Sort.HEADINGS) {
            ended = sorter;
            sorter = null;
        }
        return SheetPart.take(sort == Sort.INTERRUPTION && !tableAside ? Role.INTERRUPTION : Role.STRAY, window, 1);
    }

    private SheetPart row(Line line, Window window) {
        afterRow = true;
        if (tableAside || announced) {
            return SheetPart.take(tableAside ? Role.SPARE : Role.NAMEPLATE_ROW, window, 1);
        }
        Objects.requireNonNull(sorter).note(line);
        return SheetPart.take(Role.ROW, window, 1);
    }

    /** Null unless headings, or a form's labels over their values, begin at the line. */
    private @Nullable SheetPart table(Line line, Window window, boolean maybeSideways) {
        if (sorter == null && !anyTable && headingRow > 0) {
            return line.number() < headingRow ? null : begin(finder.forcedAt(window), window);
        }
        TableRegion sideways = maybeSideways ? finder.sidewaysAt(window) : null;
        TableRegion upright = finder.headingsAt(window);
        boolean convinces = upright != null && finder.convinces(upright, window);
        // A book with a line for water and one for electricity only looks as if its headings ran down the side.
        if (sideways != null
                && (!convinces || upright == null || (sideways.score() >= upright.score() && !upright.alternates()))) {
            return begin(sideways, window);
        } else if (upright == null) {
            return null;
        }
        Line below = window.peek(upright.lines().size());
        int details = convinces && !anyTable ? finder.rowsOfDetails(upright, window) : 0;
        if (convinces && details == 0) {
            return begin(upright, window);
        } else if (!convinces) {
            noteLikeliest(upright, below);
        }
        if (below != null && (details == 1 || (details == 0 && isForm(upright, below)))) {
            block.readUnder(upright.fields(), below);
            return SheetPart.take(
                    details == 0 ? Role.SAID_ONCE : Role.DETAILS,
                    window,
                    upright.lines().size() + 1);
        }
        return details == 0
                ? null
                : SheetPart.take(Role.DETAILS, window, upright.lines().size() + details);
    }

    /** A form has no value without a label, as a row under a remark has. */
    private boolean isForm(TableRegion labels, Line values) {
        return finder.isFormRow(labels, values) && (sorter == null || !sorter.continuesIn(values, labels.lines()));
    }

    private void noteLikeliest(TableRegion table, @Nullable Line below) {
        int headings = table.lines().get(0).filled().size();
        boolean overNumbers = below != null && below.cells().stream().anyMatch(Numeral::isAttempt);
        int score = table.score() * 2 + (headings > 1 ? 1 : -1) + (overNumbers ? Math.min(headings, 9) : 0);
        if (score > likeliestScore && (below != null || table.score() > 0)) {
            likeliestScore = score;
            likeliestHeadingRow = table.firstRow();
        }
    }

    private SheetPart begin(TableRegion table, Window window) {
        boolean aside = announced && maySetAside;
        boolean repeated = !aside && !tableAside && sorter != null && isRepeated(sorter.table(), table);
        ended = repeated || sorter == null ? ended : sorter;
        sorter = !table.turned().isEmpty() ? null : repeated ? sorter : new LineSorter(table);
        announced = false;
        tableAside = aside;
        anyTable |= !aside;
        return SheetPart.take(
                aside ? Role.NAMEPLATE_TABLE : repeated ? Role.REPEATED_HEADINGS : Role.HEADINGS, window, table);
    }

    /** Under one set of headings a book may give first the water and then the electricity. */
    private boolean isRepeated(TableRegion last, TableRegion table) {
        return last.shape().equals(table.shape())
                && table.turned().isEmpty()
                && (!schema.isBook() || columnsOf(last).equals(columnsOf(table)));
    }

    private static List<@Nullable Column> columnsOf(TableRegion table) {
        return table.fields().stream()
                .<@Nullable Column>map(MappedField::column)
                .toList();
    }

    private boolean readSaidOnce(Line line, Sort sort) {
        List<String> filled = line.filled();
        TableRegion table = sorter == null ? null : sorter.table();
        if (table != null && sort == Sort.LIKELY_ROW && !mayBeSection(line, table)) {
            return false;
        } else if (sort == Sort.FOOTER
                || (ended != null && ended.resemblesRow(line))
                || filled.size() > MOST_CELLS_IN_A_FORM
                || ((sort == Sort.HEADINGS || sort == Sort.INTERRUPTION)
                        && filled.size() > 2
                        && filled.stream().noneMatch(cell -> cell.endsWith(":")))) {
            return false;
        }
        boolean said = block.read(line);
        if (said || table == null || filled.size() > 1) {
            return said;
        }
        String text = filled.get(0);
        if (HeaderBlock.looksLikeWell(text) && text.matches(".*\\D.*") && lacks(table, "well")) {
            block.readBare("well", text, line.number());
            return true;
        } else if (namesIntake(text) && lacks(table, "intake") && table.read().size() > 1) {
            block.readBare("intake", text, line.number());
            return true;
        }
        return false;
    }

    private boolean lacks(TableRegion table, String column) {
        return schema.has(column) && !table.gives(column);
    }

    /** A village, by its abbreviation. In a list of wells any name will do. */
    private boolean namesIntake(String text) {
        return HeaderBlock.looksLikeVillage(text)
                || ((schema.kind().equals("wells") || schema.isRegister()) && text.matches("\\p{Lu}[\\p{L} -]{2,30}"));
    }

    /** Whether a line that could be a row could also be a section's title or a line of a form. */
    private boolean mayBeSection(Line line, TableRegion table) {
        List<String> cells = line.filled();
        String first = cells.get(0);
        int index = line.cells().indexOf(first);
        Column column =
                index < table.fields().size() ? table.fields().get(index).column() : null;
        if (Months.year(first) > 0 && cells.size() == 1 && schema.has(Schema.YEAR)) {
            return true;
        } else if (column == null) {
            return !Numeral.isAttempt(first) || cells.size() == 1;
        } else if (column.isText()) {
            // "Скв. 10в" in the column of wells is a row; "Дата испытания" in it is not.
            return first.matches("\\D{4,}")
                    && cells.size() <= 2
                    && schema.needsReadings()
                    && !column.name().equals("intake");
        }
        return cells.size() == 1
                ? !column.isKey() && Numeral.parse(first) == null
                : first.matches("\\D{4,}.*")
                        && Months.named(first) == 0
                        && Months.withYear(first) == null
                        && Numeral.parse(line.cell(index + 2)) == null;
    }
}
