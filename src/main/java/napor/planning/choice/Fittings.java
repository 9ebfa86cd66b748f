package napor.planning.choice;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import napor.calc.Message;
import napor.checks.Check;
import napor.checks.CheckKind;
import napor.condition.wear.InstallationWear;
import napor.registry.Well;
import napor.settings.SettingValues;

/** What cures a candidate's failed check, so that it need not be rejected: a shroud, a cable, or a deeper setting. */
record Fittings(List<Message> items, double cost, List<Message> uncured) {
    /** The water over a pump that is hung deeper, enough for any usual NPSH and for the level's seasons. */
    private static final double COVER_M = 6;

    static Fittings of(List<Check> checks, Demand demand, double deepestLevelM) {
        SettingValues settings = demand.energy().condition().settings();
        String currency = demand.energy().currency();
        Well well = demand.energy().well();
        InstallationWear pump = demand.energy().source().pump();
        double riserM = pump == null ? 0 : pump.installation().riserLengthM;
        Double cableM = pump == null ? null : pump.installation().cableLengthM;
        double settingM = Math.ceil(Math.max(deepestLevelM, riserM - 1) + COVER_M);
        Double floorM = well.filterTopM != null ? well.filterTopM : well.depthM;
        Map<Message, Double> cures = new LinkedHashMap<>();
        List<Message> uncured = new ArrayList<>();
        for (Check check : checks.stream().filter(Check::failed).toList()) {
            boolean shallow = check.kind() == CheckKind.SUBMERGENCE || check.kind() == CheckKind.CAVITATION;
            if (shallow && (floorM == null || settingM < floorM)) {
                cures.put(
                        Message.of("choice.fit.deeper", settingM),
                        (settingM - riserM) * settings.of(ChoiceSettings.RISER_PER_M));
            } else if (check.kind() == CheckKind.COOLING) {
                cures.put(Message.of("choice.fit.shroud"), settings.of(ChoiceSettings.SHROUD));
            } else if (check.kind() == CheckKind.CABLE && cableM != null) {
                cures.put(Message.of("choice.fit.cable", cableM), cableM * settings.of(ChoiceSettings.CABLE_PER_M));
            } else {
                uncured.add(check.summary());
            }
        }
        return new Fittings(
                cures.entrySet().stream()
                        .map(cure -> Message.of("choice.fit.item", cure.getKey(), Math.rint(cure.getValue()), currency))
                        .toList(),
                cures.values().stream().mapToDouble(Math::rint).sum(),
                uncured);
    }
}
