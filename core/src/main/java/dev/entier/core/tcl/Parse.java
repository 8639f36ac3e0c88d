package dev.entier.core.tcl;

import dev.entier.core.program.Node;
import dev.entier.core.resolve.Lowering;
import dev.entier.core.resolve.Nesting;
import dev.entier.core.resolve.Scope;
import dev.entier.runtime.Place;
import dev.entier.runtime.value.Context;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One reading of a source text in a dialect of Tcl. */
public final class Parse {
    final String source;
    final Context context;
    final Nesting nesting;
    private final Scope scope;

    Parse(String source, Lowering lowering) {
        this.source = source;
        this.context = lowering.context();
        this.nesting = lowering.nesting();
        this.scope = lowering.scope();
    }

    /** Parses and resolves an expression or a script, and reports its warnings if they are wanted. */
    public static Node lower(
            String source, boolean script, Lowering lowering, @Nullable BiConsumer<String, Place> warnings) {
        Parse parse = new Parse(source, lowering);
        Syntax syntax = script ? parse.script() : parse.expression();
        Consumer<Syntax> observer =
                warnings == null ? piece -> {} : new Warnings(parse.context.dialect(), warnings)::inspect;
        return new Resolver(lowering, observer).resolve(syntax);
    }

    Syntax expression() {
        return new ExpressionParser(new Cursor(this, source, null)).formula();
    }

    Syntax script() {
        return new ScriptParser(new Cursor(this, source, null)).script();
    }

    /** Tells whether a name is a variable even where it could be something else. */
    boolean isDeclared(String name) {
        return scope.isDeclared(name);
    }
}
