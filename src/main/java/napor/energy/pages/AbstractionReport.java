package napor.energy.pages;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import napor.calc.Message;
import napor.calc.duty.Figure;
import napor.condition.view.Cells;
import napor.energy.Abstraction;
import napor.energy.Abstractions.OfWell;
import napor.papers.Paper;
import napor.registry.Well;
import napor.web.list.Cell;
import napor.web.list.NaturalOrder;
import napor.web.list.Table;
import org.jspecify.annotations.Nullable;

/** A month's, a quarter's or a year's abstraction, as a list of wells and as a paper by licence. */
record AbstractionReport(ReportSpan span, YearMonth first, LocalDate asOf, List<OfWell> wells, Cells cells) {

    enum ReportSpan {
        MONTH(1),
        QUARTER(3),
        YEAR(12);

        final int months;

        ReportSpan(int months) {
            this.months = months;
        }

        YearMonth firstOf(YearMonth within) {
            return within.minusMonths((within.getMonthValue() - 1) % months);
        }

        LocalDate endOf(YearMonth first) {
            return first.plusMonths(months - 1L).atEndOfMonth();
        }
    }

    Message heading() {
        Message period =
                switch (span) {
                    case MONTH -> Message.of("verbatim", first);
                    case QUARTER ->
                        Message.of(
                                "abstraction.quarter",
                                (first.getMonthValue() + 2) / 3,
                                String.valueOf(first.getYear()));
                    case YEAR -> Message.of("abstraction.year", String.valueOf(first.getYear()));
                };
        return Message.of(
                asOf.isBefore(span.endOf(first)) ? "abstraction.headingSoFar" : "abstraction.heading", period, asOf);
    }

    Table list() {
        return new Table(
                List.of(
                        Table.Column.text("intake", Message.of("field.intake")),
                        Table.Column.text("well", Message.of("field.well")),
                        Table.Column.number("volume", Message.of("abstraction.col.volume")),
                        Table.Column.number("permitted", Message.of("abstraction.col.permitted")),
                        Table.Column.number("used", Message.of("abstraction.col.used")),
                        Table.Column.number("largest", Message.of("abstraction.col.largestDay")),
                        Table.Column.text("permit", Message.of("abstraction.col.permit")),
                        Table.Column.text("method", Message.of("energy.col.basis")),
                        Table.Column.text("licence", Message.of("abstraction.licence"))),
                wells.stream()
                        .map(each -> {
                            Abstraction total = each.total();
                            return List.of(
                                    Cell.of(each.well().intake.name),
                                    Cell.of(each.well().number).linkedTo("/wells/" + each.well().id),
                                    cells.figure(total.volume(), 0),
                                    cells.number(total.permittedM3(), 0),
                                    cells.number(total.usedPct(), 0),
                                    cells.number(total.largestDayM3(), 0),
                                    permit(total),
                                    basis(total),
                                    Cell.of(each.well().licence));
                        })
                        .toList());
    }

    /** On paper a year goes by quarters; a spreadsheet has room for its months. */
    Paper paper(boolean asSpreadsheet) {
        Paper paper = Paper.of(heading(), asOf, Paper.Editable.XLSX)
                .hint(wells.stream()
                        .map(each -> each.well().caveat())
                        .filter(Objects::nonNull)
                        .distinct()
                        .toList())
                .conclusion(List.of(summary()));
        int step = span == ReportSpan.YEAR && !asSpreadsheet ? 3 : 1;
        List<YearMonth> parts = span == ReportSpan.MONTH
                ? List.of()
                : Stream.iterate(first, month -> month.plusMonths(step))
                        .limit(span.months / step)
                        .toList();
        wells.stream()
                .collect(Collectors.groupingBy(
                        each -> Objects.toString(each.well().licence, ""),
                        () -> new TreeMap<>(
                                Comparator.comparing(String::isEmpty).thenComparing(NaturalOrder.OF_TEXT)),
                        Collectors.toList()))
                .forEach((licence, own) -> paper.table(
                        licence.isEmpty()
                                ? Message.of("abstraction.noLicence")
                                : Message.of("abstraction.ofLicence", licence),
                        ofLicence(own, parts, step)));
        return paper.hint(List.of(Message.of("abstraction.hint"), Message.of("abstraction.notAForm")));
    }

    private Table ofLicence(List<OfWell> own, List<YearMonth> parts, int step) {
        List<Table.Column> columns =
                new ArrayList<>(List.of(Cells.text("wear.well"), Cells.text("abstraction.numbers")));
        parts.forEach(month -> columns.add(
                step == 1
                        ? Cells.numeric("abstraction.col.month", month)
                        : Cells.numeric("abstraction.col.quarter", (month.getMonthValue() + 2) / 3)));
        columns.addAll(List.of(
                Cells.numeric("abstraction.col.volume"),
                Cells.numeric("abstraction.col.thousands"),
                Cells.numeric("abstraction.col.permitted"),
                Cells.text("abstraction.col.permit"),
                Cells.text("energy.col.basis")));
        List<List<Cell>> rows = new ArrayList<>();
        for (OfWell each : own) {
            Well well = each.well();
            List<Cell> row = new ArrayList<>(List.of(
                    Cell.of(well.label()),
                    Cell.of(Stream.of(well.passportNumber, well.cadastralNumber)
                            .filter(Objects::nonNull)
                            .collect(Collectors.joining(" / ")))));
            row.addAll(volumes(List.of(each), parts, step));
            row.addAll(List.of(cells.number(each.total().permittedM3(), 0), permit(each.total()), basis(each.total())));
            rows.add(row);
        }
        List<Cell> total = new ArrayList<>(List.of(cells.of("plan.total").inBadge("neutral"), Cell.of(" ")));
        total.addAll(volumes(own, parts, step));
        total.addAll(Collections.nCopies(3, Cell.of(" ")));
        rows.add(total);
        return new Table(columns, rows);
    }

    /** Of each part, and then of the whole in m³ and in thousands, as the state's forms ask. */
    private List<Cell> volumes(List<OfWell> some, List<YearMonth> parts, int step) {
        List<Cell> row = new ArrayList<>(parts.stream()
                .map(month -> cells.figure(sum(some, month, step), 0))
                .toList());
        Figure whole = sum(some, first, span.months);
        row.addAll(List.of(
                cells.figure(whole, 0),
                cells.figure(whole == null ? null : new Figure(whole.value() / 1000, 0, whole.estimated()), 3)));
        return row;
    }

    private static @Nullable Figure sum(List<OfWell> some, YearMonth from, int months) {
        return some.stream()
                .map(each -> Abstraction.sum(each.months()
                                .subMap(from, from.plusMonths(months))
                                .values())
                        .volume())
                .filter(Objects::nonNull)
                .reduce(Figure::plus)
                .orElse(null);
    }

    private Message summary() {
        List<Abstraction> totals = wells.stream().map(OfWell::total).toList();
        Figure m3 = sum(wells, first, span.months);
        return m3 == null
                ? Message.of("abstraction.nothing")
                : Message.of(
                        "abstraction.summary",
                        m3.value(),
                        totals.stream().filter(each -> each.volumeM3() != null).count(),
                        wells.size(),
                        totals.stream()
                                .filter(each -> each.permit() == Abstraction.Permit.OVER)
                                .count(),
                        totals.stream().filter(each -> each.usedPct() != null).count(),
                        m3.estimated() ? "≈\u00a0" : "");
    }

    private Cell permit(Abstraction total) {
        Abstraction.Permit permit = total.permit();
        return permit == Abstraction.Permit.OVER_ON_DAYS
                ? cells.of("abstraction.daysOver", total.daysOver()).inBadge("warn")
                : cells.named(permit).inBadge(permit == Abstraction.Permit.OVER ? "bad" : "");
    }

    private Cell basis(Abstraction total) {
        Message method = total.method() == Abstraction.Gauged.GAPS_FILLED && span == ReportSpan.MONTH
                ? Message.of("abstraction.gaps", 100 * total.coveredShare())
                : Message.naming(total.method());
        return cells.of(
                total.volumeM3() == null || total.monthsUnknown() == 0
                        ? method
                        : Message.of("abstraction.monthsUnknown", method, total.monthsUnknown()));
    }
}
