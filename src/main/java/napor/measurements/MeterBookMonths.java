package napor.measurements;

import jakarta.inject.Singleton;
import java.util.List;
import napor.calc.Message;
import napor.records.RecordKind;
import napor.web.MenuItem;
import napor.web.Problem;

@Singleton
public class MeterBookMonths extends RecordKind<MeterBookMonth> {
    MeterBookMonths() {
        super("meter-books", MeterBookMonth.class);
    }

    @Override
    public MenuItem menuItem() {
        return inMenu(MenuItem.Section.DATA, 15);
    }

    @Override
    protected void check(MeterBookMonth entry, List<Problem> problems) {
        if (entry.hours != null) {
            HoursByMonth.check(entry.hours, entry.month, problems);
        } else if (entry.volumeM3 == null && entry.energyKwh == null) {
            problems.add(Problem.in("volume_m3", Message.of("book.nothingWritten")));
        }
    }
}
