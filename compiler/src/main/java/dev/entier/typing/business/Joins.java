package dev.entier.typing.business;

import dev.entier.ir.Facts;
import dev.entier.ir.Fork;
import dev.entier.ir.Graph;
import dev.entier.ir.Term;
import dev.entier.profile.Shape;
import dev.entier.runtime.Value;
import dev.entier.runtime.number.Wide;
import dev.entier.runtime.value.BusinessKind;
import dev.entier.typing.business.Datum.Boxed;
import dev.entier.typing.business.Datum.Broad;
import dev.entier.typing.business.Datum.Estimated;
import dev.entier.typing.business.Datum.Known;
import dev.entier.typing.business.Datum.Plain;
import dev.entier.typing.business.Datum.Ratio;
import dev.entier.typing.business.Datum.Real;
import dev.entier.typing.business.Datum.Truth;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Chooses between data. Two that are held alike stay so, and any others are boxed. */
final class Joins {
    private final Graph graph;
    private final Data data;
    private final Ratios ratios;
    private final BroadRules broads;

    Joins(Graph graph, Data data, Ratios ratios, BroadRules broads) {
        this.broads = broads;
        this.graph = graph;
        this.data = data;
        this.ratios = ratios;
    }

    /** Adds a branch on 0 or 1, and returns the datum of the arm that ran. */
    Datum choose(Term condition, Supplier<Datum> then, Supplier<Datum> otherwise) {
        Value known = condition.constant();
        if (known != null) {
            return (known.toBoolean() ? then : otherwise).get();
        }
        Fork fork = new Fork(graph, condition);
        Datum a = fork.in(true, () -> arm(condition, true, then)).orElse(null);
        Datum b = fork.in(false, () -> arm(condition, false, otherwise)).orElse(null);
        if (a != null && b != null) {
            return join(fork, a, b);
        }
        if (a == null && b == null) {
            throw new Unreached();
        }
        return a != null ? join(fork, a, standIn(a)) : join(fork, standIn(Objects.requireNonNull(b)), b);
    }

    private Optional<Datum> arm(Term condition, boolean truth, Supplier<Datum> arm) {
        new Facts(graph).assume(condition, truth);
        return reach(() -> {
            Datum datum = arm.get();
            return datum instanceof Known known ? data.unpack(known) : datum;
        });
    }

    /** Types code, which gives up where it has never run. */
    Optional<Datum> reach(Supplier<Datum> code) {
        try {
            return Optional.of(code.get());
        } catch (Unreached e) {
            graph.guard(graph.constant(0));
            return Optional.empty();
        }
    }

    /** Returns constants to take the place of a datum in an arm that never ends. */
    private Datum standIn(Datum datum) {
        if (datum instanceof Ratio ratio) {
            Term places = ratio.places().constant() != null ? ratio.places() : graph.constant(0);
            return new Ratio(graph.constant(0), null, ratio.scale(), places);
        } else if (datum instanceof Plain plain) {
            return new Plain(
                    plain.kind(),
                    graph.nothing(),
                    false,
                    plain.shape(),
                    plain.subject(),
                    plain.boxed() == null ? null : graph.nothing());
        } else if (datum instanceof Boxed boxed) {
            return new Boxed(graph.nothing(), boxed.shape());
        } else if (datum instanceof Broad broad) {
            return new Broad(
                    graph.nothing(),
                    broad.divisor() == null ? null : graph.nothing(),
                    broad.scale(),
                    graph.constant(0));
        } else if (datum instanceof Estimated estimated) {
            return new Estimated(graph.nothing(), estimated.bits());
        }
        return datum instanceof Real
                ? new Real(graph.constant(Value.of(0.0)))
                : datum instanceof Truth ? new Truth(graph.constant(0)) : datum;
    }

    private Datum join(Fork fork, Datum first, Datum second) {
        if (first instanceof Ratio a && second instanceof Ratio b) {
            int scale = Math.max(a.scale(), b.scale());
            Term numerator =
                    fork.join(fork.in(true, () -> ratios.at(a, scale)), fork.in(false, () -> ratios.at(b, scale)));
            Term denominator = a.denominator() == null && b.denominator() == null
                    ? null
                    : fork.join(denominator(a), denominator(b));
            return new Ratio(numerator, denominator, scale, fork.join(a.places(), b.places()));
        } else if (first instanceof Estimated a && second instanceof Estimated b) {
            return new Estimated(fork.join(a.estimate(), b.estimate()), Math.max(a.bits(), b.bits()));
        } else if ((first instanceof Broad || second instanceof Broad) && isExact(first) && isExact(second)) {
            return join(
                    fork,
                    fork.in(true, () -> Objects.requireNonNull(broads.of(first))),
                    fork.in(false, () -> Objects.requireNonNull(broads.of(second))));
        } else if (first instanceof Truth a && second instanceof Truth b) {
            return new Truth(fork.join(a.term(), b.term()));
        } else if (first instanceof Real a && second instanceof Real b) {
            return new Real(fork.join(a.term(), b.term()));
        } else if (first instanceof Known a && second instanceof Known b && a.value() == b.value()) {
            return first;
        }
        Shape shape = Data.shape(first).union(Data.shape(second));
        Plain a = plain(first, second);
        Plain b = plain(second, first);
        boolean oneClass = shape.kind() != BusinessKind.OBJECT
                || shape.isAlwaysMap()
                || !shape.beanClasses().isEmpty();
        if (a != null && b != null && a.kind() == b.kind() && oneClass) {
            Term boxed = a.boxed() == null || b.boxed() == null ? null : fork.join(a.boxed(), b.boxed());
            return new Plain(
                    a.kind(),
                    fork.join(a.term(), b.term()),
                    a.nullable() || b.nullable(),
                    shape,
                    a.subject().equals(b.subject()) ? a.subject() : "",
                    boxed);
        }
        Term value = fork.join(fork.in(true, () -> data.box(first)), fork.in(false, () -> data.box(second)));
        return shape.isEmpty() || first instanceof Boxed || second instanceof Boxed
                ? new Boxed(value, shape)
                : data.ofValue(value, shape);
    }

    private static boolean isExact(Datum datum) {
        return datum instanceof Ratio || datum instanceof Broad;
    }

    private Broad join(Fork fork, Broad a, Broad b) {
        int scale = Math.max(a.scale(), b.scale());
        Term one = graph.object(Wide.of(1));
        Term divisor = a.divisor() == null && b.divisor() == null
                ? null
                : fork.join(Objects.requireNonNullElse(a.divisor(), one), Objects.requireNonNullElse(b.divisor(), one));
        return new Broad(
                fork.join(fork.in(true, () -> broads.at(a, scale)), fork.in(false, () -> broads.at(b, scale))),
                divisor,
                scale,
                fork.join(a.places(), b.places()));
    }

    private Term denominator(Ratio ratio) {
        return ratio.denominator() == null ? graph.constant(1) : ratio.denominator();
    }

    /** Returns a datum as a plain object. A null is one of the other datum's kind. */
    private @Nullable Plain plain(Datum datum, Datum other) {
        if (datum instanceof Known known && known.value().isNull() && other instanceof Plain like) {
            return new Plain(
                    like.kind(), graph.nothing(), true, like.shape(), like.subject(), graph.object(known.value()));
        }
        return datum instanceof Plain plain ? plain : null;
    }
}
