package napor.web.list;

import com.ibm.icu.text.Collator;
import com.ibm.icu.util.ULocale;
import java.util.Comparator;

/** The order that people expect of names with numbers in them: 2, 4в, 10в. The database's collation is the same. */
public final class NaturalOrder {
    private static final Collator COLLATOR =
            Collator.getInstance(ULocale.forLanguageTag("ru-u-kn-true")).freeze();

    public static final Comparator<String> OF_TEXT = COLLATOR::compare;

    private NaturalOrder() {}
}
