package napor.registry;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** Keys under which the usual spellings of one name meet. They are stored, so a change here needs a migration. */
public final class Names {
    private static final String LATIN = "abcehikmoptxyё";
    private static final String CYRILLIC = "авсенікмортхуе";
    private static final Pattern WELL_PREFIX =
            Pattern.compile("^(скважина|свердловина|свідравіна|скв|св|well|borehole)?\\.?(№|#|no\\.?|nr?\\.?)?(?=\\d)");

    private Names() {}

    /** Without letter case, spaces, quotes, the kind of dash, or Latin letters that stand for Cyrillic ones. */
    public static String key(String name) {
        return foldLookAlikes(plain(name));
    }

    /** As {@link #key}, and also without "скв.", "№" or a dash before the letter: "Скв. № 8-a" is "8а". */
    public static String wellKey(String number) {
        String bare =
                WELL_PREFIX.matcher(plain(number)).replaceFirst("").replaceFirst("^(скв\\.|скважина)?№?(?=.)", "");
        return foldLookAlikes(bare.replaceAll("(?<=\\d)-(?=\\p{L})", ""));
    }

    private static String plain(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[\\h\\v\\p{Cf}«»“”„\"]", "")
                .replaceAll("[\\p{Pd}−]", "-");
    }

    private static String foldLookAlikes(String text) {
        StringBuilder folded = new StringBuilder(text);
        for (int i = 0; i < folded.length(); i++) {
            int latin = LATIN.indexOf(folded.charAt(i));
            if (latin >= 0) {
                folded.setCharAt(i, CYRILLIC.charAt(latin));
            }
        }
        return folded.toString();
    }
}
