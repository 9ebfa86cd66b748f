package napor.condition.state;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import napor.calc.duty.NetworkPressure;
import napor.registry.Well;

/** A bean that knows the pressure at wellheads from a model of their mains. */
public interface MainsPressures {
    /** By well id, without the wells that are on no model. */
    Map<Long, NetworkPressure> of(List<Well> wells, LocalDate asOf);
}
