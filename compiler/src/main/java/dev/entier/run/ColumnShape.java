package dev.entier.run;

import dev.entier.ir.Signature;
import java.util.List;

/**
 * The types of the columns of one call, for each input of a program, and the type of its results.
 *
 * @param scales the places of each column's decimals. For doubles, those that a sample of them needs.
 * @param places of the results, if they are words
 */
record ColumnShape(List<Signature.Passing> kinds, List<Integer> scales, Signature.Returns returns, int places) {
    Signature signature() {
        return new Signature(kinds.stream().map(Signature.Parameter::new).toList(), returns);
    }
}
