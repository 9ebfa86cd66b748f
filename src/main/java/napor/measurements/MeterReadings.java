package napor.measurements;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import napor.calc.Message;
import napor.records.RecordKind;
import napor.web.MenuItem;
import napor.web.Problem;

@Singleton
public class MeterReadings extends RecordKind<MeterReading> {
    MeterReadings() {
        super("meter-readings", MeterReading.class);
    }

    @Override
    public MenuItem menuItem() {
        return inMenu(MenuItem.Section.DATA, 16);
    }

    @Override
    protected void check(MeterReading line, List<Problem> problems) {
        if (Stream.of(line.waterMeterM3, line.energyMeterKwh, line.volumeM3, line.energyKwh, line.hours)
                .allMatch(Objects::isNull)) {
            problems.add(Problem.in("water_meter_m3", Message.of("book.nothingWritten")));
        }
        if (line.newWaterMeterM3 != null && line.waterMeterM3 == null) {
            problems.add(Problem.in("water_meter_m3", Message.of("book.oldMeterFirst")));
        }
        if (line.newEnergyMeterKwh != null && line.energyMeterKwh == null) {
            problems.add(Problem.in("energy_meter_kwh", Message.of("book.oldMeterFirst")));
        }
    }
}
