package dev.entier.run;

import dev.entier.ir.Signature;
import dev.entier.runtime.number.Tens;
import java.util.List;

/**
 * The types of the columns of one call, for each input of a program, and the type of its results.
 *
 * @param scales at which each column's decimals are whole words. For doubles, that which a sample of them needs.
 * @param written the places of each column's decimals
 * @param places of the results, if they are words
 * @param padded whether the results may have fewer places, down to 18 fewer, since zeros are added afterwards
 */
record ColumnShape(
        List<Signature.Passing> kinds,
        List<Integer> scales,
        List<Integer> written,
        Signature.Returns returns,
        int places,
        boolean padded) {
    Signature signature() {
        return new Signature(kinds.stream().map(Signature.Parameter::new).toList(), returns);
    }

    int leastPlaces() {
        return padded ? Math.max(0, places - Tens.MOST) : places;
    }
}
