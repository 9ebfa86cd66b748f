package napor.measurements;

import jakarta.persistence.CollectionTable;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OrderColumn;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import napor.access.IntakeLimit;
import napor.calc.Message;
import napor.calc.fields.Unit;
import napor.records.Input;
import napor.records.Stored;
import napor.registry.Pump;
import napor.registry.Visible;
import org.hibernate.annotations.Filter;
import org.jspecify.annotations.Nullable;

/** A pump's test on a bench, as its protocol gives it. */
@Entity
@Filter(name = IntakeLimit.FILTER, condition = "{alias}.pump_id" + Visible.PUMPS, deduceAliasInjectionPoints = false)
public class BenchTest extends Stored {
    @Input(key = true)
    @ManyToOne(fetch = FetchType.LAZY)
    public Pump pump;

    @Input(key = true)
    public LocalDate date;

    @Input(listed = true)
    public @Nullable String protocolNumber;

    @Input(listed = true)
    public @Nullable String performedBy;

    @Input(longText = true)
    public @Nullable String note;

    @Input(section = "bench", unit = Unit.M, min = -20, max = 50)
    public @Nullable Double gaugeHeightM;

    @Input(unit = Unit.MM, min = 10, max = 2000)
    public @Nullable Double outletDiameterMm;

    @Input(unit = Unit.MM, min = 10, max = 2000)
    public @Nullable Double inletDiameterMm;

    @Input(unit = Unit.M, aboveMin = true, max = 3000)
    public @Nullable Double riserLengthM;

    @Input(unit = Unit.MM, min = 10, max = 2000)
    public @Nullable Double riserDiameterMm;

    @Input(max = 1000)
    public @Nullable Double localLossCoefficient;

    @Input(section = "guarantee", unit = Unit.M3_H, max = 100_000, aboveMin = true)
    public @Nullable Double guaranteedFlowM3h;

    @Input(unit = Unit.M, aboveMin = true, max = 5000)
    public @Nullable Double guaranteedHeadM;

    @Input(unit = Unit.RPM, min = 100, max = 20_000)
    public @Nullable Double guaranteedSpeedRpm;

    @Input(unit = Unit.PCT, aboveMin = true, max = 100)
    public @Nullable Double guaranteedEfficiencyPct;

    @Input(unit = Unit.KW, aboveMin = true, max = 100_000)
    public @Nullable Double guaranteedPowerKw;

    @Input
    @ElementCollection
    @CollectionTable(name = "bench_point", joinColumns = @JoinColumn(name = "bench_test_id"))
    @OrderColumn(name = "position")
    public List<BenchPoint> points = new ArrayList<>();

    @Override
    public Message title() {
        return Message.of("benchTest.title", date);
    }

    @Override
    public @Nullable Message caveat() {
        return pump.caveat();
    }
}
