package napor.energy.pages;

import java.util.ArrayList;
import java.util.List;
import napor.calc.Message;
import napor.calc.duty.Figure;
import napor.calc.energy.Assessment;
import napor.calc.energy.Excess;
import napor.calc.energy.MeanDuty;
import napor.calc.energy.Reference;
import napor.calc.energy.Uncertainty;
import napor.calc.hydraulics.HeadTerms;
import napor.calc.hydraulics.Pressure;
import napor.calc.pump.WorkingZone;
import napor.condition.wear.WearSettings;
import napor.energy.EnergySettings;
import napor.energy.WellEnergy;
import napor.settings.SettingValues;

/** "How was this calculated?": each formula with this well's numbers in it. */
final class EnergyWorkings {
    private EnergyWorkings() {}

    static List<Message> of(WellEnergy energy) {
        Assessment assessment = energy.assessment();
        MeanDuty duty = assessment.duty();
        Uncertainty errors = assessment.errors();
        List<Message> lines = new ArrayList<>();
        Figure head = assessment.headM();
        if (head != null && duty.pressureMpa() != null && duty.levelM() != null) {
            HeadTerms terms =
                    assessment.site().geometry().terms(duty.flowM3h(), new Pressure(duty.pressureMpa()), duty.levelM());
            lines.add(Message.of(
                    "energy.how.head",
                    terms.levelM(),
                    terms.gaugeHeightM(),
                    terms.pressureM(),
                    terms.riserM(),
                    terms.velocityM() + terms.meterM(),
                    head.value()));
            lines.add(Message.of(
                    "energy.how.headError",
                    errors.pressureM(),
                    errors.levelM(),
                    errors.flowLossM(),
                    errors.flowShare(),
                    head.error()));
        }
        Figure specific = assessment.specificEnergyKwhM3();
        if (specific != null && energy.source().book() != null) {
            lines.add(Message.of("book.how.specific", specific.value(), specific.error()));
        } else if (specific != null && duty.powerKw() != null) {
            lines.add(Message.of("energy.how.specific", duty.powerKw(), duty.flowM3h(), specific.value()));
            lines.add(Message.of(
                    "energy.how.specificError",
                    100 * errors.powerShare(),
                    100 * errors.flowShare(),
                    100 * errors.specificEnergyShare()));
        }
        Excess excess = energy.excess();
        Figure efficiency = assessment.efficiencyPct();
        if (excess != null && specific != null && head != null && efficiency != null) {
            lines.add(Message.of("energy.how.efficiency", head.value(), specific.value(), efficiency.value()));
            lines.add(Message.of(
                    "energy.how.reference",
                    excess.referenceHeadM(),
                    excess.referenceEfficiencyPct() / 100,
                    excess.referenceCableFactor(),
                    excess.referenceKwhM3()));
            lines.add(Message.of(
                    "energy.how.excess",
                    specific.value(),
                    excess.referenceKwhM3(),
                    excess.total().value()));
        }
        lines.add(
                energy.duty().book() != null
                        ? Message.of("book.how.volume", energy.volumeM3PerYear())
                        : Message.of(
                                "energy.how.volume",
                                duty.flowM3h(),
                                energy.duty().use().hoursPerYear(),
                                energy.volumeM3PerYear()));
        return lines;
    }

    /** The settings that the figures rest on. */
    static List<Message> terms(WellEnergy energy) {
        SettingValues settings = energy.condition().settings();
        Reference reference = energy.reference();
        WorkingZone zone = energy.assessment().site().zone();
        return List.of(
                EnergySettings.statedTariff(settings),
                Message.of("energy.terms.co2", settings.of(EnergySettings.CO2)),
                Message.of("energy.terms.zoneShares", zone.lowShare(), zone.highShare()),
                Message.of(
                        "energy.terms.reference",
                        reference.riserVelocityMs(),
                        reference.cableLossPct(),
                        settings.of(WearSettings.USUAL_EFFICIENCY)),
                Message.of("energy.terms.errors"));
    }
}
