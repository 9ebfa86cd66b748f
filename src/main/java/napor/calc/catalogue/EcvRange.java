package napor.calc.catalogue;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import napor.calc.duty.PumpUnit;
import napor.calc.pump.PumpCurve;

/**
 * The usual sizes of ЭЦВ, with a typical efficiency of the unit. They were compiled by a model from general knowledge
 * of the range, and lean on the bench tests in Ivashechkin et al. (2021). None was checked against a maker's sheet.
 */
final class EcvRange {
    private static final String NUMBER = "(\\d{1,4}(?:[.,]\\d{1,2})?)";
    private static final String DASH = "\\h*[-‐‑–—−/_*XХ×\\h]\\h*";
    private static final Pattern NAME = Pattern.compile(
            "(?:(?<![\\p{L}\\d№])([1-9])|^([1-9])[-\\h])?(?:[ЭЕЄ]Ц[ВB]|ECV|ETSV|ECW)(\\p{L}{0,2})[-‐‑–—\\h]*(\\d{1,2})"
                    + DASH + NUMBER + DASH + NUMBER + "(?!\\d)");

    private static final double HEAD_ERROR = 0.05;

    private record Size(int inches, double flowM3h, double diameterMm, double efficiencyPct, List<Integer> headsM) {}

    private static final List<Size> SIZES = List.of(
            new Size(4, 2.5, 96, 33, List.of(65, 80, 100, 120)),
            new Size(5, 4, 120, 37, List.of(75, 100, 125)),
            new Size(5, 6.5, 120, 40, List.of(80, 120)),
            new Size(6, 4, 145, 38, List.of(70, 100, 130, 190)),
            new Size(6, 6.5, 145, 42, List.of(60, 70, 85, 105, 125, 140, 160, 185)),
            new Size(6, 10, 145, 45, List.of(50, 65, 80, 90, 110, 120, 140, 185, 235)),
            new Size(6, 16, 145, 48, List.of(50, 60, 75, 90, 100, 110, 140, 160, 190)),
            new Size(6, 25, 145, 48, List.of(50, 60, 70, 80, 90, 100, 120, 140)),
            new Size(8, 16, 186, 47, List.of(100, 140, 160, 180, 200)),
            new Size(8, 25, 186, 50, List.of(55, 70, 90, 100, 110, 125, 150, 180, 230)),
            new Size(8, 40, 186, 52, List.of(40, 60, 70, 90, 120, 150, 180)),
            new Size(8, 65, 186, 52, List.of(40, 70, 90, 110, 145)),
            new Size(10, 65, 235, 54, List.of(65, 90, 110, 125, 150, 175, 200)),
            new Size(10, 120, 235, 55, List.of(40, 60, 80, 100, 120, 140)),
            new Size(10, 160, 235, 53, List.of(25, 35, 50, 75, 100)),
            new Size(12, 160, 281, 55, List.of(35, 65, 100, 140)));

    private EcvRange() {}

    static Stream<Designation> all() {
        return SIZES.stream()
                .flatMap(size -> size.headsM.stream().map(headM -> of("ЭЦВ", size.inches, size.flowM3h, headM)));
    }

    /** ЭЦВ 10-65-65 is for a 10-inch well, and gives 65 m³/h at 65 m. The text is in capitals. */
    static Optional<Designation> in(String text) {
        Matcher name = NAME.matcher(text);
        if (!name.find()) {
            return Optional.empty();
        }
        String prefix = Objects.requireNonNullElse(name.group(1), Objects.requireNonNullElse(name.group(2), ""));
        double flowM3h = Double.parseDouble(name.group(5).replace(',', '.'));
        double headM = Double.parseDouble(name.group(6).replace(',', '.'));
        return flowM3h > 0 && headM > 0
                ? Optional.of(of(prefix + "ЭЦВ" + name.group(3), Integer.parseInt(name.group(4)), flowM3h, headM))
                : Optional.empty();
    }

    private static Designation of(String series, int inches, double flowM3h, double headM) {
        Optional<Size> size = SIZES.stream()
                .filter(each -> each.inches == inches && each.flowM3h == flowM3h)
                .findFirst();
        return new Designation(
                series + " " + inches + "-" + spelt(flowM3h) + "-" + spelt(headM),
                Designation.Family.ECV,
                inches,
                flowM3h,
                headM,
                PumpCurve.estimate(flowM3h, headM)
                        .typically(new PumpCurve.Typical(
                                size.map(Size::efficiencyPct)
                                        .orElse(PumpUnit.usualEfficiencyPct(flowM3h, PumpUnit.LARGE_EFFICIENCY_PCT)),
                                HEAD_ERROR)),
                size.map(Size::diameterMm).orElse(null),
                null,
                null);
    }

    private static String spelt(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString().replace('.', ',');
    }
}
