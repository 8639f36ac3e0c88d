package dev.entier.profile;

import dev.entier.core.program.Node;
import dev.entier.core.program.Observer;
import dev.entier.core.program.Site;
import dev.entier.host.HostFunction;
import dev.entier.runtime.Place;
import dev.entier.runtime.Value;
import dev.entier.runtime.business.Access;
import dev.entier.runtime.host.HostClass;
import dev.entier.runtime.value.Errors;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Watches the interpreter on some of a formula's calls, and counts what it sees. One thread uses it at a time. */
public final class Profile implements Observer {
    private final IdentityHashMap<Object, Tally> tallies = new IdentityHashMap<>();
    private final List<Class<?>> converted = new ArrayList<>();
    private Shapes assumed = Shapes.NONE;
    private int weight;
    private @Nullable Surprise surprise;

    /** The first thing in a call that the code was not generated for. */
    public record Surprise(Place place, String what) {}

    /** Starts on a call that stands for so many, and in which the code had these shapes. */
    public void start(int calls, Shapes shapes) {
        weight = calls;
        assumed = shapes;
        surprise = null;
        converted.clear();
    }

    public @Nullable Surprise surprise() {
        return surprise;
    }

    @Override
    public void computed(Site site, Value result) {
        see(site, site.place(), result);
    }

    @Override
    public void loaded(Node.Load load, Value value) {
        see(Shapes.place(load), load.place(), value);
    }

    @Override
    public void turned(Node.Each each, Value element) {
        see(each, each.site().place(), element);
    }

    @Override
    public void converted(Class<?> type) {
        if (converted.size() < Byte.SIZE
                && !converted.contains(type)
                && !HostClass.of(type).keepsOrigin()) {
            converted.add(type);
        }
    }

    private void see(Object key, Place place, Value value) {
        Tally tally = tallies.computeIfAbsent(key, absent -> new Tally());
        Consumer<ValueTrait> count = trait -> {
            tally.see(trait, weight);
            Shape shape = assumed.at(key);
            if (surprise == null && (shape.isEmpty() || (Shapes.isRead(key) && !shape.admits(trait)))) {
                String subject = key instanceof Node.Each ? "an element" : Errors.source(place);
                surprise = new Surprise(
                        place,
                        subject + (shape.isEmpty() ? " had not been reached before" : " was " + trait.describe()));
            }
        };
        if (!(key instanceof Site site)
                || site.operation() instanceof Access
                || site.operation() instanceof HostFunction) {
            converted.forEach(type -> count.accept(ValueTrait.converted(type)));
        }
        converted.clear();
        ValueTrait.of(value, count);
    }

    /** Lets what has been seen count for less, and forgets what so many windows in a row have not had. */
    public void endWindow(int memory) {
        tallies.values().forEach(tally -> tally.endWindow(memory));
    }

    /** Returns the shapes to generate code for, given those of the code that there is. */
    public Shapes shapes(Shapes before) {
        IdentityHashMap<Object, Shape> shapes = new IdentityHashMap<>(tallies.size());
        tallies.forEach((place, tally) -> shapes.put(place, tally.shape(before.at(place))));
        return new Shapes(shapes);
    }
}
