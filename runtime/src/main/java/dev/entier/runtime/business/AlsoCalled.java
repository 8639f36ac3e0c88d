package dev.entier.runtime.business;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** What other engines and spreadsheets call a function, in lower case. A formula that uses one is told our name. */
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.FIELD})
public @interface AlsoCalled {
    String[] value();
}
