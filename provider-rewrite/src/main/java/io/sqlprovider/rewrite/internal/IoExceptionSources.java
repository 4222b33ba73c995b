package io.sqlprovider.rewrite.internal;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openrewrite.java.JavaIsoVisitor;
import org.openrewrite.java.tree.J;
import org.openrewrite.java.tree.JavaType;
import org.openrewrite.java.tree.TypeUtils;
import org.openrewrite.java.tree.TypedTree;

/** Finds out what in a {@code try} statement can throw an {@code IOException} into its catch clauses. */
final class IoExceptionSources extends JavaIsoVisitor<Integer> {
    static final String IO_EXCEPTION = "java.io.IOException";
    private static final String CURSOR = "org.apache.ibatis.cursor.Cursor";

    private boolean closesCursor;
    private boolean otherSource;
    private boolean unknownSource;

    private IoExceptionSources() {}

    static IoExceptionSources in(J.Try statement) {
        IoExceptionSources sources = new IoExceptionSources();
        sources.visitTry(statement.withCatches(List.of()).withFinally(null), 0);
        return sources;
    }

    /** Whether a cursor is closed, and nothing else is known to throw the exception. */
    boolean onlyCursorIsKnown() {
        return closesCursor && !otherSource;
    }

    /** Whether something is called whose exceptions the compiler did not report. */
    boolean hasUnknown() {
        return unknownSource;
    }

    @Override
    public J.Try visitTry(J.Try statement, Integer unused) {
        boolean handlesItself = statement.getCatches().stream()
                .flatMap(clause -> CursorCatches.caughtTypes(clause).stream())
                .anyMatch(type -> coversIoException(type.getType()));
        super.visitTry(
                handlesItself ? statement.withResources(null).withBody(J.Block.createEmptyBlock()) : statement, unused);
        return statement;
    }

    @Override
    public J.Try.Resource visitTryResource(J.Try.Resource resource, Integer unused) {
        TypedTree declared = resource.getVariableDeclarations();
        JavaType type = declared instanceof J.VariableDeclarations variables
                ? variables.getVariables().get(0).getType()
                : declared.getType();
        if (TypeUtils.isAssignableTo(CURSOR, type)) {
            closesCursor = true;
        } else {
            noteCall(closeMethodOf(TypeUtils.asFullyQualified(type)));
        }
        return super.visitTryResource(resource, unused);
    }

    /** Prefers a declaration that throws nothing, since an override may only narrow the exceptions. */
    private static JavaType.@Nullable Method closeMethodOf(JavaType.@Nullable FullyQualified type) {
        if (type == null) {
            return null;
        }
        return Stream.of(
                        type.getMethods().stream()
                                .filter(method -> method.getName().equals("close")
                                        && method.getParameterTypes().isEmpty()),
                        Stream.ofNullable(closeMethodOf(type.getSupertype())),
                        type.getInterfaces().stream().flatMap(parent -> Stream.ofNullable(closeMethodOf(parent))))
                .flatMap(methods -> methods)
                .min(Comparator.comparing(
                        method -> !method.getThrownExceptions().isEmpty()))
                .orElse(null);
    }

    @Override
    public J.MethodInvocation visitMethodInvocation(J.MethodInvocation call, Integer unused) {
        if (call.getSimpleName().equals("close")
                && call.getSelect() != null
                && TypeUtils.isAssignableTo(CURSOR, call.getSelect().getType())) {
            closesCursor = true;
        } else {
            noteCall(call.getMethodType());
        }
        return super.visitMethodInvocation(call, unused);
    }

    @Override
    public J.NewClass visitNewClass(J.NewClass creation, Integer unused) {
        noteCall(creation.getConstructorType());
        return super.visitNewClass(creation, unused);
    }

    @Override
    public J.Throw visitThrow(J.Throw statement, Integer unused) {
        noteThrown(statement.getException().getType());
        return super.visitThrow(statement, unused);
    }

    /** What a lambda throws goes to its own caller. */
    @Override
    public J.Lambda visitLambda(J.Lambda lambda, Integer unused) {
        return lambda;
    }

    /** So does what a method of a local or anonymous class throws. */
    @Override
    public J.MethodDeclaration visitMethodDeclaration(J.MethodDeclaration method, Integer unused) {
        return method;
    }

    private void noteCall(JavaType.@Nullable Method method) {
        if (method == null) {
            unknownSource = true;
        } else {
            method.getThrownExceptions().forEach(this::noteThrown);
        }
    }

    private void noteThrown(@Nullable JavaType type) {
        unknownSource |= TypeUtils.asFullyQualified(type) == null;
        otherSource |= coversIoException(type) || TypeUtils.isAssignableTo(IO_EXCEPTION, type);
    }

    private static boolean coversIoException(@Nullable JavaType type) {
        return Stream.of(IO_EXCEPTION, "java.lang.Exception", "java.lang.Throwable")
                .anyMatch(name -> TypeUtils.isOfClassType(type, name));
    }
}
