package dev.entier.tree;

import dev.entier.core.program.Node;
import dev.entier.core.program.Site;
import dev.entier.core.program.SlotFrame;
import dev.entier.runtime.Dialect;
import dev.entier.runtime.EntierException;
import dev.entier.runtime.Value;
import dev.entier.runtime.business.Access;
import dev.entier.runtime.host.Getters;
import dev.entier.runtime.host.HostReader;
import dev.entier.runtime.host.Lookups;
import dev.entier.runtime.value.JavaNumbers;
import dev.entier.runtime.value.ObjectValue;
import dev.entier.runtime.value.TextValue;
import java.lang.invoke.MethodHandle;
import java.lang.ref.WeakReference;
import java.math.BigDecimal;
import java.util.HashMap;
import org.jspecify.annotations.Nullable;

/** A node that finds one of the host's objects, and converts it only if it must. */
abstract class HostNode extends TreeNode {
    /** Returns the object, which {@link #convert} takes. */
    abstract @Nullable Object find(SlotFrame frame);

    abstract Value convert(SlotFrame frame, @Nullable Object found);

    @Override
    final Value value(SlotFrame frame) {
        return convert(frame, find(frame));
    }

    @Override
    long digits(SlotFrame frame) {
        return digits(frame, find(frame));
    }

    final long digits(SlotFrame frame, @Nullable Object found) {
        if (found instanceof Integer whole) {
            return decimal(frame, whole, 0, 0);
        } else if (found instanceof Long whole && whole != NONE) {
            return decimal(frame, whole, 0, 0);
        } else if (found instanceof BigDecimal number
                && number.scale() >= 0
                && number.scale() <= JavaNumbers.MOST_UNPADDED
                && frame.dialect() == Dialect.BUSINESS) {
            long digits = JavaNumbers.digits(number);
            if (digits != NONE) {
                return decimal(frame, digits, number.scale(), number.scale());
            }
        }
        return unbox(frame, convert(frame, found));
    }

    /** A variable that one evaluation reads at most once, so that it needs no slot. */
    static final class Variable extends HostNode {
        private final int input;
        private final String name;
        private final Node.Load load;

        Variable(Node.Load load) {
            this.input = load.input();
            this.name = load.name();
            this.load = load;
        }

        @Override
        @Nullable
        Object find(SlotFrame frame) {
            try {
                Object found = frame.fetch(input, name);
                return found != null ? found : frame.findNull(load);
            } catch (EntierException e) {
                throw e.at(load.place());
            }
        }

        @Override
        Value convert(SlotFrame frame, @Nullable Object found) {
            return frame.convert(load, found);
        }
    }

    /** A name in a map or a bean. */
    static final class Member extends HostNode {
        private final Site site;
        private final TreeNode container;
        private final TextValue key;

        /** Threads may race on this. */
        private @Nullable Getter latest;

        /** Weak, so that a formula pins no class that it was given. The handle lives as long as its class. */
        private record Getter(WeakReference<Class<?>> type, WeakReference<MethodHandle> handle) {}

        Member(Site site, TreeNode container, TextValue key) {
            this.site = site;
            this.container = container;
            this.key = key;
        }

        @Override
        @Nullable
        Object find(SlotFrame frame) {
            if (!(container instanceof HostNode host)) {
                return findIn(frame, container.value(frame));
            }
            Object object = host.find(frame);
            Getter known = latest;
            if (object instanceof HashMap<?, ?> map) {
                Object found = map.get(key.text());
                if (found != null) {
                    return found;
                }
            } else if (object != null && known != null && known.type.get() == object.getClass()) {
                MethodHandle getter = known.handle.get();
                if (getter != null) {
                    return get(frame, host, getter, object);
                }
            }
            Value value = host.convert(frame, object);
            Object found = findIn(frame, value);
            if (known == null
                    && value instanceof ObjectValue read
                    && read.host() == object
                    && read.map() == null
                    && !(object instanceof Value)) {
                remember(object.getClass());
            }
            return found;
        }

        private void remember(Class<?> type) {
            MethodHandle getter = Getters.PUBLIC.generalIfAny(type, key.text());
            latest = new Getter(new WeakReference<>(getter == null ? null : type), new WeakReference<>(getter));
        }

        private @Nullable Object get(SlotFrame frame, HostNode host, MethodHandle getter, Object bean) {
            try {
                return getter.invokeExact(bean);
            } catch (Error e) {
                throw e;
            } catch (Throwable e) {
                throw site.locate(Getters.failure(site.operation(), e), host.convert(frame, bean), key);
            }
        }

        /** What was made with another reader is converted by that, and at once. */
        private @Nullable Object findIn(SlotFrame frame, Value object) {
            Access access = (Access) site.operation();
            if (object.isNull() || (object instanceof ObjectValue read && read.reader() != frame.reader())) {
                return site.apply(frame, object, key);
            }
            try {
                Object found = access.find(frame, object, key);
                return found == Lookups.MISSING ? null : found;
            } catch (EntierException e) {
                throw site.locate(e, object, key);
            }
        }

        @Override
        Value convert(SlotFrame frame, @Nullable Object found) {
            try {
                return HostReader.of(frame).read(found, site.operation(), frame);
            } catch (EntierException e) {
                throw e.at(site.place());
            }
        }
    }
}
