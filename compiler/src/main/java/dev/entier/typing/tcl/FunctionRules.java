package dev.entier.typing.tcl;

import dev.entier.core.program.Site;
import dev.entier.host.HostFunction;
import dev.entier.ir.Graph;
import dev.entier.ir.Intrinsic;
import dev.entier.ir.Opcode;
import dev.entier.ir.Range;
import dev.entier.ir.Term;
import dev.entier.ir.Type;
import dev.entier.kernel.Words;
import dev.entier.runtime.operation.NumberTheory;
import dev.entier.runtime.operation.Operation;
import dev.entier.runtime.operation.RealFunction;
import dev.entier.runtime.tcl.command.Command;
import dev.entier.runtime.tcl.operator.Binary;
import dev.entier.runtime.tcl.operator.ExactFunction;
import dev.entier.runtime.tcl.operator.TruthComparison;
import dev.entier.runtime.tcl.operator.Unary;
import dev.entier.typing.word.DoubleRules;
import dev.entier.typing.word.IntegerRules;
import dev.entier.typing.word.Wrapping;
import java.lang.invoke.MethodType;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The fast paths of functions. One that has none here is called through the runtime. */
final class FunctionRules {
    private final Graph graph;
    private final OperatorRules operators;
    private final IntegerRules integers;
    private final DoubleRules doubles;

    FunctionRules(Graph graph) {
        this.graph = graph;
        this.operators = new OperatorRules(graph);
        this.integers = new IntegerRules(graph);
        this.doubles = new DoubleRules(graph);
    }

    Term apply(Site site, Term[] operands) {
        Term[] numbers = new Term[operands.length];
        boolean allIntegers = true;
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = operators.number(operands[i]);
            allIntegers &= numbers[i].type() == Type.INTEGER;
        }
        Operation operation = site.operation();
        Term fast = null;
        if (operation instanceof RealFunction function) {
            fast = doubles.apply(function, site, numbers);
        } else if (operation instanceof ExactFunction function) {
            fast = exact(function, site, operands, numbers);
        } else if (operation instanceof HostFunction function) {
            fast = foreign(function, site, numbers);
        } else if (operation instanceof NumberTheory function
                && allIntegers
                && numbers.length == function.arity().least()) {
            fast = switch (function) {
                case GCD, MODPOW ->
                    failing(Intrinsic.onWords(Words.class, function.label(), numbers.length), site, Range.ALL, numbers);
                case ISPRIME ->
                    graph.add(Graph.calling(Intrinsic.onWords(Words.class, "isprime", 1), numbers)
                            .site(site)
                            .within(Range.BOOLEAN));
                case LCM, EGCD, MODINV, JACOBI -> null;
            };
        } else if (operation instanceof TruthComparison comparison && allIntegers) {
            fast = operators.apply(
                    comparison.operator(),
                    site.with(comparison.operator()),
                    numbers[0],
                    graph.constant(comparison.truth() ? 1 : 0));
        } else if (operation == Command.INCREMENTED
                && numbers[0].type() != Type.DOUBLE
                && numbers[1].type() != Type.DOUBLE) {
            fast = integers.apply(Binary.ADD, site, numbers[0], numbers[1]);
        }
        return fast != null ? fast : graph.call(site, operands);
    }

    private @Nullable Term exact(ExactFunction function, Site site, Term[] operands, Term[] numbers) {
        Term x = numbers[0];
        if (!Arrays.stream(numbers).allMatch(Term::isNumber)) {
            return numbers.length == 1 && operands[0].isMixed() && graph.isLatest(operands[0])
                    ? graph.changeArms(operands[0], arm -> apply(site, new Term[] {arm}))
                    : null;
        }
        return switch (function) {
            case BOOL -> operators.apply(Unary.TRUTH, site, x);
            case MAX, MIN -> extreme(function, site, operands);
            case POW -> pow(site, x, numbers[1]);
            case ISQRT ->
                x.type() == Type.INTEGER
                        ? failing(Intrinsic.onWords(Words.class, "isqrt", 1), site, Range.ALL, x)
                        : null;
            case WIDE ->
                x.type() == Type.INTEGER
                        ? new Wrapping(graph, site).lowWord(x)
                        : whole("truncate", site, Range.LONG, x);
            case ABS -> x == operands[0] ? abs(site, x) : null;
            case ENTIER, ROUND -> {
                if (x.type() == Type.INTEGER) {
                    yield operands[0];
                }
                yield whole(function == ExactFunction.ROUND ? "round" : "truncate", site, Range.ALL, x);
            }
        };
    }

    private Term abs(Site site, Term x) {
        if (x.type() == Type.DOUBLE) {
            return doubles.call(Math.class, "abs", site, x);
        }
        Term term = new Term(Opcode.INTRINSIC, Type.INTEGER, x).detail(Intrinsic.onWords(Math.class, "abs", 1));
        return graph.range(x).isNatural()
                ? x
                : graph.addInteger(
                        term.site(site), graph.range(x).abs(), graph.word(x).abs());
    }

    private Term pow(Site site, Term base, Term exponent) {
        if (base.type() == Type.DOUBLE || exponent.type() == Type.DOUBLE) {
            return doubles.apply(RealFunction.POW, site, new Term[] {base, exponent});
        }
        return graph.range(exponent).isNatural()
                ? integers.as(Binary.POWER, site, base, exponent)
                : integers.power(site, base, exponent);
    }

    private Term extreme(ExactFunction function, Site site, Term[] operands) {
        Term best = operands[0];
        for (int i = Math.min(1, operands.length - 1); i < operands.length; i++) {
            best = operators.number(best).isNumber()
                    ? extreme(function, site, best, operands[i])
                    : graph.call(site, best, operands[i]);
        }
        return best;
    }

    private Term extreme(ExactFunction function, Site site, Term a, Term b) {
        boolean max = function == ExactFunction.MAX;
        if (a.type() == Type.INTEGER && b.type() == Type.INTEGER) {
            Term term = new Term(Opcode.INTRINSIC, Type.INTEGER, a, b)
                    .detail(Intrinsic.onWords(Math.class, function.label(), 2));
            return integers.add(term.site(site), max ? Range::max : Range::min);
        }
        if (a.type() == Type.DOUBLE && b.type() == Type.DOUBLE) {
            return doubles.call(Words.class, function.label(), site, a, b);
        }
        // The winner keeps its type and its spelling.
        Binary beats = max ? Binary.GREATER : Binary.LESS;
        Term second = ordered(site, b);
        return graph.choose(operators.apply(beats, site.with(beats), second, ordered(site, a)), () -> b, () -> a);
    }

    private Term ordered(Site site, Term operand) {
        Term number = operators.number(operand);
        return number.type() == Type.DOUBLE ? doubles.ordered(site.with(RealFunction.DOUBLE), number) : number;
    }

    private Term whole(String name, Site site, Range range, Term real) {
        return failing(Intrinsic.of(Words.class, name, long.class, double.class), site, range, real);
    }

    /** Calls a kernel that may return {@link Words#FAILED}. */
    private Term failing(Intrinsic kernel, Site site, Range range, Term... operands) {
        Term term = new Term(Opcode.INTRINSIC, Type.INTEGER, operands)
                .detail(kernel)
                .site(site);
        return graph.addInteger(term.pin(), range, Range.ALL);
    }

    /** Calls a user's function directly if it takes and gives primitives, and the arguments are of those types. */
    private @Nullable Term foreign(HostFunction function, Site site, Term[] numbers) {
        MethodType type = function.handle().type();
        if (!type.returnType().isPrimitive() || type.parameterCount() != numbers.length) {
            return null;
        }
        for (int i = 0; i < numbers.length; i++) {
            if (!passes(numbers[i], type.parameterType(i))) {
                return null;
            }
        }
        Term[] arguments =
                Arrays.stream(numbers).map(number -> ordered(site, number)).toArray(Term[]::new);
        Term call = Graph.typed(Opcode.FOREIGN, site, arguments).pin();
        call = function.isPure() ? graph.add(call) : graph.append(call);
        return call.type() == Type.DOUBLE ? doubles.ordered(site.with(Unary.NORMALIZE), call) : call;
    }

    private boolean passes(Term argument, Class<?> parameter) {
        if (argument.type() != Type.INTEGER) {
            return argument.type() == Type.DOUBLE && parameter == double.class;
        }
        Range range = graph.word(argument);
        return parameter.isPrimitive()
                && range.isWithin(
                        parameter == int.class ? Range.INT : parameter == boolean.class ? Range.BOOLEAN : Range.LONG);
    }
}
