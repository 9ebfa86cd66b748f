package napor.records;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import napor.calc.fields.Unit;

/**
 * Marks an entity's field as one that users fill in. Forms, cards, lists, the change log and imports all follow from
 * it. The field is required unless it is {@code @Nullable}. On a list of embeddables it marks the record's rows.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.FIELD)
public @interface Input {
    /** The name in forms and files, where that is not the field's own in snake case. */
    String name() default "";

    Unit unit() default Unit.NONE;

    /** The limits are of what is possible. What is merely unlikely is stored, with a warning. */
    double min() default 0;

    double max() default 1e9;

    /** Whether the least value is itself refused. */
    boolean aboveMin() default false;

    /** Part of what tells this record from the others of its kind. */
    boolean key() default false;

    /** A column of the list; in a row, a field that the form shows without being unfolded. */
    boolean listed() default false;

    boolean longText() default false;

    /** The usual values of a text, each with the words {@code choice.<value>}. An import may bring others. */
    String[] usual() default {};

    /** On a flag: the fields whose values it marks as assumed. A value that is then given replaces one, and clears it. */
    String[] assumes() default {};

    /** Starts a section of the form and the card, headed by the text {@code section.<section>}. */
    String section() default "";
}
