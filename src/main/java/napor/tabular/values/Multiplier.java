package napor.tabular.values;

import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The factor in a heading: "Цена, тыс. руб.", "P, 10⁵ Па", "Давление, ×0,1 МПа". */
public final class Multiplier {
    private static final Pattern NUMBER =
            Pattern.compile("(?:[×·*]|(?<![\\p{L}\\d])[xх])? ?(?<!\\d)10(?<power>\\^\\(?[-−]?\\d\\)?|⁻?[²³⁴⁵⁶])"
                    + "|(?:[×*]|(?<![\\p{L}\\d] ?)[xх]|(?<= )[xх]) ?(?<plain>10{1,6}|0[.,]0{0,5}1)(?!\\d)");
    private static final Pattern THOUSANDS =
            Pattern.compile("(?iu)(?<!\\p{L})(?:тыс|тис|тысяч\\p{L}*|thousands?)(?!\\p{L})");
    private static final Pattern MILLIONS = Pattern.compile("(?iu)(?<!\\p{L})(?:млн|millions?)(?!\\p{L})");
    private static final Pattern OPENS_UNIT = Pattern.compile("(?s).*[,(\\[]\\s*");

    private Multiplier() {}

    /**
     * What the cells are to be multiplied by, to be in the heading's unit. NaN unless the factor stands just before
     * that unit: "Q·10³" and "P, бар ×10" are written both for cells that were multiplied and for those that must be.
     */
    public static double in(String heading, @Nullable FileUnit unit) {
        Matcher number = NUMBER.matcher(heading);
        if (number.find()) {
            boolean beforeUnit =
                    OPENS_UNIT.matcher(heading.substring(0, number.start())).matches()
                            && heading.substring(number.end()).matches("(?s)[\\s·]*\\p{L}.*");
            return beforeUnit ? factorOf(number) : Double.NaN;
        }
        boolean counted = unit == FileUnit.THOUSAND_M3 || unit == FileUnit.THOUSAND_M3_DAY || unit == FileUnit.MWH;
        return MILLIONS.matcher(heading).find()
                ? 1e6
                : !counted && THOUSANDS.matcher(heading).find() ? 1e3 : 1;
    }

    public static String removedFrom(String heading) {
        return NUMBER.matcher(heading).replaceAll(" ");
    }

    private static double factorOf(Matcher number) {
        String power = number.group("power");
        if (power == null) {
            return Double.parseDouble(number.group("plain").replace(',', '.'));
        }
        return Double.parseDouble("1e"
                + Normalizer.normalize(power, Normalizer.Form.NFKC)
                        .replace('−', '-')
                        .replaceAll("[^-\\d]", ""));
    }
}
