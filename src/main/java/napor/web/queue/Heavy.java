package napor.web.queue;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a route, or all of a class's routes, wait for a turn in the {@link WorkQueue}. Without it a request takes a
 * brief turn if it asks for a PDF, a spreadsheet or another day than today, and else none.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.TYPE})
public @interface Heavy {
    enum Weight {
        BRIEF,
        LONG,
        /** A page that is ready for today: long for another day or period, and as a file. */
        FLEET,
        /** Long as a file. */
        LIST,
        /** By the size of the request's body. */
        UPLOAD
    }

    Weight value() default Weight.LONG;

    /** A bean that decides instead, where the weight depends on what is stored. */
    Class<? extends Weigher> by() default Weigher.class;
}
