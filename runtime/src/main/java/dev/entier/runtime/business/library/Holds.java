package dev.entier.runtime.business.library;

import dev.entier.runtime.value.BusinessKind;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** The kinds that a {@code Value} may be of, or those of a list's elements, where the Java type does not say. */
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.PARAMETER})
public @interface Holds {
    BusinessKind[] value();
}
