package napor.checks;

import napor.calc.Message;
import napor.calc.electrical.CableSizing;
import napor.calc.electrical.CurrentImbalance;
import napor.calc.electrical.MotorCooling;
import napor.calc.electrical.StartChoice;
import napor.calc.jetpump.JetPump;
import napor.calc.suction.Submergence;
import napor.calc.supply.Upthrust;
import napor.calc.supply.WaterHammer;
import napor.calc.well.MaterialChoice;
import napor.calc.well.SandAndGas;
import org.jspecify.annotations.Nullable;

/** What is checked on every installation. Each has the texts {@code CheckKind.<NAME>} and {@code remedy.<NAME>}. */
public enum CheckKind {
    SUBMERGENCE(Submergence.class),
    CAVITATION(Submergence.class),
    SUBMERGENCE_AHEAD(null),
    CAVITATION_AHEAD(null),
    COOLING(MotorCooling.class),
    CABLE(CableSizing.class),
    VOLTAGE(null),
    IMBALANCE(CurrentImbalance.class),
    INSULATION(null),
    STARTS(StartChoice.class),
    SAND(SandAndGas.class),
    SAND_PLUG(JetPump.class),
    CORROSION(MaterialChoice.class),
    UPTHRUST(Upthrust.class),
    WATER_HAMMER(WaterHammer.class),
    SERVICE(null);

    private final @Nullable Class<?> formula;

    CheckKind(@Nullable Class<?> formula) {
        this.formula = formula;
    }

    /** The formula whose calculator shows this check's working, or designs its remedy. */
    public @Nullable Class<?> formula() {
        return formula;
    }

    public Message remedy() {
        return Message.of("remedy." + name());
    }
}
