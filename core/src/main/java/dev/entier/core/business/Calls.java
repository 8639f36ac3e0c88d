package dev.entier.core.business;

import dev.entier.core.business.BusinessResolver.Operand;
import dev.entier.core.program.Definition;
import dev.entier.core.program.Node;
import dev.entier.core.program.Site;
import dev.entier.core.resolve.Lowering;
import dev.entier.runtime.EntierException;
import dev.entier.runtime.Place;
import dev.entier.runtime.Value;
import dev.entier.runtime.business.Fold;
import dev.entier.runtime.business.library.Builtin;
import dev.entier.runtime.business.library.Lazy;
import dev.entier.runtime.business.library.Library;
import dev.entier.runtime.operation.Arity;
import dev.entier.runtime.operation.Operation;
import dev.entier.runtime.value.Errors;
import dev.entier.runtime.value.Expect;
import dev.entier.runtime.value.TextValue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lowers calls: of plain functions, of the lazy ones, and of those that take a lambda. */
final class Calls {
    /** Each lambda inside another takes the interpreter some stack. */
    private static final int DEEPEST_LAMBDA = 100;

    private final BusinessResolver resolver;

    private int openLambdas;

    Calls(BusinessResolver resolver) {
        this.resolver = resolver;
    }

    boolean isCoalesce(Formula.Call call) {
        return resolver.names.function(call.name()) == null && function(call) == Lazy.COALESCE;
    }

    /** Resolves a call, with what stands before its point as its first argument. */
    Node resolve(Formula.Call call, @Nullable Operand receiver, Place place) {
        List<Operand> operands = new ArrayList<>(receiver == null ? List.of() : List.of(receiver));
        Definition defined = resolver.names.function(call.name());
        if (defined != null) {
            return defined(defined, call, operands, place);
        }
        Operation function = function(call);
        List<Formula> arguments = call.arguments();
        int count = operands.size() + arguments.size();
        if (function instanceof Fold fold) {
            if (count == 2 && arguments.get(arguments.size() - 1) instanceof Formula.Lambda lambda) {
                return each(fold, receiver != null ? receiver : resolver.operand(arguments.get(0)), lambda, place);
            }

            if (fold.needsLambda()) {
                String advice = fold == Fold.COUNT ? ", and size(list) counts them all" : "";
                throw SyntaxErrors.error(
                        Errors.quote(call.name()) + " takes a list and a lambda, as in " + fold.label()
                                + "(list, x -> x > 0)" + advice,
                        place);
            }
        }
        Lowering.checkArity(function.arity(), call.name(), count, place);
        if (function == Lazy.COALESCE) {
            return resolver.coalesce(operands, arguments, true);
        }
        arguments.forEach(argument -> operands.add(resolver.operand(argument)));
        if (function instanceof Builtin builtin) {
            return BusinessResolver.apply(prepared(builtin, operands, place), place, operands);
        }
        return function == Lazy.IF ? resolver.conditional(operands) : BusinessResolver.apply(function, place, operands);
    }

    private Node defined(Definition function, Formula.Call call, List<Operand> operands, Place place) {
        Lowering.checkArity(
                Arity.of(function.slots().length),
                call.name(),
                operands.size() + call.arguments().size(),
                place);
        call.arguments().forEach(argument -> operands.add(resolver.operand(argument)));
        return new Node.Call(function, operands.stream().map(Operand::node).toList(), place);
    }

    private static Builtin prepared(Builtin function, List<Operand> operands, Place place) {
        Value[] constants = new Value[operands.size()];
        Arrays.setAll(
                constants, i -> operands.get(i).node() instanceof Node.Constant constant ? constant.value() : null);
        if (function.label().equals("round") && constants.length == 3) {
            checkMode(operands.get(2));
        }
        try {
            return function.preparing(constants);
        } catch (EntierException e) {
            throw e.at(place);
        }
    }

    private static void checkMode(Operand mode) {
        try {
            if (mode.node() instanceof Node.Constant constant && constant.value() instanceof TextValue name) {
                Expect.mode(name.text());
            }
        } catch (EntierException e) {
            throw e.at(mode.place());
        }
    }

    private Node each(Fold fold, Operand list, Formula.Lambda lambda, Place place) {
        if (openLambdas == DEEPEST_LAMBDA) {
            throw SyntaxErrors.error("lambdas are nested more than " + DEEPEST_LAMBDA + " deep", lambda.place());
        }
        int slot = resolver.lowering.scope().temporary();
        openLambdas++;
        Node body;
        try {
            body = resolver.names.inBlock(() -> {
                resolver.names.alias(lambda.parameters().get(0).name(), slot);
                return resolver.resolve(lambda.body());
            });
        } finally {
            openLambdas--;
        }
        return new Node.Each(
                new Site(fold, place, List.of(list.place(), lambda.body().place())),
                List.of(list.node(), body),
                slot,
                -1);
    }

    private Operation function(Formula.Call call) {
        Lowering lowering = resolver.lowering;
        Operation function = lowering.functionInAnyCase(call.name());
        if (function == null && resolver.names.isBeingDefined(call.name())) {
            throw SyntaxErrors.error(
                    "the function " + Errors.quote(call.name())
                            + " cannot call itself: use reduce over a sequence to repeat something",
                    call.place());
        }
        if (function == null) {
            throw Library.unknown(call.name(), lowering.settings().functions(), resolver.names.functionNames())
                    .at(call.place());
        }
        return function;
    }
}
