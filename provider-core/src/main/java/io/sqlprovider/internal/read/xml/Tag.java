package io.sqlprovider.internal.read.xml;

import io.sqlprovider.exception.TypeException;
import io.sqlprovider.internal.base.support.Mistake;
import io.sqlprovider.internal.base.support.Origin;
import io.sqlprovider.internal.base.support.Spelling;
import io.sqlprovider.internal.registry.Variables;
import io.sqlprovider.verify.Finding;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * An element whose attributes are read as values, with variables substituted. A value that cannot be read is reported
 * and counts as absent, so that one pass finds every mistake.
 */
public final class Tag {
    private final XmlNode.Element element;
    private final Variables variables;
    private final ClassNameResolver classes;
    private final Consumer<Mistake> mistakes;

    public Tag(XmlNode.Element element, Variables variables, ClassNameResolver classes, Consumer<Mistake> mistakes) {
        this.element = element;
        this.variables = variables;
        this.classes = classes;
        this.mistakes = mistakes;
    }

    public XmlNode.Element element() {
        return element;
    }

    public String name() {
        return element.name();
    }

    public Origin origin() {
        return element.origin();
    }

    public List<Tag> children() {
        List<Tag> children = new ArrayList<>();
        for (XmlNode.Element child : element.elements()) {
            children.add(new Tag(child, variables, classes, mistakes));
        }
        return children;
    }

    public List<Tag> children(String name) {
        List<Tag> children = children();
        children.removeIf(child -> !child.name().equals(name));
        return children;
    }

    /** The names and values of the {@code <property>} children. */
    public Map<String, String> properties() {
        Map<String, String> properties = new LinkedHashMap<>();
        children("property").forEach(property -> properties.put(property.required("name"), property.required("value")));
        return properties;
    }

    /** An attribute as it is, even when empty. */
    public @Nullable String verbatim(String attribute) {
        String value = element.attribute(attribute);
        return value == null ? null : variables.substitute(value);
    }

    /** An attribute that the grammar requires. */
    public String required(String attribute) {
        return Objects.requireNonNull(verbatim(attribute), attribute);
    }

    /** An attribute, or null when it is absent or blank. */
    public @Nullable String text(String attribute) {
        String value = verbatim(attribute);
        return value == null || value.isBlank() ? null : value;
    }

    public @Nullable Boolean flag(String attribute) {
        String value = oneOf(attribute, List.of("true", "false"));
        return value == null ? null : Boolean.valueOf(value);
    }

    public boolean flag(String attribute, boolean otherwise) {
        return Objects.requireNonNullElse(flag(attribute), otherwise);
    }

    public <E extends Enum<E>> @Nullable E constant(String attribute, Class<E> type) {
        String value = text(attribute);
        if (value == null) {
            return null;
        }
        try {
            return Enum.valueOf(type, value.trim().toUpperCase(Locale.ROOT));
        } catch (IllegalArgumentException unknown) {
            reportChoice(
                    attribute,
                    value,
                    Arrays.stream(type.getEnumConstants()).map(Enum::name).toList());
            return null;
        }
    }

    /** Returns the choice that an attribute names, ignoring case. Returns null if the attribute is absent or wrong. */
    public @Nullable String oneOf(String attribute, List<String> choices) {
        String value = text(attribute);
        if (value == null) {
            return null;
        }
        for (String choice : choices) {
            if (choice.equalsIgnoreCase(value.trim())) {
                return choice;
            }
        }
        reportChoice(attribute, value, choices);
        return null;
    }

    public @Nullable Integer integer(String attribute) {
        return number(attribute, Integer::valueOf);
    }

    public <N extends Number> @Nullable N number(String attribute, Function<String, N> parser) {
        String value = text(attribute);
        try {
            return value == null ? null : parser.apply(value.trim());
        } catch (NumberFormatException e) {
            report(Finding.Kind.SYNTAX, attribute + "=\"" + value + "\" is not a whole number in range.");
            return null;
        }
    }

    public @Nullable Class<?> type(String attribute) {
        return this.<Class<?>>resolve(attribute, classes::resolve);
    }

    /** A class that must be a {@code kind}. */
    public <T> @Nullable Class<? extends T> type(String attribute, Class<T> kind) {
        return this.<Class<? extends T>>resolve(attribute, name -> classes.resolve(name, kind));
    }

    public void report(Finding.Kind kind, String problem) {
        mistakes.accept(new Mistake(kind, origin(), problem));
    }

    private <C> @Nullable C resolve(String attribute, Function<String, C> resolver) {
        String name = text(attribute);
        try {
            return name == null ? null : resolver.apply(name.trim());
        } catch (TypeException unknown) {
            report(Finding.Kind.UNKNOWN_TYPE, "In " + attribute + " of <" + name() + ">: " + unknown.getMessage());
            return null;
        }
    }

    private void reportChoice(String attribute, String value, List<String> choices) {
        report(
                Finding.Kind.SYNTAX,
                "'" + value + "' is no value of " + attribute + " in <" + name() + ">."
                        + Spelling.hint(value, choices));
    }
}
