package napor.measurements;

import jakarta.inject.Singleton;
import java.time.YearMonth;
import java.util.List;
import napor.calc.Message;
import napor.records.RecordKind;
import napor.web.MenuItem;
import napor.web.Problem;

@Singleton
public class HoursByMonth extends RecordKind<MonthlyHours> {
    HoursByMonth() {
        super("running-hours", MonthlyHours.class);
    }

    @Override
    public MenuItem menuItem() {
        return inMenu(MenuItem.Section.DATA, 50);
    }

    @Override
    protected void check(MonthlyHours record, List<Problem> problems) {
        check(record.hours, record.month, problems);
    }

    static void check(double hours, YearMonth month, List<Problem> problems) {
        int hoursInMonth = month.lengthOfMonth() * 24;
        if (hours > hoursInMonth) {
            problems.add(Problem.in("hours", Message.of("hours.tooMany", hours, month, hoursInMonth)));
        }
    }
}
