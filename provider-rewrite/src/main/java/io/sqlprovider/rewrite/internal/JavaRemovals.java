package io.sqlprovider.rewrite.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.openrewrite.internal.ListUtils;
import org.openrewrite.java.JavaIsoVisitor;
import org.openrewrite.java.tree.Expression;
import org.openrewrite.java.tree.J;
import org.openrewrite.java.tree.Space;
import org.openrewrite.java.tree.Statement;

/** Removes the Java code that only configured what we do not have, and supertypes that would appear twice. */
final class JavaRemovals extends JavaIsoVisitor<JavaNames> {
    @Override
    public J.Block visitBlock(J.Block block, JavaNames names) {
        return super.visitBlock(JavaGaps.without(block, statement -> isDropped(statement, names)), names);
    }

    private static boolean isDropped(Statement statement, JavaNames names) {
        if (statement instanceof J.Block initializer
                && !initializer.getStatements().isEmpty()) {
            return initializer.getStatements().stream().allMatch(inner -> isDropped(inner, names));
        }
        if (!(statement instanceof J.MethodInvocation call) || call.getSelect() instanceof J.NewClass) {
            return false;
        }
        Outcome outcome = names.table().ofCall(call);
        return (outcome != null && outcome.is(Outcome.Kind.DROP)) || DialectAliases.isNeedless(call, names);
    }

    /** Our {@code Configuration} is its own registry of mappers. */
    @Override
    public J.MethodInvocation visitMethodInvocation(J.MethodInvocation invocation, JavaNames names) {
        J.MethodInvocation call = super.visitMethodInvocation(invocation, names);
        return call.getSelect() instanceof J.MethodInvocation registry
                        && registry.getSimpleName().equals("getMapperRegistry")
                        && names.table().ofCall(registry) != null
                        && Set.of("addMapper", "addMappers", "hasMapper").contains(call.getSimpleName())
                ? call.withSelect(registry.getSelect())
                : call;
    }

    @Override
    public J.ClassDeclaration visitClassDeclaration(J.ClassDeclaration declaration, JavaNames names) {
        J.ClassDeclaration type = super.visitClassDeclaration(declaration, names);
        Set<String> supertypes = new HashSet<>();
        type = type.withImplements(ListUtils.map(type.getImplements(), supertype -> {
            String peer = names.peer(supertype);
            boolean repeated = names.is(supertype, Outcome.Kind.RENAME)
                    && !supertypes.add(
                            names.outcome(Objects.requireNonNull(peer)).value());
            return repeated ? null : supertype;
        }));
        return withoutDroppedAnnotations(type, names);
    }

    private static J.ClassDeclaration withoutDroppedAnnotations(J.ClassDeclaration type, JavaNames names) {
        List<J.Annotation> before = type.getLeadingAnnotations();
        List<J.Annotation> after =
                ListUtils.map(before, a -> names.is(a.getAnnotationType(), Outcome.Kind.DROP) ? null : a);
        J.ClassDeclaration result = type.withLeadingAnnotations(after);
        if (before.isEmpty() || after.contains(before.get(0))) {
            return result;
        }
        // What followed the first annotation takes its place.
        if (!after.isEmpty()) {
            return result.withLeadingAnnotations(startingWith(after, Space.EMPTY));
        }
        if (!type.getModifiers().isEmpty()) {
            return result.withModifiers(startingWith(type.getModifiers(), Space.EMPTY));
        }
        J.ClassDeclaration.Kind kind = result.getPadding().getKind();
        return result.getPadding().withKind(kind.withPrefix(kind.getPrefix().withWhitespace("")));
    }

    /** Drops the key type of {@code IdListMapper<T, PK>}: all our mappers take the entity alone. */
    @Override
    public J.ParameterizedType visitParameterizedType(J.ParameterizedType generic, JavaNames names) {
        J.ParameterizedType type = super.visitParameterizedType(generic, names);
        String peer = names.peer(type);
        List<Expression> arguments = type.getTypeParameters();
        return peer != null && peer.endsWith("IdListMapper") && arguments != null
                ? type.withTypeParameters(List.of(arguments.get(0)))
                : type;
    }

    /** Drops the likes of {@code exclude = PageHelperAutoConfiguration.class}. */
    @Override
    public J.Annotation visitAnnotation(J.Annotation annotation, JavaNames names) {
        return withArguments(
                annotation, ListUtils.map(annotation.getArguments(), argument -> withoutDropped(argument, names)));
    }

    static J.Annotation withArguments(J.Annotation annotation, @Nullable List<Expression> arguments) {
        List<Expression> before = annotation.getArguments();
        if (before == null || arguments == null || arguments == before) {
            return annotation;
        }
        return annotation.withArguments(
                arguments.isEmpty()
                        ? null
                        : startingWith(arguments, before.get(0).getPrefix()));
    }

    private static @Nullable Expression withoutDropped(Expression value, JavaNames names) {
        if (value instanceof J.Assignment attribute && attribute.getVariable() instanceof J.Identifier) {
            Expression rest = withoutDropped(attribute.getAssignment(), names);
            return rest == null ? null : attribute.withAssignment(rest);
        }
        if (value instanceof J.NewArray array && array.getInitializer() != null) {
            List<Expression> rest = ListUtils.map(array.getInitializer(), element -> withoutDropped(element, names));
            if (rest == array.getInitializer()) {
                return array;
            }
            return rest.isEmpty()
                    ? null
                    : array.withInitializer(
                            startingWith(rest, array.getInitializer().get(0).getPrefix()));
        }
        return value instanceof J.FieldAccess literal && names.is(literal.getTarget(), Outcome.Kind.DROP)
                ? null
                : value;
    }

    /** Gives the first tree the white space of the one that was first before. */
    private static <T extends J> List<T> startingWith(List<T> trees, Space space) {
        List<T> result = new ArrayList<>(trees);
        T first = trees.get(0);
        result.set(0, first.withPrefix(first.getPrefix().withWhitespace(space.getWhitespace())));
        return result;
    }
}
