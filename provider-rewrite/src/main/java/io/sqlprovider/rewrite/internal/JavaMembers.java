package io.sqlprovider.rewrite.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.openrewrite.Tree;
import org.openrewrite.internal.ListUtils;
import org.openrewrite.java.JavaVisitor;
import org.openrewrite.java.tree.Expression;
import org.openrewrite.java.tree.Flag;
import org.openrewrite.java.tree.J;
import org.openrewrite.java.tree.JContainer;
import org.openrewrite.java.tree.JRightPadded;
import org.openrewrite.java.tree.JavaType;
import org.openrewrite.java.tree.Space;
import org.openrewrite.java.tree.TypeTree;
import org.openrewrite.marker.Markers;

/**
 * Renames members, and turns the calls that a table redirects into calls of our static methods. A use that has no such
 * form, such as {@code super.m()}, stays as it is, and {@link JavaStep} marks it.
 */
final class JavaMembers extends JavaVisitor<JavaNames> {
    private final Set<String> imports = new TreeSet<>();

    /** The classes of ours that the new calls name by their simple names. */
    Set<String> imports() {
        return imports;
    }

    @Override
    public J visitImport(J.Import anImport, JavaNames names) {
        return anImport;
    }

    @Override
    public J visitFieldAccess(J.FieldAccess access, JavaNames names) {
        String outer = names.peer(access.getTarget());
        String moved = outer == null ? null : names.table().ofNested(outer, access.getSimpleName());
        return moved == null
                ? super.visitFieldAccess(access, names)
                : className(moved, names).withPrefix(access.getPrefix());
    }

    @Override
    public J visitMethodInvocation(J.MethodInvocation invocation, JavaNames names) {
        J.MethodInvocation call = (J.MethodInvocation) super.visitMethodInvocation(invocation, names);
        JavaType.Method method = call.getMethodType();
        Outcome outcome = names.table().ofCall(call);
        if (method == null || outcome == null) {
            return call;
        }
        if (outcome.is(Outcome.Kind.RENAME)) {
            return call.withName(call.getName().withSimpleName(outcome.value()));
        }
        if (!outcome.is(Outcome.Kind.CALL) || JavaNames.dotted(call.getSelect()).equals("super")) {
            return call;
        }
        List<Expression> arguments = call.getArguments();
        if (!method.hasFlags(Flag.Static)) {
            arguments = prepend(call.getSelect() == null ? identifier("this") : call.getSelect(), arguments);
        }
        return staticCall(outcome.value(), call.getPrefix(), arguments, names);
    }

    @Override
    public J visitNewClass(J.NewClass newClass, JavaNames names) {
        J.NewClass creation = (J.NewClass) super.visitNewClass(newClass, names);
        Outcome outcome = names.ofConstructor(creation);
        return outcome != null && outcome.is(Outcome.Kind.CALL) && creation.getBody() == null
                ? staticCall(outcome.value(), creation.getPrefix(), creation.getArguments(), names)
                : creation;
    }

    @Override
    public J visitMemberReference(J.MemberReference memberReference, JavaNames names) {
        J.MemberReference reference = (J.MemberReference) super.visitMemberReference(memberReference, names);
        Outcome outcome = names.ofReference(reference);
        if (outcome != null && outcome.is(Outcome.Kind.RENAME)) {
            return reference.withReference(reference.getReference().withSimpleName(outcome.value()));
        }
        if (outcome == null || !outcome.is(Outcome.Kind.CALL) || names.peer(reference.getContaining()) == null) {
            return reference;
        }
        return reference
                .withContaining(className(Tables.parent(outcome.value()), names))
                .withReference(identifier(Tables.simpleName(outcome.value())))
                .withMethodType(null);
    }

    @Override
    public J visitMethodDeclaration(J.MethodDeclaration declaration, JavaNames names) {
        J.MethodDeclaration method = (J.MethodDeclaration) super.visitMethodDeclaration(declaration, names);
        Outcome outcome = names.table().ofMethod(method.getMethodType());
        return outcome != null && outcome.is(Outcome.Kind.RENAME)
                ? method.withName(method.getName().withSimpleName(outcome.value()))
                : method;
    }

    @Override
    public J visitIdentifier(J.Identifier name, JavaNames names) {
        String owner = JavaNames.ownerOfField(name);
        Outcome outcome = owner == null ? null : names.table().ofField(owner, name.getSimpleName());
        return outcome != null && outcome.is(Outcome.Kind.RENAME) ? name.withSimpleName(outcome.value()) : name;
    }

    /** Returns a method with {@code @Override} on a line of its own, unless it has the annotation already. */
    static J.MethodDeclaration withOverride(J.MethodDeclaration method, String newline) {
        List<J.Annotation> annotations = new ArrayList<>(method.getLeadingAnnotations());
        if (annotations.stream().anyMatch(other -> other.getSimpleName().equals("Override"))) {
            return method;
        }
        Space line = Space.format(newline + Lines.indent(method.getPrefix().getLastWhitespace()));
        Space prefix = annotations.isEmpty() ? Space.EMPTY : line;
        // A method that overrides a public or protected one has a modifier, unless it is an interface's.
        J.MethodDeclaration spaced = !annotations.isEmpty()
                ? method
                : method.getModifiers().isEmpty()
                        ? method.withReturnTypeExpression(Objects.requireNonNull(method.getReturnTypeExpression())
                                .withPrefix(line))
                        : method.withModifiers(ListUtils.map(
                                method.getModifiers(),
                                (index, modifier) -> index == 0 ? modifier.withPrefix(line) : modifier));
        annotations.add(new J.Annotation(Tree.randomId(), prefix, Markers.EMPTY, identifier("Override"), null));
        return spaced.withLeadingAnnotations(annotations);
    }

    private J.MethodInvocation staticCall(String method, Space prefix, List<Expression> arguments, JavaNames names) {
        return new J.MethodInvocation(
                Tree.randomId(),
                prefix,
                Markers.EMPTY,
                JRightPadded.build(className(Tables.parent(method), names)),
                null,
                identifier(Tables.simpleName(method)),
                JContainer.build(arguments.stream().map(JRightPadded::build).toList()),
                null);
    }

    private Expression className(String name, JavaNames names) {
        boolean clashes = imports.stream()
                .anyMatch(
                        other -> !other.equals(name) && Tables.simpleName(other).equals(Tables.simpleName(name)));
        if (clashes || !names.canImport(name)) {
            return TypeTree.<J.FieldAccess>build(name);
        }
        imports.add(name);
        return identifier(Tables.simpleName(name));
    }

    private static List<Expression> prepend(Expression receiver, List<Expression> arguments) {
        List<Expression> all = new ArrayList<>(List.of(receiver));
        for (Expression argument : arguments) {
            if (!(argument instanceof J.Empty)) {
                all.add(argument.getPrefix().isEmpty() ? argument.withPrefix(Space.SINGLE_SPACE) : argument);
            }
        }
        return all;
    }

    private static J.Identifier identifier(String name) {
        return new J.Identifier(Tree.randomId(), Space.EMPTY, Markers.EMPTY, List.of(), name, null, null);
    }
}
