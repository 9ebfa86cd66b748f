package napor.registry;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import napor.access.IntakeLimit;
import napor.calc.Message;
import napor.calc.duty.Feed;
import napor.calc.fields.Unit;
import napor.calc.hydraulics.PipeMaterial;
import napor.records.Input;
import napor.records.Named;
import napor.records.Stored;
import org.hibernate.annotations.Filter;
import org.jspecify.annotations.Nullable;

/** A borehole. Depths and levels are metres below the wellhead. */
@Entity
@Filter(name = IntakeLimit.FILTER, condition = Visible.OF_INTAKE, deduceAliasInjectionPoints = false)
public class Well extends Stored implements Named {
    public enum WellStatus {
        WORKING,
        RESERVE,
        UNDER_REPAIR,
        MOTHBALLED,
        ABANDONED
    }

    @Input(key = true)
    @ManyToOne(fetch = FetchType.LAZY)
    public Intake intake;

    @Input(key = true, name = "well")
    public String number;

    @Input(listed = true)
    @Enumerated(EnumType.STRING)
    public @Nullable WellStatus status;

    @Input(min = 1850, max = 2100)
    public @Nullable Integer yearDrilled;

    @Input
    public @Nullable String aquifer;

    @Input(section = "papers")
    public @Nullable String address;

    @Input
    public @Nullable String passportNumber;

    @Input
    public @Nullable String cadastralNumber;

    @Input
    public @Nullable String licence;

    @Input(section = "construction", unit = Unit.M, aboveMin = true, max = 3000, listed = true)
    public @Nullable Double depthM;

    @Input(unit = Unit.MM, min = 30, max = 5000, listed = true)
    public @Nullable Double casingDiameterMm;

    @Input(unit = Unit.M, max = 3000)
    public @Nullable Double filterTopM;

    @Input(unit = Unit.M, max = 3000)
    public @Nullable Double filterBottomM;

    @Input(section = "yield", unit = Unit.M, min = -100, max = 3000, listed = true)
    public @Nullable Double staticLevelM;

    @Input(unit = Unit.M3_H_M, aboveMin = true, max = 10_000, listed = true)
    public @Nullable Double specificYieldM3hM;

    /** The most that the well gave at its pumping test. No advice passes it. */
    @Input(unit = Unit.M3_H, max = 100_000, aboveMin = true)
    public @Nullable Double testedFlowM3h;

    /** At that test. */
    @Input(unit = Unit.M, min = -100, max = 3000)
    public @Nullable Double dynamicLevelM;

    /** Only where the permit names an hourly rate. */
    @Input(unit = Unit.M3_H, max = 100_000, aboveMin = true)
    public @Nullable Double permittedFlowM3h;

    @Input(unit = Unit.M3_DAY, aboveMin = true, max = 2_400_000)
    public @Nullable Double permittedAbstractionM3Day;

    @Input(unit = Unit.M, aboveMin = true, max = 3000)
    public @Nullable Double permittedDrawdownM;

    @Input(section = "delivery")
    @Enumerated(EnumType.STRING)
    public @Nullable Feed feeds;

    /** After the valve. */
    @Input(unit = Unit.MPA, max = 2.5)
    public @Nullable Double networkPressureMpa;

    @Input(unit = Unit.M3_H, max = 100_000, aboveMin = true)
    public @Nullable Double requiredFlowM3h;

    /** Of the demand, where a converter holds a pressure. */
    @Input(unit = Unit.M3_H, max = 100_000, aboveMin = true)
    public @Nullable Double peakFlowM3h;

    /** The current transformers' ratio, where the book's kWh were written down without it. */
    @Input(aboveMin = true, max = 100_000)
    public @Nullable Double bookMultiplier;

    @Input(section = "main", unit = Unit.M, min = 1, max = 200_000)
    public @Nullable Double mainLengthM;

    @Input(unit = Unit.MM, min = 10, max = 3000)
    public @Nullable Double mainDiameterMm;

    @Input
    @Enumerated(EnumType.STRING)
    public @Nullable PipeMaterial mainMaterial;

    @Input(unit = Unit.MPA, min = 0.1, max = 40)
    public @Nullable Double pressureClassMpa;

    @Input(unit = Unit.L, max = 1e6)
    public @Nullable Double surgeTankL;

    @Input(section = "place", unit = Unit.M, min = -500, max = 6000)
    public @Nullable Double groundElevationM;

    @Input(unit = Unit.DEGREES, min = -90, max = 90)
    public @Nullable Double latitude;

    @Input(unit = Unit.DEGREES, min = -180, max = 180)
    public @Nullable Double longitude;

    @Input(longText = true)
    public @Nullable String note;

    public String matchKey;

    /** "Петровщина, 10в": a number is unique only within its intake. */
    public String label() {
        return intake.name + ", " + number;
    }

    @Override
    public String matchKey() {
        return Names.wellKey(number);
    }

    @Override
    public void derive() {
        matchKey = matchKey();
    }

    @Override
    public Message title() {
        return Message.of("well.title", number);
    }

    @Override
    public @Nullable Message caveat() {
        return intake.caveat();
    }
}
