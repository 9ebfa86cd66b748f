package napor.web.sheet;

import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import napor.calc.Message;
import napor.web.Refusal;
import org.jspecify.annotations.Nullable;

/** The files that a table is exported to. */
public enum SheetFormat {
    /** For programs: commas, decimal points, UTF-8. */
    CSV,
    /** What a Russian Excel opens by a double click: semicolons, decimal commas, UTF-8 with its mark. */
    EXCEL_CSV,
    XLSX;

    /** The format that a {@code format} parameter names; CSV when there is none. */
    public static SheetFormat of(@Nullable String name) {
        return switch (name == null ? "" : name.toLowerCase(Locale.ROOT)) {
            case "", "csv" -> CSV;
            case "excel-csv" -> EXCEL_CSV;
            case "xlsx" -> XLSX;
            default ->
                throw Refusal.badInput(
                        "format",
                        Message.of(
                                "import.option.oneOf",
                                "format",
                                String.valueOf(name),
                                List.of("csv", "excel-csv", "xlsx")));
        };
    }

    public String mediaType() {
        return this == XLSX
                ? "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
                : "text/csv;charset=UTF-8";
    }

    public String extension() {
        return this == XLSX ? "xlsx" : "csv";
    }

    public SheetWriter open(OutputStream out, String sheetName, List<String> headings) {
        if (this == XLSX) {
            XlsxWriter book = new XlsxWriter(out);
            book.begin(sheetName, headings);
            return book;
        }
        SheetWriter writer = new CsvWriter(out, this == EXCEL_CSV);
        writer.row(headings);
        return writer;
    }
}
