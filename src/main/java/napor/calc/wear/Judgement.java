package napor.calc.wear;

import java.util.Comparator;
import java.util.List;
import napor.calc.Message;

/** A verdict's reasons, the weightiest first. The verdict is that of the first. */
public record Judgement(List<Reason> reasons) {
    public Judgement {
        if (reasons.isEmpty()) {
            throw new IllegalArgumentException("A verdict needs a reason");
        }
        reasons = reasons.stream()
                .sorted(Comparator.comparing(Reason::verdict).reversed())
                .toList();
    }

    public Verdict verdict() {
        return reasons.get(0).verdict();
    }

    public Message mainReason() {
        return reasons.get(0).text();
    }

    public List<Reason> otherReasons() {
        return reasons.subList(1, reasons.size());
    }
}
