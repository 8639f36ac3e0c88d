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
import dev.entier.runtime.business.Structure;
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
import java.util.stream.Stream;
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
        if (function instanceof Fold fold
                && (fold.lambdas() != Fold.Lambdas.OPTIONAL
                        || arguments.stream().anyMatch(Formula.Lambda.class::isInstance))) {
            return each(fold, operands, arguments, place);
        }
        if (function instanceof Builtin builtin && builtin.label().equals("text") && count > 1) {
            throw SyntaxErrors.error(
                    "\"text\" takes one value: did you mean \"format\", as in format(x, '#,##0.00')?", place);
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

    private Node each(Fold fold, List<Operand> operands, List<Formula> arguments, Place place) {
        boolean totals = fold.lambdas() == Fold.Lambdas.AFTER_START;
        int plain = (totals ? 2 : 1) - operands.size();
        List<Formula.Lambda> lambdas = arguments.stream()
                .skip(plain)
                .filter(Formula.Lambda.class::isInstance)
                .map(Formula.Lambda.class::cast)
                .toList();
        if (arguments.size() != plain + lambdas.size()
                || lambdas.size() != (fold.lambdas() == Fold.Lambdas.TWO ? 2 : 1)
                || lambdas.stream().anyMatch(lambda -> lambda.parameters().size() != (totals ? 2 : 1))) {
            throw SyntaxErrors.error(fold.usage(), place);
        }
        arguments.subList(0, plain).forEach(argument -> operands.add(resolver.operand(argument)));
        int slot = resolver.lowering.scope().temporary();
        int totalSlot = totals ? resolver.lowering.scope().temporary() : -1;
        List<Operand> bodies = lambdas.stream()
                .map(lambda -> body(lambda, totals ? new int[] {totalSlot, slot} : new int[] {slot}))
                .toList();
        Node body = bodies.size() == 1 ? bodies.get(0).node() : BusinessResolver.apply(Structure.PAIR, place, bodies);
        List<Node> children = Stream.concat(operands.stream().map(Operand::node), Stream.of(body))
                .toList();
        return new Node.Each(
                new Site(
                        fold,
                        place,
                        List.of(operands.get(0).place(), bodies.get(0).place())),
                children,
                slot,
                totalSlot);
    }

    private Operand body(Formula.Lambda lambda, int[] slots) {
        if (openLambdas == DEEPEST_LAMBDA) {
            throw SyntaxErrors.error("lambdas are nested more than " + DEEPEST_LAMBDA + " deep", lambda.place());
        }
        openLambdas++;
        try {
            return resolver.names.inBlock(() -> {
                for (int i = 0; i < slots.length; i++) {
                    resolver.names.alias(lambda.parameters().get(i).name(), slots[i]);
                }
                return resolver.operand(lambda.body());
            });
        } finally {
            openLambdas--;
        }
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
