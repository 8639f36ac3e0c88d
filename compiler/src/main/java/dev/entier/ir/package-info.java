/** The intermediate form: typed terms on machine words, in blocks, with the ranges that justify leaving checks out. */
@NullMarked
package dev.entier.ir;

import org.jspecify.annotations.NullMarked;
