package napor.calc.network.field;

import java.util.List;
import napor.calc.Require;
import org.jspecify.annotations.Nullable;

/**
 * What another pump in one well does to the whole field. A stronger pump raises the pressure in the main, so its
 * neighbours give less and draw more for each cubic metre.
 *
 * @param savingKwhPerYear of the whole field at the same yearly volume; null if that volume is not known
 * @param leavingZone the wells that it pushes out of their working zone, its own among them
 */
public record FieldChange(
        double flowBeforeM3h,
        double flowM3h,
        double neighboursChangeM3h,
        double specificEnergyBeforeKwhM3,
        double specificEnergyKwhM3,
        @Nullable Double savingKwhPerYear,
        List<String> leavingZone) {
    /**
     * Compares two states with the same pumps running, one of them changed.
     *
     * @param hoursPerYear that the well ran with its old pump
     */
    public static FieldChange between(FieldState before, FieldState after, int pump, @Nullable Double hoursPerYear) {
        Regime was = before.regime();
        Regime is = after.regime();
        double oldKwhM3 = Require.finite("specificEnergyKwhM3", was.rank());
        double newKwhM3 = Require.finite("specificEnergyKwhM3", is.rank());
        return new FieldChange(
                before.flowM3h(pump),
                after.flowM3h(pump),
                is.flowM3h() - after.flowM3h(pump) - (was.flowM3h() - before.flowM3h(pump)),
                oldKwhM3,
                newKwhM3,
                hoursPerYear == null ? null : (oldKwhM3 - newKwhM3) * was.flowM3h() * hoursPerYear,
                after.field()
                        .names(after.field()
                                .those(each -> after.state(each).isAmiss()
                                        && (each == pump || !before.state(each).isAmiss()))));
    }
}
