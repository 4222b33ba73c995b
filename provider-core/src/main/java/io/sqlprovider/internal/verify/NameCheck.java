package io.sqlprovider.internal.verify;

import io.sqlprovider.internal.base.reflect.Accessor;
import io.sqlprovider.internal.base.reflect.BeanType;
import io.sqlprovider.internal.base.reflect.Generics;
import io.sqlprovider.internal.base.reflect.PropertyPath;
import io.sqlprovider.internal.base.support.Origin;
import io.sqlprovider.internal.base.support.Spelling;
import io.sqlprovider.internal.base.value.JsonMarks;
import io.sqlprovider.internal.compile.expression.Analysis;
import io.sqlprovider.internal.compile.expression.Expression;
import io.sqlprovider.internal.read.definition.ParameterDefinition;
import io.sqlprovider.internal.registry.Settings;
import io.sqlprovider.sql.ParameterMode;
import io.sqlprovider.verify.Finding.Kind;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks the names in placeholders and expressions against the declared types of the arguments and variables. */
final class NameCheck {
    private static final String GUARDED = "A call that gets this far fails.";

    private final Arguments arguments;
    private final Settings settings;
    private final Map<String, Type> variables = new HashMap<>();
    private final List<Problem> problems = new ArrayList<>(0);

    NameCheck(Arguments arguments, Settings settings) {
        this.settings = settings;
        this.arguments = arguments;
    }

    /** Whether a class is one such as {@code Serializable}, which tells nothing of an object's properties. */
    static boolean hasUnknownProperties(Class<?> type) {
        return type.getName().startsWith("java.") && !Modifier.isFinal(type.getModifiers());
    }

    static Problem unknownProperty(Class<?> owner, String name, String advice, Origin origin) {
        return unknownProperty(owner, name, advice, origin, Modifier.isFinal(owner.getModifiers()));
    }

    private static Problem unknownProperty(Class<?> owner, String name, String advice, Origin origin, boolean closed) {
        return new Problem(
                Kind.UNKNOWN_PROPERTY,
                origin,
                name,
                owner.getTypeName() + " has no property '" + name + "'." + advice,
                closed,
                Spelling.isSlip(name, BeanType.of(owner).readableNames()));
    }

    List<Problem> problems() {
        return problems;
    }

    /** Declares a variable, and returns the type that its name had as one. */
    @Nullable
    Type declare(String name, Type type) {
        return variables.put(name, type);
    }

    private @Nullable Type typeOf(String name) {
        Type variable = variables.get(name);
        if (variable != null) {
            return variable;
        }
        return switch (name) {
            case "_parameter" -> arguments.whole();
            case "_databaseId" -> String.class;
            default -> arguments.typeOf(name);
        };
    }

    /** {@code reached} says whether every call gets here. */
    void checkPlaceholder(ParseCache.Binding binding, Origin origin, boolean reached) {
        PropertyPath path = binding.path();
        String first = path.name(0);
        if (binding.definition().mode() == ParameterMode.OUT
                || path.isIndex(0)
                || (arguments.bindsWhole(binding.definition()) && !variables.containsKey(first))) {
            return;
        }
        Type type = typeOf(first);
        Problem problem = type == null ? arguments.unknown(first, origin) : follow(type, binding, origin);
        if (problem != null) {
            add("#{" + path + "}", problem, reached);
        }
    }

    private @Nullable Problem follow(Type start, ParseCache.Binding binding, Origin origin) {
        PropertyPath path = binding.path();
        Type type = start;
        Accessor last = null;
        for (int step = 1; step < path.length(); step++) {
            Class<?> owner = Generics.raw(type);
            if (path.isIndex(step)) {
                type = Map.class.isAssignableFrom(owner) ? Object.class : Generics.element(type);
                continue;
            }
            if (Map.class.isAssignableFrom(owner) || hasUnknownProperties(owner)) {
                return null;
            }
            BeanType bean = BeanType.of(Generics.boxed(owner));
            Accessor getter = bean.getter(path.name(step));
            if (getter == null) {
                return unknownProperty(
                        owner, path.name(step), Spelling.hint(path.name(step), bean.readableNames()), origin);
            }
            type = getter.typeIn(type);
            last = getter;
        }
        if (!isUnbindableCollection(type, binding.definition())
                || (last != null ? JsonMarks.on(last) : arguments.isJson(path.name(0)))) {
            return null;
        }
        return new Problem(
                Kind.COLLECTION_IN_PLACEHOLDER,
                origin,
                path.toString(),
                "One placeholder cannot take a " + Generics.raw(type).getSimpleName()
                        + ". Write a <foreach> over it or a placeholder for each element, or name a type handler.",
                false);
    }

    private boolean isUnbindableCollection(Type type, ParameterDefinition placeholder) {
        Class<?> raw = Generics.raw(type);
        // A handler is chosen by the class of the value, so one for a usual implementation will do.
        return Collection.class.isAssignableFrom(raw)
                && placeholder.typeHandler() == null
                && placeholder.jdbcType() == null
                && placeholder.javaType() == null
                && Stream.of(type, raw, ArrayList.class, HashSet.class)
                        .noneMatch(settings.typeHandlers()::hasTypeHandler);
    }

    /** Whether an expression, whose value is of {@code type}, may give text that came from an argument. */
    boolean mayGiveArgumentText(Expression expression, Type type) {
        return mayBeText(type)
                && expression.rootNames().stream()
                        .anyMatch(name -> !name.equals("_databaseId") && mayBeText(typeOf(name)));
    }

    private static boolean mayBeText(@Nullable Type type) {
        if (type == null) {
            return false;
        }
        Class<?> raw = Generics.boxed(Generics.raw(type));
        return !Number.class.isAssignableFrom(raw) && raw != Boolean.class && !raw.isEnum();
    }

    /** Returns the type of the expression's value. */
    Type checkExpression(Expression expression, String text, Origin origin, boolean reached) {
        for (String assigned : expression.assignedNames()) {
            declare(assigned, Object.class);
        }
        Analysis analysis = expression.analyze(this::typeOf);
        boolean known = true;
        for (String name : expression.rootNames()) {
            known &= typeOf(name) != null;
        }
        if (known && analysis.remarks().isEmpty()) {
            return analysis.type();
        }

        Set<String> alwaysRead = new HashSet<>();
        List<Analysis.Remark> unguarded = expression
                .analyzeUnguarded(name -> {
                    alwaysRead.add(name);
                    return typeOf(name);
                })
                .remarks();
        String quoted = '"' + text.strip() + '"';
        for (String name : expression.rootNames()) {
            if (typeOf(name) == null) {
                add(quoted, arguments.unknown(name, origin), reached && alwaysRead.contains(name));
            }
        }
        for (Analysis.Remark remark : analysis.remarks()) {
            Problem problem = word(remark, origin);
            if (problem != null) {
                add(quoted, problem, reached && unguarded.contains(remark));
            }
        }
        return analysis.type();
    }

    private static @Nullable Problem word(Analysis.Remark remark, Origin origin) {
        if (remark instanceof Analysis.UnknownProperty unknown) {
            return !unknown.closed()
                            && hasUnknownProperties(unknown.owner())
                            && !Spelling.resemblesAny(unknown.name(), unknown.validNames())
                    ? null
                    : unknownProperty(
                            unknown.owner(),
                            unknown.name(),
                            Spelling.hint(unknown.name(), unknown.validNames()),
                            origin,
                            unknown.closed());
        } else if (remark instanceof Analysis.UnknownMethod unknown) {
            String advice = unknown.validNames().contains(unknown.name())
                    ? " that takes " + unknown.arguments() + " arguments."
                    : "." + Spelling.hint(unknown.name(), unknown.validNames());
            return new Problem(
                    Kind.UNKNOWN_METHOD,
                    origin,
                    unknown.name(),
                    unknown.owner().getTypeName() + " has no method '" + unknown.name() + "'" + advice,
                    unknown.closed(),
                    Spelling.isSlip(unknown.name(), unknown.validNames()));
        } else if (remark instanceof Analysis.UnknownClass unknown) {
            return Problem.error(
                    Kind.UNKNOWN_TYPE,
                    origin,
                    "There is no class called '" + unknown.name() + "'. Give its full name.");
        } else if (remark instanceof Analysis.NumberComparedWithEmptyString number) {
            return Problem.warning(
                    Kind.NUMBER_COMPARED_WITH_EMPTY_STRING,
                    origin,
                    number.operand() + " is a number, and 0 equals ''. Compare it with null only.");
        }
        Analysis.StringComparedWithDigit string = (Analysis.StringComparedWithDigit) remark;
        return Problem.warning(
                Kind.STRING_COMPARED_WITH_DIGIT,
                origin,
                string.operand() + " is a string, and '" + string.digit()
                        + "' is a character that counts as the number " + (int) string.digit() + ". Write \""
                        + string.digit() + "\" or '" + string.digit() + "'.toString().");
    }

    private void add(String where, Problem problem, boolean reached) {
        Problem placed = problem.within(where);
        problems.add(reached ? placed : placed.excused(GUARDED));
    }
}
