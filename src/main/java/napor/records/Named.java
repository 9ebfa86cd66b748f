package napor.records;

/** A record whose key holds a name that people spell in more ways than one. */
public interface Named {
    /** The name with those differences taken out. It is stored as the property {@code matchKey}. */
    String matchKey();
}
