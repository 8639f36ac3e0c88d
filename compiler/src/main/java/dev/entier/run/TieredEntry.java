package dev.entier.run;

import dev.entier.core.program.Settings;
import dev.entier.core.program.Site;
import dev.entier.core.program.VariableSource;
import dev.entier.emit.PlainAccessors;
import dev.entier.emit.Shell;
import dev.entier.host.Contract;
import dev.entier.host.Property;
import dev.entier.host.ResultType;
import dev.entier.runtime.Value;
import dev.entier.runtime.host.Getters;
import dev.entier.runtime.host.JavaType;
import dev.entier.runtime.tcl.operator.Unary;
import dev.entier.runtime.value.BooleanValue;
import dev.entier.runtime.value.LongValue;
import dev.entier.tape.Tape;
import java.lang.invoke.MethodHandles.Lookup;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A way in that the host holds as an object of an interface, which forwards to generated code while it is hot. */
abstract class TieredEntry extends Heat implements Function<@Nullable Object, @Nullable Object> {
    /** The runner's, which is here to save a cache miss. */
    final @Nullable Tape tape;

    final TieredRunner runner;
    final Object shell;
    final Settings settings;
    final @Nullable Lookup lookup;
    private final Shell type;
    /** Keeps the code's runner alive for as long as the code is used, so that {@code explain} finds it. */
    private @Nullable CodeRunner hot;

    private TieredEntry(TieredRunner runner, Contract<?> contract, @Nullable Lookup beside, @Nullable Lookup lookup) {
        super(runner.weight());
        this.runner = runner;
        this.tape = runner.tape;
        this.settings = runner.settings.withLookup(lookup);
        this.lookup = lookup;
        this.type = Shell.of(contract, beside);
        this.shell = type.create(this);
    }

    abstract Object generate(CodeRunner from);

    @Override
    final synchronized void promote() {
        if (hot == null) {
            CodeRunner from = runner.code();
            type.forward(shell, generate(from));
            hot = from;
        }
    }

    @Override
    final synchronized void demote() {
        type.forward(shell, null);
        hot = null;
    }

    final Value value(VariableSource source, @Nullable Object variables) {
        Value result = tape == null ? null : tape.run(source, variables);
        if (tape == null || result == null) {
            return runner.byTree(this, settings, source, variables);
        }
        count(tape);
        return result;
    }

    /** An interface whose parameters are the variables. */
    static final class OnArguments extends TieredEntry {
        private final Contract<?> contract;
        private final ResultType result;
        /** Finds the inputs, unless Tcl has to look inside the arguments for some. */
        private final @Nullable VariableSource source;

        private final boolean single;
        private final boolean tests;

        OnArguments(TieredRunner runner, Contract<?> contract, @Nullable Lookup lookup) {
            super(runner, contract, lookup, lookup);
            this.contract = contract;
            this.result = new ResultType(contract.result(), settings, runner.reader);
            this.source = tape == null || runner.binding().isNested()
                    ? null
                    : runner.binding().arguments();
            this.single = Shell.passesItsArgument(contract);
            this.tests = contract.result().target() == JavaType.Target.BOOLEAN;
        }

        @Override
        Object generate(CodeRunner from) {
            return from.implement(contract, lookup);
        }

        @Override
        public @Nullable Object apply(@Nullable Object given) {
            Object[] arguments = single ? new Object[] {given} : (Object[]) Objects.requireNonNull(given);
            Value value = source == null || tape == null ? null : tape.run(source, arguments);
            if (tape == null || value == null) {
                return result.convert(runner.onArguments(this, settings, arguments));
            }
            count(tape);
            return tests && (value instanceof BooleanValue || value == LongValue.ONE || value == LongValue.ZERO)
                    ? (Object) value.toBoolean()
                    : result.convert(value);
        }
    }

    /** A {@code Function} or a {@code Predicate} whose variables are those of one object. */
    static final class OnObject extends TieredEntry {
        private final Class<?> owner;
        private final boolean tcl;
        private final boolean tests;
        /** Null in Tcl if some variable takes more than a getter, or there is no tape. */
        private final @Nullable VariableSource source;
        /** Whether inputs are read as they are needed, which Tcl does only where nobody can tell. */
        private final boolean onDemand;

        private final List<Property> properties;
        private final int inputs;

        OnObject(TieredRunner runner, Contract<?> contract, Class<?> owner, Lookup lookup) {
            super(runner, contract, null, lookup);
            List<String> names = runner.binding().inputs();
            List<Property> all = runner.isTcl() ? Property.all(names, owner, lookup) : List.of();
            this.owner = owner;
            this.tcl = runner.isTcl();
            this.tests = contract.type() == Predicate.class;
            this.source =
                    !tcl ? Property.source(names, owner, lookup) : tape == null ? null : Property.source(all, owner);
            this.onDemand = !tcl || (source != null && PlainAccessors.of(owner).containsAll(names));
            this.properties = source == null ? all : List.of();
            this.inputs = names.size();
        }

        @Override
        Object generate(CodeRunner from) {
            return tests
                    ? from.predicate(owner, Objects.requireNonNull(lookup))
                    : from.function(owner, Objects.requireNonNull(lookup));
        }

        @Override
        public @Nullable Object apply(@Nullable Object object) {
            Value result = source == null
                    ? runner.onInputs(this, Property.readAll(properties, object), Map.of())
                    : onDemand
                            ? value(source, source.holderOf(object))
                            : value(VariableSource.ARRAY, readAll(source, object));
            if (!tests) {
                return result;
            }
            return result instanceof BooleanValue truth
                    ? truth.value()
                    : result instanceof LongValue bit && tcl ? bit.value() != 0 : truth(result);
        }

        /** Tcl reads all its inputs first. */
        private @Nullable Object[] readAll(VariableSource from, @Nullable Object object) {
            Object[] values = new Object[inputs];
            for (int i = 0; i < values.length; i++) {
                try {
                    values[i] = from.fetchOrThrow(object, i, "");
                } catch (Error e) {
                    throw e;
                } catch (Throwable e) {
                    throw Getters.failure(runner.binding().inputs().get(i), e);
                }
            }
            return values;
        }

        private boolean truth(Value result) {
            if (tcl) {
                return new Site(Unary.TRUTH, runner.program().place())
                        .apply(settings.newContext(), result)
                        .toBoolean();
            }
            return Boolean.TRUE.equals(
                    new ResultType(JavaType.of(boolean.class), settings, runner.reader).convert(result));
        }
    }
}
