package napor.calculators.acceptance;

import jakarta.persistence.Entity;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import napor.calc.Message;
import napor.calc.fields.Unit;
import napor.records.Input;
import napor.records.Named;
import napor.records.Stored;
import org.jspecify.annotations.Nullable;

/** A grade of acceptance, with what it allows around the guarantee. */
@Entity
public class AcceptanceGrade extends Stored implements Named {
    @Input(key = true)
    public String name;

    @Input(unit = Unit.PCT, max = 100, listed = true)
    public double flowBelowPct;

    @Input(unit = Unit.PCT, max = 100, listed = true)
    public double flowAbovePct;

    @Input(unit = Unit.PCT, max = 100, listed = true)
    public double headBelowPct;

    @Input(unit = Unit.PCT, max = 100, listed = true)
    public double headAbovePct;

    @Input(unit = Unit.PCT, max = 100, listed = true)
    public double efficiencyBelowPct;

    @Input(unit = Unit.PCT, max = 100, listed = true)
    public @Nullable Double powerAbovePct;

    public String matchKey;

    /** "2в", "2 B" and "2B" are one grade; so are "Annex A (1999)" and "A". */
    static String keyOf(String name) {
        return name.toUpperCase(Locale.ROOT)
                .replaceAll("ANNEX|ПРИЛОЖЕНИЕ|1999|[^\\p{L}\\d]", "")
                .replace('А', 'A')
                .replace('В', 'B')
                .replace('Е', 'E');
    }

    Map<String, Object> tolerances() {
        Map<String, Object> tolerances = new HashMap<>(Map.of(
                "flowBelowPct",
                flowBelowPct,
                "flowAbovePct",
                flowAbovePct,
                "headBelowPct",
                headBelowPct,
                "headAbovePct",
                headAbovePct,
                "efficiencyBelowPct",
                efficiencyBelowPct));
        if (powerAbovePct != null) {
            tolerances.put("powerAbovePct", powerAbovePct);
        }
        return tolerances;
    }

    @Override
    public String matchKey() {
        return keyOf(name);
    }

    @Override
    public void derive() {
        matchKey = matchKey();
    }

    @Override
    public Message title() {
        return Message.of("grade.title", name);
    }

    @Override
    public Message caveat() {
        return Message.of("grade.caveat");
    }
}
