/** The business dialect's functions, by topic. Each is declared once, as a static method on plain Java types. */
@NullMarked
package dev.entier.runtime.business.library;

import org.jspecify.annotations.NullMarked;
