package dev.entier.profile;

import dev.entier.core.program.Node;
import dev.entier.core.program.Site;
import dev.entier.host.HostFunction;
import dev.entier.runtime.business.Access;
import dev.entier.runtime.business.Arithmetic;
import dev.entier.runtime.business.Comparison;
import dev.entier.runtime.business.Prefix;
import dev.entier.runtime.business.Structure;
import dev.entier.runtime.business.library.Builtin;
import dev.entier.runtime.number.Tens;
import dev.entier.runtime.operation.Operation;
import dev.entier.runtime.value.DecimalValue;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/** The shape of each place of a formula, as one generation of its code takes it to be. It never changes. */
public final class Shapes {
    public static final Shapes NONE = new Shapes(new IdentityHashMap<>());

    /** Under a site, a loop, a load, or the name of an input, which is interned. */
    private final IdentityHashMap<Object, Shape> shapes;

    Shapes(IdentityHashMap<Object, Shape> shapes) {
        this.shapes = shapes;
    }

    /** Returns the shapes in which each variable that an operator takes is a number with two places. */
    public static Shapes guessed(List<Node> trees) {
        IdentityHashMap<Object, Shape> shapes = new IdentityHashMap<>();
        for (Node node : Node.all(new Node.Sequence(trees))) {
            Operation operation =
                    node instanceof Node.Apply apply ? apply.site().operation() : null;
            for (Node child : node.children()) {
                if (child instanceof Node.Load load
                        && (operation instanceof Arithmetic
                                || operation instanceof Comparison
                                || operation instanceof Builtin)) {
                    shapes.put(place(load), Shape.of(DecimalValue.of(1, 2, 2)));
                }
            }
        }
        return new Shapes(shapes);
    }

    /** All reads of a variable are one place. A step may have had another value at each of its own. */
    static Object place(Node.Load load) {
        return load.input() >= 0 ? load.name() : load;
    }

    Shape at(Object place) {
        return shapes.getOrDefault(place, Shape.EMPTY);
    }

    public Shape of(Site site) {
        return at(site);
    }

    public Shape of(Node.Load load) {
        return at(place(load));
    }

    /** Returns the shape of a loop's elements. */
    public Shape ofElements(Node.Each each) {
        return at(each);
    }

    /** Tells whether code for some of these values alone could be much quicker. */
    public boolean isCostly() {
        return shapes.entrySet().stream()
                .anyMatch(entry -> isRead(entry.getKey()) && entry.getValue().isCostly());
    }

    /**
     * Tells whether decimals are read that are beyond a word or share no scale in one, or are multiplied on once they
     * are beyond it.
     */
    public boolean outgrowTwoWords() {
        List<Object> broad = shapes.entrySet().stream()
                .filter(entry -> entry.getValue().isBroad())
                .map(Map.Entry::getKey)
                .toList();
        return shapes.entrySet().stream()
                        .anyMatch(entry ->
                                isRead(entry.getKey()) && entry.getValue().hasLongTail())
                || broad.stream()
                        .anyMatch(place -> at(place).hasHuge()
                                || at(place).broadScale() > Tens.MOST
                                || place instanceof String
                                || (place instanceof Site site && site.operation() instanceof Access)
                                || place instanceof Node.Each)
                || broad.stream()
                                .filter(place -> place instanceof Site site && site.operation() == Arithmetic.MULTIPLY)
                                .count()
                        > 1;
    }

    /**
     * Tells whether the code for the others would be as good. Of most operations it asks only how large they get.
     *
     * @param serving whether code for the others has lately taken every call. What it computes on the way may then
     *     differ a little, as it will from one sample to the next, and a broad decimal may be longer.
     */
    public boolean serveAs(Shapes others, boolean serving) {
        return shapes.size() == others.shapes.size()
                && shapes.entrySet().stream().allMatch(entry -> {
                    Shape shape = entry.getValue();
                    Shape other = others.at(entry.getKey());
                    if (isRead(entry.getKey()) && (!serving || isInput(entry.getKey()))) {
                        return shape.servesAs(other);
                    }
                    return (shape.hasHuge() == other.hasHuge() || (serving && shape.hasHuge() && other.isBroad()))
                            && shape.isBroad() == other.isBroad()
                            && shape.kind() == other.kind()
                            && !other.isEmpty()
                            && (!isRead(entry.getKey()) || shape.isCostly() || !other.isCostly());
                });
    }

    /** Tells whether the host gives the values in a place. */
    private static boolean isInput(Object place) {
        return place instanceof String
                || place instanceof Node.Each
                || (place instanceof Site site
                        && (site.operation() instanceof Access || site.operation() instanceof HostFunction));
    }

    /** Tells whether code may read a value in a place, and not compute it from what it has read. */
    static boolean isRead(Object place) {
        return !(place instanceof Site site)
                || !(site.operation() instanceof Arithmetic
                        || site.operation() instanceof Comparison
                        || site.operation() instanceof Prefix
                        || site.operation() == Structure.RESULT);
    }
}
