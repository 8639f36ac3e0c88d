package dev.entier.typing.business;

import dev.entier.ir.Graph;
import dev.entier.ir.Intrinsic;
import dev.entier.ir.Opcode;
import dev.entier.ir.Term;
import dev.entier.kernel.Decimals;
import dev.entier.kernel.Wides;
import dev.entier.runtime.Value;
import dev.entier.runtime.host.JavaType;
import dev.entier.runtime.number.Wide;
import dev.entier.runtime.value.BusinessKind;
import dev.entier.runtime.value.Context;
import dev.entier.typing.business.Datum.Broad;
import dev.entier.typing.business.Datum.Known;
import dev.entier.typing.business.Datum.Plain;
import dev.entier.typing.business.Datum.Ratio;
import dev.entier.typing.business.Datum.Truth;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Converts data to the Java types that the host declares, without a value in between where that is plain. */
final class JavaObjects {
    private static final Intrinsic DECIMAL =
            Intrinsic.of(Decimals.class, "toBigDecimal", BigDecimal.class, long.class, int.class, int.class);
    private static final Intrinsic CONVERT =
            Intrinsic.method(JavaType.class, "convert", Object.class, Value.class, Context.class);

    private final Graph graph;
    private final Data data;
    private final Ratios ratios;

    JavaObjects(Rules rules) {
        this.graph = rules.graph();
        this.data = rules.data();
        this.ratios = rules.ratios();
    }

    /** Returns a word or a double for a type that {@link Data#isCarried is carried}, and otherwise an object. */
    Term convert(Datum given, JavaType type) {
        Datum datum = given instanceof Known known ? data.unpack(known) : given;
        Term direct = directly(type.erasure().isPrimitive() ? data.operand(datum) : datum, type);
        if (direct != null) {
            return direct;
        }
        Term object = graph.perform(CONVERT, graph.object(type), data.box(datum), data.frame());
        Class<?> wanted = type.erasure();
        return Data.isCarried(wanted)
                ? graph.invoke(
                        Intrinsic.method(
                                wanted == boolean.class ? Boolean.class : Number.class,
                                wanted.getName() + "Value",
                                wanted),
                        object)
                : object;
    }

    private @Nullable Term directly(Datum datum, JavaType type) {
        Class<?> wanted = type.erasure();
        if (datum instanceof Truth truth) {
            return wanted == boolean.class ? truth.term() : null;
        } else if (wanted == double.class && NumberRules.isNumber(datum)) {
            return ratios.real(datum);
        } else if (datum instanceof Plain plain) {
            return plain.kind() != BusinessKind.NUMBER && plain.kind() == Data.PLAIN_KINDS.get(wanted)
                    ? plain.term()
                    : null;
        }
        if (datum instanceof Broad broad) {
            return wanted != BigDecimal.class || broad.divisor() != null
                    ? null
                    : graph.invoke(
                            Intrinsic.of(
                                    Wides.class, "toBigDecimal", BigDecimal.class, Wide.class, int.class, int.class),
                            broad.digits(),
                            graph.constant(broad.scale()),
                            broad.places());
        }
        if (!(datum instanceof Ratio number)) {
            return null;
        } else if (wanted == long.class) {
            return ratios.exactlyAt(number, 0);
        } else if (wanted == int.class) {
            return ratios.toInt(number);
        } else if (wanted == BigDecimal.class
                && number.denominator() != null
                && graph.context().limits().maxIntegerBits() >= Wide.BITS) {
            return graph.invoke(
                    Intrinsic.of(
                            Decimals.class,
                            "toBigDecimal",
                            BigDecimal.class,
                            long.class,
                            long.class,
                            int.class,
                            int.class),
                    number.numerator(),
                    number.denominator(),
                    graph.constant(number.scale()),
                    number.places());
        }
        return wanted == BigDecimal.class
                        && number.denominator() == null
                        && number.numerator().opcode() != Opcode.NARROW
                ? graph.invoke(DECIMAL, number.numerator(), graph.constant(number.scale()), number.places())
                : null;
    }
}
