package napor.registry;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import napor.access.IntakeLimit;
import napor.calc.Message;
import napor.calc.electrical.Conductor;
import napor.calc.fields.Unit;
import napor.calc.hydraulics.PipeMaterial;
import napor.records.Input;
import napor.records.Stored;
import org.hibernate.annotations.Filter;
import org.jspecify.annotations.Nullable;

/** A pump's time in a well, with the pipework between it and the gauge. Wear belongs to an installation. */
@Entity
@Filter(name = IntakeLimit.FILTER, condition = Visible.OF_WELL, deduceAliasInjectionPoints = false)
public class Installation extends Stored {
    public enum StartingMethod {
        DIRECT,
        STAR_DELTA,
        AUTOTRANSFORMER,
        SOFT_STARTER,
        FREQUENCY_CONVERTER
    }

    @Input(key = true)
    @ManyToOne(fetch = FetchType.LAZY)
    public Well well;

    @Input(listed = true)
    @ManyToOne(fetch = FetchType.LAZY)
    public Pump pump;

    @Input(key = true)
    public LocalDate installedOn;

    @Input(assumes = "installed_on")
    public boolean installedOnAssumed;

    @Input(listed = true)
    public @Nullable LocalDate removedOn;

    @Input(section = "riser", unit = Unit.M, aboveMin = true, max = 3000, listed = true)
    public double riserLengthM;

    @Input(unit = Unit.MM, min = 10, max = 2000, listed = true)
    public double riserDiameterMm;

    @Input(assumes = "riser_length_m")
    public boolean riserLengthAssumed;

    @Input(assumes = "riser_diameter_mm")
    public boolean riserDiameterAssumed;

    @Input
    @Enumerated(EnumType.STRING)
    public @Nullable PipeMaterial riserMaterial;

    @Input(unit = Unit.S2_M6)
    public @Nullable Double riserResistanceS2m6;

    @Input(section = "wellhead", unit = Unit.M, min = -20, max = 50)
    public @Nullable Double gaugeHeightM;

    @Input(unit = Unit.MM, min = 10, max = 2000)
    public @Nullable Double outletDiameterMm;

    @Input(max = 1000)
    public @Nullable Double localLossCoefficient;

    @Input(unit = Unit.M, aboveMin = true, max = 3000)
    public @Nullable Double airlineLengthM;

    @Input(unit = Unit.M, max = 100)
    public @Nullable Double meterLossM;

    @Input(unit = Unit.M3_H, max = 100_000, aboveMin = true)
    public @Nullable Double meterLossFlowM3h;

    @Input(section = "supply", unit = Unit.M, aboveMin = true, max = 10_000)
    public @Nullable Double cableLengthM;

    @Input(unit = Unit.MM2, aboveMin = true, max = 2000)
    public @Nullable Double cableSectionMm2;

    @Input
    @Enumerated(EnumType.STRING)
    public @Nullable Conductor cableConductor;

    @Input(unit = Unit.MM, min = 30, max = 5000)
    public @Nullable Double shroudDiameterMm;

    @Input
    @Enumerated(EnumType.STRING)
    public @Nullable StartingMethod startingMethod;

    @Input(longText = true)
    public @Nullable String note;

    /** Of one well's installations, the one that had the pump as the day began, or else the one that began then. */
    public static Optional<Installation> firstOn(List<Installation> ofOneWell, LocalDate date) {
        return ofOneWell.stream().filter(each -> each.covers(date)).min(Comparator.comparing(each -> each.installedOn));
    }

    /** The one that began on that day, or else the one that outlasted it. */
    public static Optional<Installation> lastOn(List<Installation> ofOneWell, LocalDate date) {
        return ofOneWell.stream()
                .filter(each -> each.covers(date) && (date.equals(each.installedOn) || !date.equals(each.removedOn)))
                .max(Comparator.comparing(each -> each.installedOn));
    }

    /** Whether one pump came out and another went in. A log of that day holds both, so it is neither's. */
    public static boolean isDayOfChange(List<Installation> ofOneWell, LocalDate date) {
        return ofOneWell.stream().filter(each -> each.covers(date)).count() > 1;
    }

    /** Whether the pump had gone in within the month before. */
    public boolean isNewOn(LocalDate date) {
        return covers(date) && !date.isAfter(installedOn.plusMonths(1));
    }

    /** Whether the pump was in the well on that day. The days of installing and of removing both count. */
    public boolean covers(LocalDate date) {
        return !date.isBefore(installedOn) && (removedOn == null || !date.isAfter(removedOn));
    }

    /** A pump may go in on the day that another comes out. */
    public boolean overlaps(Installation other) {
        return (other.removedOn == null || installedOn.isBefore(other.removedOn))
                && (removedOn == null || other.installedOn.isBefore(removedOn));
    }

    @Override
    public Message title() {
        return Message.of(installedOnAssumed ? "installation.undated" : "installation.title", pump.number, installedOn);
    }

    /** What nobody has said of it, and what was taken for each. */
    public List<Message> assumed() {
        List<Message> assumed = new ArrayList<>();
        if (installedOnAssumed) {
            assumed.add(Message.of("assumed.installedOn", installedOn));
        }
        if (riserLengthAssumed) {
            assumed.add(Message.of("assumed.riserLength", riserLengthM));
        }
        if (riserDiameterAssumed) {
            assumed.add(Message.of("assumed.riserBore", riserDiameterMm));
        }
        return assumed;
    }

    @Override
    public @Nullable Message caveat() {
        return well.caveat();
    }
}
