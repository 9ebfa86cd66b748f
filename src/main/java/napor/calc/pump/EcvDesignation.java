package napor.calc.pump;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What an ЭЦВ pump's name says: ЭЦВ 10-65-65 is for a 10-inch well, and gives 65 m³/h at 65 m. */
public record EcvDesignation(int wellInches, double flowM3h, double headM) {
    private static final String NUMBER = "(\\d{1,4}(?:[.,]\\d{1,2})?)";
    private static final String DASH = "[\\h]*[-‐‑–—−/\\h][\\h]*";
    private static final Pattern NAME = Pattern.compile(
            "(?:ЭЦВ|ЕЦВ|ECV|ETSV|ECW)\\p{L}{0,2}[-‐‑–—\\h]*(\\d{1,2})" + DASH + NUMBER + DASH + NUMBER + "(?!\\d)");

    /** Reads names such as «2ЭЦВ10-65-65 нрк» and «ЭЦВ 6-6,5-85». */
    public static Optional<EcvDesignation> in(String modelName) {
        Matcher name = NAME.matcher(modelName.toUpperCase(Locale.ROOT));
        if (!name.find()) {
            return Optional.empty();
        }
        double flow = Double.parseDouble(name.group(2).replace(',', '.'));
        double head = Double.parseDouble(name.group(3).replace(',', '.'));
        return flow > 0 && head > 0
                ? Optional.of(new EcvDesignation(Integer.parseInt(name.group(1)), flow, head))
                : Optional.empty();
    }

    public PumpCurve estimate() {
        return PumpCurve.estimate(flowM3h, headM);
    }
}
