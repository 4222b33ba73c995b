package io.sqlprovider.rewrite.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.openrewrite.internal.ListUtils;
import org.openrewrite.java.JavaVisitor;
import org.openrewrite.java.tree.J;
import org.openrewrite.java.tree.JRightPadded;
import org.openrewrite.java.tree.NameTree;
import org.openrewrite.java.tree.Space;
import org.openrewrite.java.tree.Statement;
import org.openrewrite.java.tree.TypeUtils;

/**
 * Removes each {@code catch} of an {@code IOException} that only a cursor could throw. MyBatis 3.5 declares one on
 * {@code Cursor.close()} and we do not, so the clause would no longer compile.
 */
final class CursorCatches extends JavaVisitor<Integer> {
    private static final Pattern SIMPLE_NAME = Pattern.compile("(?<![\\w.])IOException\\b");
    private static final String MARK = Outcome.mark(
            "Cursor.close() throws no IOException, so remove the catch unless something else here does",
            Outcome.MIGRATION_PAGE);

    private final String text;

    private CursorCatches(String text) {
        this.text = text;
    }

    static J.CompilationUnit mend(J.CompilationUnit file) {
        String text = file.printAll();
        if (!text.contains("IOException")) {
            return file;
        }
        J.CompilationUnit mended = (J.CompilationUnit) new CursorCatches(text).visitNonNull(file, 0);
        String after = mended.printAll();
        return after.equals(text) || SIMPLE_NAME.matcher(after).find() ? mended : withoutImport(mended);
    }

    private static J.CompilationUnit withoutImport(J.CompilationUnit file) {
        List<J.Import> imports = new ArrayList<>(file.getImports());
        for (int i = 0; i < imports.size(); i++) {
            if (JavaNames.dotted(imports.get(i).getQualid()).equals(IoExceptionSources.IO_EXCEPTION)) {
                Space before = imports.remove(i).getPrefix();
                if (i < imports.size()) {
                    imports.set(
                            i,
                            imports.get(i)
                                    .withPrefix(
                                            JavaGaps.join(before, imports.get(i).getPrefix())));
                }
                break;
            }
        }
        return file.withImports(imports);
    }

    static List<NameTree> caughtTypes(J.Try.Catch clause) {
        NameTree type = clause.getParameter().getTree().getTypeExpression();
        if (type instanceof J.MultiCatch several) {
            return several.getAlternatives();
        }
        return type == null ? List.of() : List.of(type);
    }

    @Override
    public J visitTry(J.Try original, Integer unused) {
        J.Try statement = (J.Try) super.visitTry(original, unused);
        if (statement.getCatches().stream()
                .flatMap(clause -> caughtTypes(clause).stream())
                .noneMatch(CursorCatches::isIoException)) {
            return statement;
        }
        IoExceptionSources sources = IoExceptionSources.in(statement);
        if (!sources.onlyCursorIsKnown()) {
            return statement;
        }
        if (sources.hasUnknown()) {
            return JavaStep.marked(statement, MARK, text);
        }
        J.Try mended = statement.withCatches(ListUtils.map(statement.getCatches(), CursorCatches::withoutIoException));
        boolean bare = mended.getCatches().isEmpty() && mended.getResources() == null && mended.getFinally() == null;
        return bare ? bodyOf(mended) : mended;
    }

    /** Returns what replaces a {@code try} that has nothing left but its body. */
    private Statement bodyOf(J.Try statement) {
        J.Block body = statement.getBody();
        Statement only = body.getStatements().size() == 1 ? body.getStatements().get(0) : null;
        // Only a block's statements bring their own semicolon, and a block keeps its comments and its variables' scope.
        return only instanceof J.MethodInvocation
                        && only.getComments().isEmpty()
                        && body.getEnd().getComments().isEmpty()
                        && getCursor().getParentTreeCursor().getValue() instanceof J.Block
                ? only.withPrefix(statement.getPrefix())
                : body.withPrefix(statement.getPrefix());
    }

    private static boolean isIoException(NameTree type) {
        return TypeUtils.isAssignableTo(IoExceptionSources.IO_EXCEPTION, type.getType());
    }

    private static J.Try.@Nullable Catch withoutIoException(J.Try.Catch clause) {
        List<NameTree> kept = new ArrayList<>(caughtTypes(clause));
        Space start = kept.isEmpty() ? Space.EMPTY : kept.get(0).getPrefix();
        if (!kept.removeIf(CursorCatches::isIoException)) {
            return clause;
        }
        J.VariableDeclarations parameter = clause.getParameter().getTree();
        if (kept.isEmpty() || !(parameter.getTypeExpression() instanceof J.MultiCatch several)) {
            return null;
        }
        kept.set(0, kept.get(0).withPrefix(start));
        J.MultiCatch fewer = several.getPadding()
                .withAlternatives(kept.stream()
                        .map(type -> JRightPadded.build(type)
                                .withAfter(type.equals(kept.get(kept.size() - 1)) ? Space.EMPTY : Space.SINGLE_SPACE))
                        .toList());
        return clause.withParameter(clause.getParameter().withTree(parameter.withTypeExpression(fewer)));
    }

    /** Drops the statements that only a removed clause led to, such as a last {@code return null}. Java refuses them. */
    @Override
    public J visitBlock(J.Block original, Integer unused) {
        J.Block block = (J.Block) super.visitBlock(original, unused);
        List<Statement> statements = block.getStatements();
        for (int i = 0; i < statements.size(); i++) {
            if (neverCompletes(statements.get(i))
                    && !neverCompletes(original.getStatements().get(i))) {
                return block.withStatements(new ArrayList<>(statements.subList(0, i + 1)));
            }
        }
        return block;
    }

    /** Whether it is certain that the code after a statement is not reached from it. */
    private static boolean neverCompletes(Statement statement) {
        if (statement instanceof J.Block block) {
            return block.getStatements().stream().anyMatch(CursorCatches::neverCompletes);
        } else if (statement instanceof J.Synchronized locked) {
            return neverCompletes(locked.getBody());
        } else if (statement instanceof J.If choice) {
            return choice.getElsePart() != null
                    && neverCompletes(choice.getThenPart())
                    && neverCompletes(choice.getElsePart().getBody());
        } else if (statement instanceof J.Try attempt) {
            return neverCompletes(attempt.getBody())
                    && attempt.getCatches().stream().allMatch(clause -> neverCompletes(clause.getBody()));
        }
        return statement instanceof J.Return
                || statement instanceof J.Throw
                || statement instanceof J.Break
                || statement instanceof J.Continue;
    }
}
