package napor.imports.store;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import napor.calc.Message;
import napor.calc.fields.Unit;
import napor.imports.ExportScope;
import napor.imports.ImportKind;
import napor.imports.ImportRun;
import napor.measurements.MeterBookMonth;
import napor.measurements.MeterBookMonths;
import napor.measurements.MeterReading;
import napor.measurements.MeterReadings;
import napor.records.Stored;
import napor.tabular.cells.FileLimits;
import napor.tabular.rows.Row;
import napor.tabular.rows.RowFile;
import napor.tabular.table.Column;
import napor.tabular.table.Schema;
import napor.tabular.values.FileUnit;
import napor.web.sheet.SheetWriter;
import org.jspecify.annotations.Nullable;

/** The {@code meter-books} kind. A line is of a month or of a date, and goes to the records of the one or the other. */
@Singleton
class MeterBookImport implements ImportKind, ListExport {
    private static final String MONTH = "month";
    private static final String DAY = "day";
    private static final String VOLUME = "volume_m3";
    private static final String FLOW = "flow_m3h";
    private static final List<String> AMOUNTS = List.of(VOLUME, "energy_kwh", "hours");

    /** In the order of the amounts that they give. */
    private static final List<String> METERS = List.of("water_meter_m3", "energy_meter_kwh");

    private static final String COLUMNS =
            "intake well month volume_m3 energy_kwh hours date water_meter_m3 energy_meter_kwh multiplier";

    private final RecordImports tools;
    private final RecordImport<MeterBookMonth> months;
    private final RecordImport<MeterReading> readings;
    private final Schema schema;

    MeterBookImport(RecordImports tools, MeterBookMonths monthly, MeterReadings dated) {
        this.tools = tools;
        this.months =
                tools.of(monthly, order(), "intake well month volume_m3 energy_kwh hours", String.join(" ", AMOUNTS));
        this.readings = tools.of(dated, order(), "intake well date", String.join(" ", METERS));
        List<Column> columns = new ArrayList<>(months.schema().columns());
        readings.schema().columns().stream()
                .filter(column -> !months.schema().has(column.name()))
                .forEach(columns::add);
        columns.add(Column.number(FLOW).labelled(Unit.M3_H.label(Message.of("book.import.meanFlow"))));
        columns.add(Column.number(DAY).key().labelled(Message.of("book.import.day")));
        this.schema = Schema.of(monthly.slug(), columns)
                .requiring("well")
                .requiring(MONTH, Schema.DATE)
                .requiring(Stream.of(AMOUNTS, METERS, List.of(FLOW))
                        .flatMap(List::stream)
                        .toArray(String[]::new))
                .withLimits(FileLimits.BOOKS);
    }

    @Override
    public Schema schema() {
        return schema;
    }

    @Override
    public final int order() {
        return 85;
    }

    @Override
    public List<String> mainColumns() {
        return List.of(COLUMNS.split(" ", -1));
    }

    @Override
    public void run(ImportRun run) {
        if (!run.dryRun()) {
            tools.lock();
        }
        try (FileParts<MeterBookMonth> ofMonths = months.parts(run);
                FileParts<MeterReading> ofDates = readings.parts(run);
                RowFile amounts = new RowFile(schema)) {
            Sorter sorter = new Sorter(run, ofMonths, ofDates, amounts);
            run.read(sorter::sort, RecordImport.READING_SHARE);
            sorter.finish();
            months.take(ofMonths, run, (said, stored) -> {});
            readings.take(ofDates, run, (said, stored) -> {});
        }
    }

    @Override
    public void undo(long importId) {
        tools.undo(importId);
    }

    @Override
    public List<String> exportedColumns(ExportScope scope) {
        return Stream.concat(mainColumns().stream(), readings.exportedColumns(scope).stream())
                .distinct()
                .toList();
    }

    @Override
    public void export(ExportScope scope, List<String> columns, SheetWriter out) {
        months.export(scope, columns, out);
        readings.export(scope, columns, out);
    }

    @Override
    public RecordExport exportOf(List<? extends Stored> records) {
        return months.exportOf(records);
    }

    /** Deals the rows to the two kinds of record. */
    private static final class Sorter {
        private final ImportRun run;
        private final FileParts<MeterBookMonth> ofMonths;
        private final FileParts<MeterReading> ofDates;

        /** Dated amounts wait until it is known whether their dates are only a way of naming months. */
        private final RowFile amounts;

        private final Set<LocalDate> dates = new HashSet<>();
        private @Nullable Row lastReading;
        private boolean toldOfMonthEnds;

        Sorter(ImportRun run, FileParts<MeterBookMonth> ofMonths, FileParts<MeterReading> ofDates, RowFile amounts) {
            this.run = run;
            this.ofMonths = ofMonths;
            this.ofDates = ofDates;
            this.amounts = amounts;
        }

        void sort(Row row) {
            YearMonth month = row.month(MONTH);
            LocalDate date = row.date(Schema.DATE);
            Double day = row.number(DAY);
            boolean read = METERS.stream().anyMatch(meter -> row.value(meter) != null);
            if (row.broken()) {
                ofMonths.add(row);
            } else if (month != null && day != null) {
                sortDay(row, month, day);
            } else if (month != null
                    && (date == null
                            || (!read && (row.isInTable(MONTH) || !row.isInTable(Schema.DATE)))
                            || (row.isInTable(MONTH) && !row.isInTable(Schema.DATE)))) {
                sortMonth(row.with(Schema.DATE, null), month);
            } else if (read) {
                addReading(row.with(MONTH, null));
            } else if (date != null && !isMeterAlone(row)) {
                dates.add(date);
                amounts.add(row.with(MONTH, null));
            }
        }

        void finish() {
            boolean ofWholeMonths = dates.size() > 1
                    && (dates.stream().allMatch(date -> date.getDayOfMonth() == 1)
                            || dates.stream().allMatch(date -> date.getDayOfMonth() == date.lengthOfMonth()));
            for (int number = 0; number < amounts.size(); number++) {
                Row row = amounts.get(number);
                YearMonth month = YearMonth.from(Objects.requireNonNull(row.date(Schema.DATE)));
                if (ofWholeMonths) {
                    ofMonths.add(withVolume(row.with(MONTH, month).with(Schema.DATE, null), month.lengthOfMonth()));
                } else {
                    ofDates.add(withVolume(row, 1));
                }
            }
        }

        /** A journal's line for a day with no reading may still repeat its mean flow. */
        private static boolean isMeterAlone(Row row) {
            return row.gives(METERS.get(0)) && AMOUNTS.stream().allMatch(amount -> row.value(amount) == null);
        }

        private void sortDay(Row row, YearMonth month, double day) {
            if (day == Math.rint(day) && month.isValidDay((int) day)) {
                sort(row.with(Schema.DATE, month.atDay((int) day))
                        .with(MONTH, null)
                        .with(DAY, null));
            } else {
                run.error(row.problem(DAY, Message.of("range.between", day, 1, month.lengthOfMonth())));
            }
        }

        /** A reading against a month closes it. Where the amount is written too, that says the same. */
        private void sortMonth(Row row, YearMonth month) {
            Row closing =
                    row.with(MONTH, null).with(Schema.DATE, month.plusMonths(1).atDay(1));
            for (int i = 0; i < AMOUNTS.size(); i++) {
                closing = closing.with(AMOUNTS.get(i), null);
                closing = i < METERS.size() && row.value(AMOUNTS.get(i)) != null
                        ? closing.with(METERS.get(i), null)
                        : closing;
            }
            for (String meter : METERS) {
                if (closing.value(meter) != null && !toldOfMonthEnds) {
                    toldOfMonthEnds = true;
                    run.warn(row.problem(meter, Message.of("book.import.monthEnd")));
                }
            }
            if (closing.value(METERS.get(0)) != null || closing.value(METERS.get(1)) != null) {
                addReading(closing);
            }
            Row whole = row.value(METERS.get(0)) != null ? row : withVolume(row, month.lengthOfMonth());
            if (AMOUNTS.stream().anyMatch(amount -> whole.value(amount) != null)) {
                ofMonths.add(whole);
            }
        }

        /** A second, smaller reading of one day is that of the meter that was put in. */
        private void addReading(Row row) {
            Row before = lastReading;
            Row line = row;
            if (before != null
                    && Stream.of("intake", "well", Schema.DATE)
                            .allMatch(key -> Objects.equals(before.value(key), row.value(key)))) {
                for (String meter : METERS) {
                    if (before.value(meter) instanceof Double old
                            && row.value(meter) instanceof Double fresh
                            && fresh < old) {
                        line = line.with("new_" + meter, fresh).with(meter, null);
                        run.warn(row.problem(meter, Message.of("book.import.newMeter", old, fresh)));
                    }
                }
            }
            ofDates.add(line);
            lastReading = row;
        }

        /** A journal with no water meter gives m³ a day, or the pump's flow beside its hours. */
        private Row withVolume(Row row, int days) {
            Double flowM3h = row.number(FLOW);
            Double hours = row.number("hours");
            FileUnit unit = row.unitOf(FLOW, FileUnit.M3_H);
            if (flowM3h == null || row.value(VOLUME) != null) {
                return row;
            } else if (unit == FileUnit.M3_DAY || unit == FileUnit.THOUSAND_M3_DAY) {
                return row.with(VOLUME, Math.rint(1000 * 24 * days * flowM3h) / 1000);
            } else if (hours == null) {
                run.error(row.problem(FLOW, Message.of("book.import.flowAlone")));
                return row;
            }
            return row.with(VOLUME, flowM3h * hours);
        }
    }
}
