/** What an operation is, and the arithmetic on integers and doubles that both languages share. */
@NullMarked
package dev.entier.runtime.operation;

import org.jspecify.annotations.NullMarked;
