package napor.calc.working;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * The range and default of a formula's input. An input is required unless it is {@code @Nullable}, has a usual value,
 * or is a flag (off) or a choice (its first constant). Its name ends in its unit.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Given {
    double min() default 0;

    double max() default 0;

    /** Taken when none is given. */
    double usual() default Double.NaN;

    /** The least length of a list. */
    int fewest() default 1;

    /** The greatest length of a list. */
    int most() default 50;

    /** Starts a section of the form, headed by the text {@code inputs.<section>}. */
    String section() default "";

    /** Filled in by the portal, never typed. */
    boolean lookedUp() default false;
}
