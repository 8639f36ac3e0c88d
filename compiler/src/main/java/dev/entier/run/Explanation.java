package dev.entier.run;

import dev.entier.core.program.Program;
import dev.entier.emit.Tiers;
import dev.entier.ir.Listing;
import dev.entier.ir.Mode;
import dev.entier.ir.Signature;
import dev.entier.ir.TypedCode;
import dev.entier.ir.Unit;
import java.util.Collections;
import java.util.List;
import java.util.StringJoiner;

/** Shows the typed tree and the bytecode that a program gets when all its variables are {@code long}s. */
final class Explanation {
    private static final int MOST_PARTS = 8;

    private Explanation() {}

    public static String of(TclEvaluator evaluator) {
        Unit whole = evaluator.wholeUnit();
        boolean shallow = whole.body() != null && whole.body().weight() <= Program.SHALLOW_WEIGHT;
        if (shallow && evaluator.tiers(allLongs(whole)).first().mode() != Mode.BOXED) {
            return describe(evaluator, whole);
        }
        List<Unit> parts = Unit.parts(evaluator.program(), MOST_PARTS);
        int count = evaluator.program().parts().size();
        StringJoiner text = new StringJoiner("\n");
        for (int i = 0; i < parts.size(); i++) {
            text.add((count == 1 ? "" : "Part " + (i + 1) + " of " + count + "\n") + describe(evaluator, parts.get(i)));
        }
        return text + (count > MOST_PARTS ? "\nThe other parts are not shown.\n" : "");
    }

    private static Signature allLongs(Unit unit) {
        return new Signature(
                Collections.nCopies(unit.slots().length, new Signature.Parameter(Signature.Passing.LONG)),
                Signature.Returns.VALUE);
    }

    private static String describe(TclEvaluator evaluator, Unit unit) {
        Tiers tiers = new Tiers(unit, allLongs(unit), evaluator::evaluateGenerated);
        TypedCode typed = tiers.first();
        return typed.mode() == Mode.BOXED
                ? "This call has too many arguments for one method, and is interpreted.\n"
                : "Typed tree, for long variables:\n" + Listing.of(typed) + "\nBytecode:\n" + tiers.disassemble();
    }

    /** Shows the code that a program would get, before it has any. */
    static String ahead(CodeRunner runner) {
        return runner instanceof TclRunner tcl ? of(tcl.evaluator()) : ((BusinessRunner) runner).guess();
    }
}
