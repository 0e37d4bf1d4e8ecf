package org.relopt.api;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Lets users write a word, in any case, for some values of a number.
 *
 * <pre>{@code @Words({"cold=0", "hot=1"}) double standby}</pre>
 *
 * @since 1.1
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Words {
    /** Each word, an equals sign and its number. */
    String[] value();
}
