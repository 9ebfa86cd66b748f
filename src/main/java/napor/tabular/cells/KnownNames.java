package napor.tabular.cells;

/** The names that the portal already has. They settle the encoding of a file whose only Cyrillic is "Н-101". */
@FunctionalInterface
public interface KnownNames {
    KnownNames NONE = text -> false;

    boolean has(String text);
}
