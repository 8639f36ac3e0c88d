/** The one definition of each operator and function of Tcl's, which every back end calls. */
@NullMarked
package dev.entier.runtime.tcl.operator;

import org.jspecify.annotations.NullMarked;
