package org.relopt.api;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Lets users write a field with a unit, as in {@code 48 h} or under the heading {@code Capacity (MW)}.
 *
 * <pre>{@code
 * record Pump(
 *         @Measures(Quantity.CAPACITY) double flow,
 *         @Measures(value = Quantity.TIME, unit = "h") double repairTime) {}
 * }</pre>
 *
 * <p>The model gets plain numbers that fit together: all capacities of an instance in one unit, and all its times in
 * one unit with its rates per that unit. The host converts, and refuses what cannot be converted. On a list or a map,
 * this applies to each number in it.
 *
 * @since 1.1
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Measures {
    /** What the field's numbers are. */
    Quantity value();

    /**
     * The unit in which the model needs a time, a rate or a capacity, such as {@code "h"}, {@code "/h"} or
     * {@code "kW"}. A bare number is taken to be in it. Left empty, the unit is one of those that the file uses.
     */
    String unit() default "";
}
