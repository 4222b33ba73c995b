package io.sqlprovider.internal.compile.expression;

import io.sqlprovider.internal.base.reflect.Accessor;
import io.sqlprovider.internal.base.reflect.BeanType;
import io.sqlprovider.internal.base.support.Spelling;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One use of a property name. It remembers how the last few classes that it met are read. */
final class PropertySite {
    private static final int MAX_REMEMBERED = 5;

    private final String name;
    private final boolean written;

    // The readers found so far, as an immutable linked list. A race at worst looks a property up again.
    private @Nullable Link links;

    PropertySite(String name) {
        this(name, true);
    }

    private PropertySite(String name, boolean written) {
        this.name = name;
        this.written = written;
    }

    /** For {@code bean[name]}, where the name is a value and so stays out of messages. */
    static PropertySite computed(String name) {
        return new PropertySite(name, false);
    }

    String name() {
        return name;
    }

    boolean existsIn(Class<?> type, Frame frame) {
        return reader(type, frame) != null;
    }

    @Nullable
    Object read(Object target, Frame frame) {
        PropertyReader reader = reader(target.getClass(), frame);
        if (reader == null) {
            throw missing("property", target.getClass(), PropertyReader.names(target.getClass()));
        }
        return reader.read(target);
    }

    void write(Object target, @Nullable Object value) {
        if (target instanceof Map<?, ?> map) {
            Elements.put(map, name, value);
            return;
        }
        BeanType bean = BeanType.of(target.getClass());
        Accessor setter = bean.setter(name);
        if (setter == null) {
            throw missing("writable property", target.getClass(), bean.writableNames());
        }
        setter.set(target, Conversion.to(setter.rawType(), value));
    }

    private @Nullable PropertyReader reader(Class<?> type, Frame frame) {
        for (Link link = links; link != null; link = link.next) {
            if (link.owner == type) {
                return link.reader;
            }
        }
        return findReader(type, frame);
    }

    private @Nullable PropertyReader findReader(Class<?> type, Frame frame) {
        PropertyReader reader = PropertyReader.find(type, name);
        if (reader != null && reader.member() instanceof Method method) {
            Sandbox.checkNotProcessControl(method);
            if (frame.sandbox != null) {
                frame.sandbox.checkCall(type, method);
            }
        } else if (reader != null && reader.member() instanceof Field field && frame.sandbox != null) {
            frame.sandbox.checkField(field);
        }
        Link first = links;
        links = first == null || first.length == MAX_REMEMBERED
                ? new Link(type, reader, null, 1)
                : new Link(type, reader, first, first.length + 1);
        return reader;
    }

    private ExpressionFailure missing(String kind, Class<?> type, Set<String> valid) {
        return new ExpressionFailure(
                type.getTypeName() + " has no such " + kind + " {}." + Spelling.hint(name, valid),
                written ? name : null);
    }

    private record Link(
            Class<?> owner,
            @Nullable PropertyReader reader,
            @Nullable Link next,
            int length) {}
}
