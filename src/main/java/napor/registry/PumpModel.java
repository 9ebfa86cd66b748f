package napor.registry;

import jakarta.persistence.CollectionTable;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.OrderColumn;
import java.util.ArrayList;
import java.util.List;
import napor.calc.Message;
import napor.calc.catalogue.Designation;
import napor.calc.duty.MakersRange;
import napor.calc.fields.Unit;
import napor.calc.well.SteelGrade;
import napor.records.Input;
import napor.records.Named;
import napor.records.Stored;
import org.jspecify.annotations.Nullable;

/** A pump as its maker's catalogue gives it. */
@Entity
public class PumpModel extends Stored implements Named {
    @Input(key = true, name = "model")
    public String name;

    @Input(listed = true)
    public @Nullable String maker;

    @Input(
            listed = true,
            usual = {"stainless_steel", "cast_iron", "bronze", "plastic"})
    public @Nullable String impellerMaterial;

    @Input
    @Enumerated(EnumType.STRING)
    public @Nullable SteelGrade steelGrade;

    @Input(unit = Unit.MM, min = 30, max = 5000)
    public @Nullable Double outerDiameterMm;

    @Input(max = 1e12)
    public @Nullable Double price;

    @Input
    @Enumerated(EnumType.STRING)
    public @Nullable Provenance provenance;

    @Input(section = "duty", unit = Unit.M3_H, max = 100_000, aboveMin = true, listed = true)
    public double ratedFlowM3h;

    @Input(unit = Unit.M, aboveMin = true, max = 5000, listed = true)
    public double ratedHeadM;

    @Input(assumes = {"rated_flow_m3h", "rated_head_m"})
    public boolean ratedPointAssumed;

    @Input(unit = Unit.M3_H, max = 100_000)
    public @Nullable Double minFlowM3h;

    @Input(unit = Unit.M3_H, max = 100_000, aboveMin = true)
    public @Nullable Double maxFlowM3h;

    @Input(section = "motor", unit = Unit.KW, aboveMin = true, max = 100_000, listed = true)
    public @Nullable Double motorPowerKw;

    @Input(unit = Unit.PCT, min = 10, max = 100)
    public @Nullable Double motorEfficiencyPct;

    @Input(unit = Unit.RPM, min = 100, max = 20_000)
    public @Nullable Double ratedSpeedRpm;

    @Input(unit = Unit.MM, min = 30, max = 5000)
    public @Nullable Double motorDiameterMm;

    @Input
    @ElementCollection
    @CollectionTable(name = "catalogue_point", joinColumns = @JoinColumn(name = "model_id"))
    @OrderColumn(name = "position")
    public List<CataloguePoint> points = new ArrayList<>();

    public String matchKey;

    /** Not stored: a model of which only the name is known. */
    public static PumpModel of(Designation designation) {
        PumpModel model = new PumpModel();
        model.name = designation.name();
        model.ratedFlowM3h = designation.flowM3h();
        model.ratedHeadM = designation.headM();
        model.ratedPointAssumed = true;
        return model;
    }

    public MakersRange makersRange() {
        return new MakersRange(minFlowM3h, maxFlowM3h);
    }

    @Override
    public String matchKey() {
        return Names.key(name);
    }

    @Override
    public void derive() {
        matchKey = matchKey();
    }

    @Override
    public Message title() {
        return Message.verbatim(name);
    }

    @Override
    public @Nullable Message caveat() {
        return Provenance.caveatOf(provenance);
    }
}
