/** The commands that work on values: lists, dictionaries, {@code format}, {@code scan} and {@code string is}. */
@NullMarked
package dev.entier.runtime.tcl.command;

import org.jspecify.annotations.NullMarked;
