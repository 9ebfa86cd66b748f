package napor.checks;

import napor.calc.Message;
import org.jspecify.annotations.Nullable;

/**
 * All that the checks and the calculators know of one pump in one well.
 *
 * @param setting null, like the pump and its duty, while the well has no pump
 * @param adverseService set if the motor is badly fed or often started
 */
record InstallationFacts(
        SiteFacts site,
        @Nullable SettingFacts setting,
        @Nullable PumpFacts pump,
        @Nullable DutyFacts duty,
        @Nullable Fact<Boolean> adverseService) {
    InstallationFacts running(PumpFacts otherPump, DutyFacts otherDuty) {
        return new InstallationFacts(site, setting, otherPump, otherDuty, null);
    }

    InstallationFacts atLevel(Fact<Double> levelM) {
        return new InstallationFacts(site, setting, pump, duty == null ? null : duty.atLevel(levelM), adverseService);
    }

    InstallationFacts inAdverseService(boolean adverse) {
        return new InstallationFacts(site, setting, pump, duty, Fact.flag(adverse, Message.of("origin.otherChecks")));
    }

    @Nullable
    Fact<Double> dynamicLevelM() {
        return duty == null ? null : duty.dynamicLevelM();
    }
}
