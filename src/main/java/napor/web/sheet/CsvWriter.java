package napor.web.sheet;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.jspecify.annotations.Nullable;

final class CsvWriter implements SheetWriter {
    private final CSVPrinter printer;
    private final boolean forExcel;

    CsvWriter(OutputStream out, boolean forExcel) {
        this.forExcel = forExcel;
        try {
            Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
            text.write(forExcel ? "\uFEFF" : "");
            printer = CSVFormat.DEFAULT
                    .builder()
                    .setDelimiter(forExcel ? ';' : ',')
                    .get()
                    .print(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void row(List<? extends @Nullable Object> values) {
        try {
            for (Object value : values) {
                printer.print(
                        value instanceof Number number
                                ? digits(number)
                                : value == null ? null : FormulaGuard.put(text(value)));
            }
            printer.println();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        try {
            printer.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String text(Object value) {
        return value instanceof OffsetDateTime time
                ? DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(time)
                : value.toString();
    }

    private String digits(Number number) {
        if (!Double.isFinite(number.doubleValue())) {
            return "";
        }
        String digits = new BigDecimal(number.toString()).stripTrailingZeros().toPlainString();
        return forExcel ? digits.replace('.', ',') : digits;
    }
}
