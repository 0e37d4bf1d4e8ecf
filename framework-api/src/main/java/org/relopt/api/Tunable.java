package org.relopt.api;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Marks an optimizer's numeric parameter as one that {@code tune} varies unless the user names others. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Tunable {
    /** The lowest level worth trying. */
    double low();

    /** The highest level worth trying. */
    double high();
}
