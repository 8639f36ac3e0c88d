package dev.entier.runtime.host;

import dev.entier.runtime.EntierException;
import dev.entier.runtime.Value;
import dev.entier.runtime.number.Tens;
import dev.entier.runtime.value.BooleanValue;
import dev.entier.runtime.value.BusinessValue;
import dev.entier.runtime.value.Context;
import dev.entier.runtime.value.DecimalValue;
import dev.entier.runtime.value.DoubleValue;
import dev.entier.runtime.value.Errors;
import dev.entier.runtime.value.Exact;
import dev.entier.runtime.value.JavaNumbers;
import dev.entier.runtime.value.ListValue;
import dev.entier.runtime.value.LongValue;
import dev.entier.runtime.value.NullValue;
import dev.entier.runtime.value.ObjectValue;
import dev.entier.runtime.value.Representation;
import dev.entier.runtime.value.TextValue;
import dev.entier.runtime.value.TimeValue;
import dev.entier.runtime.value.ValueReader;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Reads the host's objects as values of the business dialect. Collections, maps and beans are not copied.
 *
 * @param adapters each before those of its supertypes
 * @param wanted the classes that the host's functions take, whose objects a value must keep as its origin
 */
public record HostReader(Getters getters, List<Adapter> adapters, List<Class<?>> wanted) implements ValueReader {
    public static final HostReader PUBLIC = new HostReader(Getters.PUBLIC, List.of(), List.of());

    /** No sane object stands for another more often in a row. */
    private static final int MOST_CONVERSIONS = 100;

    public static HostReader of(Context context) {
        return context.reader() instanceof HostReader reader ? reader : PUBLIC;
    }

    public HostReader with(Getters others) {
        return new HostReader(others, adapters, wanted);
    }

    /** Tells whether an object's class alone decides what it reads as. */
    public boolean isPlain() {
        return this == PUBLIC || (adapters.isEmpty() && wanted.isEmpty());
    }

    /** Tells whether an object of a class may have an adapter, or be wanted by a function as it is. */
    public boolean concerns(Class<?> type) {
        return adapters.stream().anyMatch(adapter -> adapter.type().isAssignableFrom(type))
                || wanted.stream().anyMatch(parameter -> parameter.isAssignableFrom(type));
    }

    /** Tells whether an object has an adapter, or is wanted by a function as it is. */
    public boolean isSpecial(@Nullable Object object) {
        return object != null && (isWanted(object) || adapter(object, 0) >= 0);
    }

    @Override
    public Value read(@Nullable Object object, Object subject, Context context) {
        return read(object, subject, context, 0);
    }

    private Value read(@Nullable Object object, Object subject, Context context, int conversions) {
        if (object == null || isPlain() || object instanceof Value) {
            return usually(object, subject, context, conversions);
        }
        Value value = usually(adapted(object), subject, context, conversions);
        return isWanted(object) && (!(value instanceof ObjectValue read) || read.host() != object)
                ? BusinessValue.withOrigin(value, object)
                : value;
    }

    private boolean isWanted(Object object) {
        for (int i = 0; i < wanted.size(); i++) {
            if (wanted.get(i).isInstance(object)) {
                return true;
            }
        }
        return false;
    }

    /** Returns the index of the first adapter for an object among those that have no bit in a mask, or -1. */
    private int adapter(@Nullable Object object, long used) {
        for (int i = 0; i < adapters.size(); i++) {
            if (adapters.get(i).type().isInstance(object) && (used & 1L << i) == 0) {
                return i;
            }
        }
        return -1;
    }

    /** What an adapter gives may have another adapter, though not the same again. */
    private @Nullable Object adapted(Object given) {
        Object object = given;
        long used = 0;
        for (int i = adapter(object, used); i >= 0 && object != null; i = adapter(object, used)) {
            object = adapters.get(i).apply(object);
            used |= 1L << i;
        }
        return object;
    }

    /** The commonest classes are known on sight, which is quicker than finding their {@link HostClass}. */
    private Value usually(@Nullable Object object, Object subject, Context context, int conversions) {
        if (object instanceof Long || object instanceof Integer) {
            return new LongValue(((Number) object).longValue());
        } else if (object instanceof LongValue
                || object instanceof TextValue
                || (object instanceof DecimalValue small
                        && small.places() <= Tens.MOST
                        && small.scale() <= Tens.MOST)) {
            return (Value) object;
        } else if (object instanceof BigDecimal decimal) {
            return JavaNumbers.of(context, decimal);
        } else if (object instanceof String text) {
            return new TextValue(text);
        } else if (object instanceof Double real) {
            return JavaNumbers.of(context, finite(real, subject));
        } else if (object instanceof Boolean truth) {
            return BooleanValue.of(truth);
        } else if (object instanceof Enum<?> constant) {
            return new TextValue(constant.name());
        } else if (object instanceof LocalDate
                || object instanceof LocalDateTime
                || object instanceof Instant
                || object instanceof LocalTime
                || object instanceof Duration) {
            return new TimeValue((Comparable<?>) object);
        } else if (object instanceof ObjectValue || object instanceof ListValue) {
            return (Value) object;
        }
        return object == null ? NullValue.NULL : byClass(object, subject, context, conversions);
    }

    private Value byClass(Object object, Object subject, Context context, int conversions) {
        HostClass type = HostClass.of(object.getClass());
        Value value = switch (type.reading()) {
            case MAP, BEAN -> ObjectValue.view(object, this);
            case COLLECTION -> ListValue.view((Collection<?>) object, subject, this);
            case VALUE -> adopt((Value) object, subject, context);
            case BIG_INTEGER -> TclReader.convert(object, subject.toString(), context);
            case FLOAT -> JavaNumbers.ofFloat(context, (float) finite((Float) object, subject));
            case NUMERAL -> numeral(object, subject, context);
            case CHARACTERS -> TextValue.of(context, object.toString());
            case CONVERTED -> {
                context.noteConversion(type.type());
                yield again(type.convert(object), subject, context, conversions);
            }
            case ITERABLE -> iterated((Iterable<?>) object, subject, context);
            case SUPPLIER -> supplied((Supplier<?>) object, subject, context, conversions);
            case UNSUPPORTED ->
                throw unusable(
                        subject,
                        "of unsupported type " + object.getClass().getName()
                                + ": give Engine.Builder.adapter a rule for it");
            case PLAIN -> throw new AssertionError(type);
        };
        return type.keepsOrigin() && !(value instanceof ObjectValue) ? BusinessValue.withOrigin(value, object) : value;
    }

    /** Reads what an object stands for, which may have an adapter or be wanted in its turn. */
    private Value again(@Nullable Object content, Object subject, Context context, int conversions) {
        if (conversions == MOST_CONVERSIONS) {
            throw unusable(subject, "wrapped more than " + MOST_CONVERSIONS + " deep, or gives itself");
        }
        return read(content, subject, context, conversions + 1);
    }

    private Value numeral(Object number, Object subject, Context context) {
        String text = number.toString();
        Value value = Exact.parse(context, text);
        if (value == null && !Members.mayBeRead(number.getClass())) {
            throw unusable(subject, Errors.quote(text) + ", which is not a number");
        }
        return value != null ? value : ObjectValue.view(number, this);
    }

    private ListValue iterated(Iterable<?> iterable, Object subject, Context context) {
        context.checkUnrepeatable();
        return (ListValue) context.hostMemory()
                .results()
                .computeIfAbsent(iterable, key -> ListValue.view(new IterableView(iterable, context), subject, this));
    }

    private Value supplied(Supplier<?> supplier, Object subject, Context context, int conversions) {
        context.checkUnrepeatable();
        Value value = context.hostMemory().results().get(supplier);
        if (value == null) {
            Object result;
            try {
                result = supplier.get();
            } catch (RuntimeException e) {
                throw Errors.thrownBy("the supplier of " + Errors.quote(subject.toString()), e);
            }
            value = again(result, subject, context, conversions);
            context.hostMemory().results().put(supplier, value);
        }
        return value;
    }

    /** Tcl's text stays text, whatever it spells. */
    private Value adopt(Value value, Object subject, Context context) {
        return switch (Representation.of(value)) {
            case TCL_TEXT -> new TextValue(value.toString());
            case TCL_LIST -> ListValue.view(value.toList(), subject, this);
            case DOUBLE -> new DoubleValue(finite(((DoubleValue) value).value(), subject) + 0.0);
            case BIG, DECIMAL, FRACTION -> {
                Tens.check(context, Math.max(Exact.scale(value), Exact.places(value)));
                context.checkBits(
                        value instanceof DecimalValue
                                ? 0
                                : Exact.fraction(value).bits());
                yield value;
            }
            case LONG, TEXT, BOOLEAN, NULL, TIME, LIST, OBJECT -> value;
        };
    }

    private static double finite(double real, Object subject) {
        if (!Double.isFinite(real)) {
            throw unusable(subject, real + ", which is not a number");
        }
        return real;
    }

    private static EntierException unusable(Object subject, String why) {
        return Errors.of(subject + " is " + why, "ENTIER", "VALUE");
    }

    /** Reads a property of an object that is no map. One that it lacks is an error. */
    public @Nullable Object property(Object bean, String name, Object subject) {
        return bean instanceof BeanCopy copy ? copy.property(name, subject) : getters.read(bean, name, subject);
    }

    @Override
    public Map<String, ?> properties(Object given) {
        if (given instanceof BeanCopy copy) {
            return copy.properties();
        }
        Object bean = Proxies.target(given);
        Map<String, @Nullable Object> properties = new LinkedHashMap<>();
        for (String name : BeanClass.of(bean.getClass()).properties()) {
            properties.put(name, getters.read(bean, name, name));
        }
        return properties;
    }

    @Override
    public @Nullable ListValue elements(ObjectValue object, Context context) {
        if (object.host() instanceof BeanCopy copy) {
            return copy.elements();
        }
        return object.map() == null && HostClass.isIterable(object.host().getClass())
                ? iterated((Iterable<?>) object.host(), className(object.host()), context)
                : null;
    }

    @Override
    public String className(Object bean) {
        return BeanClass.ofObject(bean).simpleName();
    }

    @Override
    public Object serialForm(Value container) {
        return StoredContainer.of(container);
    }
}
