package dev.entier.ir;

import dev.entier.core.program.Settings;
import dev.entier.core.program.Site;
import dev.entier.kernel.Words;
import dev.entier.runtime.BigInt;
import dev.entier.runtime.EntierException;
import dev.entier.runtime.Value;
import dev.entier.runtime.host.Lookups;
import dev.entier.runtime.operation.Operation;
import dev.entier.runtime.tcl.operator.Binary;
import dev.entier.runtime.value.BigValue;
import dev.entier.runtime.value.Context;
import dev.entier.runtime.value.DoubleValue;
import dev.entier.runtime.value.LongValue;
import dev.entier.runtime.value.TclList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Collects terms in blocks. It shares equal ones, and knows the range of each at the current point. */
public final class Graph {
    /** How many blocks outwards an equal term or a fact is looked for, which keeps long chains linear. */
    private static final int REACH = 48;

    private static final Intrinsic IS_WITHIN =
            Intrinsic.of(Words.class, "isWithin", boolean.class, long.class, int.class);

    private final Mode mode;
    private final Context context;
    final Block root = new Block(null);
    private final Map<Object, Term> numbers = new HashMap<>();
    private final Map<List<Object>, Term> converted = new HashMap<>();
    private final IdentityHashMap<Object, Term> objects = new IdentityHashMap<>();
    private final int inputBits;
    private Set<Term> uncheckedSoFar = new HashSet<>();
    Block current = root;

    /** A block that is reopened must not share the terms that came after it. */
    private int reopened;

    /** Starts a graph. The width of the inputs counts only in {@link Mode#NARROW}. */
    public Graph(Mode mode, int inputBits, Settings settings) {
        this.inputBits = inputBits;
        this.mode = mode;
        this.context = new Context(settings.dialect(), settings.limits());
    }

    public Mode mode() {
        return mode;
    }

    /** Returns a context in which to read constants. */
    public Context context() {
        return context;
    }

    public Term constant(long word) {
        return constant(Value.of(word));
    }

    public Term constant(Value value) {
        if (value instanceof DoubleValue real) {
            Term term = new Term(Opcode.CONSTANT, Type.DOUBLE).detail(new Detail.Literal(value));
            term.mayBeNaN = Double.isNaN(real.value());
            return term.mayBeNaN ? term : numbers.computeIfAbsent(real.value(), key -> term);
        }
        if (!(value instanceof LongValue || value instanceof BigValue)) {
            return numberIn(value) instanceof LongValue small && small.equals(value)
                    ? constant(small)
                    : new Term(Opcode.CONSTANT, Type.ANY).detail(new Detail.Literal(value));
        }
        BigInt integer = value.toBigInt();
        Term term = new Term(Opcode.CONSTANT, Type.INTEGER).detail(new Detail.Literal(value));
        term.range = Range.around(integer);
        term.word = term.range.intersect(Range.LONG);
        term.spills = value instanceof BigValue;
        return numbers.computeIfAbsent(integer, key -> term);
    }

    /** Returns the number that a constant reads as, or null. A long text is left for the evaluation to read. */
    @Nullable
    public Value numberIn(Value constant) {
        try {
            return TclList.leastLength(constant) > 1_000 ? null : context.number(constant);
        } catch (EntierException e) {
            return null;
        }
    }

    public Term object(Object constant) {
        return objects.computeIfAbsent(
                constant, key -> new Term(Opcode.CONSTANT, Type.HOST).detail(new Detail.Reference(key)));
    }

    /** Returns Java's null. */
    public Term nothing() {
        return objects.computeIfAbsent(
                Detail.Reference.NULL, key -> new Term(Opcode.CONSTANT, Type.HOST).detail(Detail.Reference.NULL));
    }

    /** Tells whether an integer of two words is within the limit, so that code may make one without asking. */
    public boolean allowsTwoWords() {
        return context.limits().maxIntegerBits() >= 2 * Long.SIZE;
    }

    /** Returns a word that the host gave, which {@link Mode#NARROW} first tests for its width. */
    public Term input(Term word) {
        Range narrow = mode == Mode.NARROW ? Range.signed(inputBits) : Range.LONG;
        if (word.word.isWithin(narrow)) {
            return word;
        }
        guard(invoke(IS_WITHIN, word, constant(inputBits)));
        return add(new Term(Opcode.COPY, Type.INTEGER, word).within(narrow.intersect(word.word)));
    }

    /** Has speculative code give up unless a condition is 1. */
    public void guard(Term condition) {
        if (!LongValue.ONE.equals(condition.constant())) {
            add(new Term(Opcode.GUARD, Type.HOST, condition).pin());
        }
    }

    /** Adds a term, and gives up if it is {@link Words#FAILED}, or negative though its range is not. */
    public Term expect(Term term) {
        Range range = term.word;
        Term word = add(term.within(Range.LONG));
        Term test = range.isNatural()
                ? new Term(Opcode.COMPARE, Type.INTEGER, word).detail(new Detail.Relation(Binary.GREATER_OR_EQUAL))
                : new Term(Opcode.COMPARE, Type.INTEGER, word, constant(Words.FAILED))
                        .detail(new Detail.Relation(Binary.NOT_EQUAL));
        guard(add(test.within(Range.BOOLEAN)));
        return add(new Term(Opcode.COPY, Type.INTEGER, word).within(range.intersect(Range.SYMMETRIC)));
    }

    /** Gives up if an object is null, and otherwise returns it. */
    public Term present(Term object) {
        guard(invoke(Intrinsic.of(Objects.class, "nonNull", boolean.class, Object.class), object));
        return object;
    }

    /** Adds a call of a method that has no effect, or returns an equal one. */
    public Term invoke(Intrinsic method, Term... arguments) {
        return add(calling(method, arguments));
    }

    /** Adds a call that happens here and once, whether or not anything reads its result. */
    public Term perform(Intrinsic method, Term... arguments) {
        return append(calling(method, arguments).pin());
    }

    /** Tells whether what is added now runs in every evaluation that gets this far. */
    public boolean isOutermost() {
        return current == root;
    }

    /** Has code that gives up from here on go on at a statement. */
    public void checkpoint(Term frame, int statement, Term outcome) {
        append(new Term(Opcode.CHECKPOINT, Type.HOST, frame, constant(statement), outcome).pin());
    }

    /** Adds the effect of a statement, after which nothing that was read before it may be taken for granted. */
    public Term effect(Term frame, int statement, Detail.Handle call, Term... arguments) {
        checkpoint(frame, statement, object(Lookups.MISSING));
        Term outcome = append(
                new Term(Opcode.EFFECT, Type.HOST, arguments).detail(call).pin());
        checkpoint(frame, statement + 1, outcome);
        root.shared
                .keySet()
                .removeIf(key -> key.opcode() == Opcode.HOST_CALL
                        || key.inputs().stream().anyMatch(input -> input.type == Type.HOST));
        return outcome;
    }

    /** Makes a call whose term is of the type that the method gives. */
    public static Term calling(Intrinsic method, Term... arguments) {
        return holding(Opcode.INTRINSIC, method.type().returnType(), arguments).detail(method);
    }

    /** Makes a term that holds a Java type. */
    public static Term holding(Opcode opcode, Class<?> held, Term... inputs) {
        if (!held.isPrimitive() || held == void.class) {
            return new Term(opcode, Type.HOST, inputs);
        }
        if (held == double.class || held == float.class) {
            return new Term(opcode, Type.DOUBLE, inputs);
        }
        return new Term(opcode, Type.INTEGER, inputs)
                .within(held == long.class ? Range.LONG : held == boolean.class ? Range.BOOLEAN : Range.INT);
    }

    /** Adds a term that has no effect, or returns an equal one. An integer that can have one value is a constant. */
    public Term add(Term term) {
        Term.Key key = term.key();
        Term result = null;
        int reach = reopened == 0 ? REACH : 0;
        for (Block block = current;
                block != null && result == null && reach > 0;
                block = --reach == 1 ? root : block.parent) {
            result = block.shared.get(key);
        }
        if (result == null) {
            result = append(term);
            current.shared.put(key, term);
        }
        return term.type == Type.INTEGER && term.range.isPoint() && term.range.fitsLong()
                ? constant(term.range.low().longValue())
                : result;
    }

    /** Adds a term that is never shared. */
    public Term append(Term term) {
        for (Term input : term.inputs) {
            term.pinned |= input.type == Type.ANY && term.site != null;
        }
        term.block = current;
        current.terms.add(term);
        if (term.type == Type.DOUBLE && term.inputs.stream().noneMatch(input -> input.type == Type.HOST)) {
            uncheckedSoFar.add(term);
        } else if (!uncheckedSoFar.isEmpty() && isNoticeable(term)) {
            uncheckedSoFar = new HashSet<>();
        }
        return term;
    }

    /** Tells whether a term might do, or lead to, something that the host could tell from its not running. */
    private static boolean isNoticeable(Term term) {
        return switch (term.opcode) {
            case BRANCH, LOOP, HOST_CALL, EFFECT, CHECKPOINT, FOREIGN, CALL -> true;
            case INTRINSIC ->
                (term.pinned && term.type != Type.INTEGER)
                        || !term.detail(Intrinsic.class).isStatic();
            default -> false;
        };
    }

    /**
     * Adds an operation on words.
     *
     * @param range bounds its true value
     * @param unchecked bounds the result of its fast path, were that not limited to a word
     */
    public Term addInteger(Term term, Range range, Range unchecked) {
        term.checked |= !unchecked.fitsLong();
        if (term.type == Type.INTEGER) {
            term.range = range;
            term.word = (mode.isSpeculative() ? unchecked.intersect(range) : range).intersect(Range.LONG);
            term.spills = !mode.isSpeculative() && !range.fitsLong();
        }
        return add(term);
    }

    /** Compares two words or doubles, or one with zero. */
    public Term compare(Binary relation, Site site, Term... inputs) {
        Term term = new Term(Opcode.COMPARE, Type.INTEGER, inputs).detail(new Detail.Relation(relation));
        return add(term.site(site).within(Range.BOOLEAN));
    }

    /** Adds a call of the runtime. */
    public Term call(Site site, Term... operands) {
        Term term = typed(Opcode.CALL, site, operands).pin();
        return site.operation().isPure() ? add(term) : append(term);
    }

    /** Makes a term of the type that its site's operation promises. */
    public static Term typed(Opcode opcode, Site site, Term... operands) {
        Operation.Result result = site.operation().result();
        Term term = switch (result) {
            case ANY, NUMBER -> new Term(opcode, Type.ANY, operands);
            case DOUBLE -> new Term(opcode, Type.DOUBLE, operands);
            case INTEGER -> new Term(opcode, Type.INTEGER, operands);
            case LONG -> new Term(opcode, Type.INTEGER, operands).within(Range.LONG);
            case BOOLEAN -> new Term(opcode, Type.INTEGER, operands).within(Range.BOOLEAN);
        };
        term.spills |= result == Operation.Result.INTEGER;
        return term.site(site);
    }

    public Range range(Term term) {
        int reach = REACH;
        for (Block block = current; block != null && reach-- > 0; block = block.parent) {
            Range fact = block.facts.get(term);
            if (fact != null) {
                return fact;
            }
        }
        return term.range;
    }

    public Range word(Term term) {
        return range(term).intersect(term.word);
    }

    /** Notes what holds of an integer in the current block. */
    public void assume(Term term, Range range) {
        current.facts.put(term, range);
    }

    /**
     * Tells whether a check here may stand for that of a double: both always run, and nothing noticeable lies between.
     */
    public boolean mayCheckLater(Term real) {
        return real.block == current && uncheckedSoFar.contains(real);
    }

    /** Adds a branch on 0 or 1, and returns the value of the arm that ran. */
    public Term choose(Term condition, Supplier<Term> then, Supplier<Term> otherwise) {
        Value known = condition.constant();
        if (known != null) {
            return (known.toBoolean() ? then : otherwise).get();
        }
        Fork fork = new Fork(this, condition);
        return fork.join(fork.in(true, then), fork.in(false, otherwise));
    }

    /**
     * Returns the choice, at the same branch as a phi, between its inputs converted. The conversion runs whether or not
     * the code that asks for it does, so it must not fail.
     */
    public Term convertArms(Term phi, String conversion, UnaryOperator<Term> change) {
        List<Object> key = List.of(phi, conversion);
        Term known = converted.get(key);
        if (known == null) {
            known = changeArms(phi, change);
            converted.put(key, known);
        }
        return known;
    }

    /** Tells whether nothing has happened since a phi's branch, so that any operation may move into its arms. */
    public boolean isLatest(Term phi) {
        return !current.terms.isEmpty() && current.terms.get(current.terms.size() - 1) == phi.branch();
    }

    public Term changeArms(Term phi, UnaryOperator<Term> change) {
        Term branch = phi.branch();
        Detail.Arms arms = branch.detail(Detail.Arms.class);
        reopened++;
        Term first = inside(arms.then(), () -> change.apply(phi.input(0)));
        Term second = inside(arms.otherwise(), () -> change.apply(phi.input(1)));
        reopened--;
        return first == phi.input(0) && second == phi.input(1) ? phi : join(branch, first, second);
    }

    Term join(Term branch, Term first, Term second) {
        Detail.Arms arms = branch.detail(Detail.Arms.class);
        Term phi = new Term(Opcode.PHI, first.type == second.type ? first.type : Type.ANY, first, second)
                .detail(new Detail.Join(branch));
        if (phi.type == Type.INTEGER) {
            phi.range = inside(arms.then(), () -> range(first)).union(inside(arms.otherwise(), () -> range(second)));
            phi.word = first.word.union(second.word);
            phi.spills = first.spills || second.spills;
            phi.word = phi.spills ? Range.LONG : phi.word;
        }
        phi.mixed = phi.type == Type.ANY && first.isPlainNumber() && second.isPlainNumber();
        phi.mayBeNaN = first.mayBeNaN || second.mayBeNaN;
        arms.phis().add(phi);
        return phi;
    }

    <T> T inside(Block block, Supplier<T> work) {
        Block outer = current;
        current = block;
        try {
            return work.get();
        } finally {
            current = outer;
        }
    }
}
