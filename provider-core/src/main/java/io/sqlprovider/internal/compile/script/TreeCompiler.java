package io.sqlprovider.internal.compile.script;

import io.sqlprovider.exception.BuilderException;
import io.sqlprovider.internal.base.sqltext.SqlComments;
import io.sqlprovider.internal.base.support.Limits;
import io.sqlprovider.internal.base.support.Mistake;
import io.sqlprovider.internal.base.support.Origin;
import io.sqlprovider.internal.compile.expression.AccessPolicy;
import io.sqlprovider.internal.compile.expression.Expression;
import io.sqlprovider.internal.read.xml.ScriptReader;
import io.sqlprovider.internal.read.xml.ScriptTree;
import io.sqlprovider.sql.SqlNode;
import io.sqlprovider.sql.XMLLanguageDriver;
import io.sqlprovider.verify.Finding;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Compiles one tree, in the order in which it runs, and so knows at each node which variables exist. */
final class TreeCompiler {
    /** One XML element is several nodes deep: its location, the element itself and the sequence of its children. */
    private static final int MAX_NESTED = Limits.NESTING * 4;

    private final StatementContext context;
    private final AccessPolicy access;
    private final TextCache texts;
    private Set<String> trusted = Set.of();
    private PlaceholderContext textKind;
    private Origin origin;
    private LocalVariables locals;
    private int slots;
    private int scopeStart;
    private int depth;
    private boolean substitutes;
    // Tells whether the previous text left a comment or a string open. That text is scanned only if another follows it.
    private SqlComments before;

    /** Compiles among these variables, whose slots lie below {@code firstSlot}. */
    TreeCompiler(
            StatementContext context,
            AccessPolicy access,
            TextCache texts,
            Origin origin,
            LocalVariables locals,
            int firstSlot) {
        this.context = context;
        this.access = access;
        this.texts = texts;
        this.textKind = new PlaceholderContext(!access.isRestricted(), false);
        this.origin = origin;
        this.locals = locals;
        this.slots = firstSlot;
        this.scopeStart = firstSlot;
        this.before = leftOpen(SqlComments.NOTHING_OPEN);
    }

    /** Lifts the restrictions from these expressions. */
    TreeCompiler trusting(Set<String> expressions) {
        trusted = expressions;
        return this;
    }

    int slots() {
        return slots;
    }

    /** Whether what was compiled has a <code>${}</code>. */
    boolean substitutes() {
        return substitutes;
    }

    ScriptPart compileRoot(SqlNode root) {
        textKind = new PlaceholderContext(textKind.trusted(), isFixed(root, 0));
        return compile(root);
    }

    private static boolean isFixed(SqlNode node, int level) {
        if (level > MAX_NESTED) {
            return false;
        } else if (node instanceof SqlNode.Located at) {
            return isFixed(at.node(), level + 1);
        } else if (node instanceof SqlNode.Sequence sequence) {
            return sequence.nodes().stream().allMatch(child -> isFixed(child, level + 1));
        }
        return node instanceof SqlNode.Text text && !text.sql().contains("${");
    }

    private ScriptPart compile(SqlNode node) {

        if (depth++ > MAX_NESTED) {
            throw ScriptTree.tooDeep(origin);
        }
        ScriptPart part = dispatch(node);
        depth--;
        return part;
    }

    private ScriptPart dispatch(SqlNode node) {
        if (node instanceof SqlNode.Text text) {
            return text(text.sql());
        } else if (node instanceof SqlNode.Sequence sequence) {
            return sequence(sequence.nodes());
        } else if (node instanceof SqlNode.If when) {
            return condition(when);
        } else if (node instanceof SqlNode.Choose choose) {
            return choose(choose);
        } else if (node instanceof SqlNode.Trim trim) {
            return new TrimPart(trim, scoped(trim.body(), locals));
        } else if (node instanceof SqlNode.ForEach loop) {
            return forEach(loop);
        } else if (node instanceof SqlNode.Bind bind) {
            ScriptPart.Formula value = formula(bind.value(), origin);
            return new ScriptPart.Bind(declare(bind.name()), value);
        } else if (node instanceof SqlNode.Located at) {
            Origin outer = origin;
            origin = new Origin(at.source(), at.line());
            ScriptPart part = compile(at.node());
            origin = outer;
            return part;
        } else if (node instanceof SqlNode.Computed computed) {
            return new ComputedText(
                    context, texts, computed.writer(), new XMLLanguageDriver(), origin, locals, slots, null);
        }
        return compile(ScriptReader.readAll(node, origin, context.settings().variables()));
    }

    /**
     * Merges adjacent texts. Blank text is not merged with a non-blank one after it, since a pending separator belongs
     * between the two.
     */
    private ScriptPart sequence(List<SqlNode> nodes) {
        List<ScriptPart> parts = new ArrayList<>();
        List<ScriptPart.Text> run = new ArrayList<>();
        for (SqlNode node : nodes) {
            ScriptPart part = compile(node);
            if (!(part instanceof ScriptPart.Text next)
                    || (!run.isEmpty() && run.get(0).isBlank() && !next.isBlank())) {
                flush(run, parts);
            }
            if (part instanceof ScriptPart.Text text) {
                run.add(text);
            } else {
                parts.add(part);
            }
        }
        flush(run, parts);
        return parts.size() == 1 ? parts.get(0) : new ScriptPart.Sequence(parts);
    }

    private static void flush(List<ScriptPart.Text> run, List<ScriptPart> parts) {
        if (!run.isEmpty()) {
            parts.add(ScriptPart.Text.join(run));
            run.clear();
        }
    }

    private ScriptPart text(String text) {
        PlaceholderMarks.Split split = PlaceholderMarks.substitutions(text);
        String open = before.openAfter();
        if (split.marks().isEmpty()) {
            String literal = split.literals().get(0);
            before = new SqlComments(literal, open, context.syntax());
            ScriptPart.Text part = new TextCompiler(context, locals, origin).compile(literal, before, textKind);
            // Mappers repeat their indentation and their conditions, and a plan keeps its texts for good.
            return access.isRestricted() ? part : new ScriptPart.Text(part.spaced.intern(), part.readers);
        }
        substitutes = true;
        LineCounter lines = new LineCounter(text, origin);
        List<ScriptPart.Formula> formulas = new ArrayList<>();
        for (PlaceholderMarks.Mark mark : split.marks()) {
            formulas.add(substitution(mark.content(), lines.at(mark.offset())));
        }
        TextCompiler compiler = new TextCompiler(context, locals, origin);
        SubstitutionPart part = new SubstitutionPart(split, formulas, open, compiler, textKind);
        before = leftOpen(part.openAfter());
        return part;
    }

    private ScriptPart.Formula substitution(String text, Origin at) {
        ScriptPart.Formula formula = formula(text, at);
        Expression expression = formula.expression();
        if (context.settings().strictSubstitution()
                && !expression.isGuarded()
                && !expression.rootNames().stream()
                        .allMatch(name -> name.equals(RootName.DATABASE_ID) && locals.slots(name).length == 0)) {
            throw new Mistake(
                    Finding.Kind.SYNTAX,
                    at,
                    (access.isRestricted() ? "A ${}" : "${" + text + "}")
                            + " writes an argument into the SQL, which strictSubstitution forbids."
                            + " Bind it with #{}, or pass it through identifier() or orderBy().");
        }
        return formula;
    }

    private ScriptPart.If condition(SqlNode.If when) {
        ScriptPart.Formula test =
                formula(when.test(), when.line() > 0 ? new Origin(origin.source(), when.line()) : origin);
        String open = before.openAfter();
        ScriptPart body = compile(when.body());
        rejoin(open);
        return new ScriptPart.If(test, body);
    }

    private ScriptPart choose(SqlNode.Choose choose) {
        List<ScriptPart.If> cases = choose.cases().stream().map(this::condition).toList();
        String open = before.openAfter();
        ScriptPart otherwise = choose.otherwise() == null ? null : compile(choose.otherwise());
        rejoin(open);
        return new ScriptPart.Choose(cases, otherwise);
    }

    /** After a body that may not run, a comment counts as open only if it is open either way. */
    private void rejoin(String openIfSkipped) {
        if (!before.openAfter().equals(openIfSkipped)) {
            before = leftOpen(SqlComments.NOTHING_OPEN);
        }
    }

    private SqlComments leftOpen(String open) {
        return new SqlComments("", open, context.syntax());
    }

    private ScriptPart forEach(SqlNode.ForEach loop) {
        ScriptPart.Formula collection = formula(loop.collection(), origin);
        LocalVariables inner = locals;
        int index = loop.index() == null ? ForEachPart.NO_SLOT : slots++;
        inner = loop.index() == null ? inner : inner.with(loop.index(), index);
        int item = loop.item() == null ? ForEachPart.NO_SLOT : slots++;
        inner = loop.item() == null ? inner : inner.with(loop.item(), item);
        String open = before.openAfter();
        ScriptPart body = scoped(loop.body(), inner);
        rejoin(open);
        boolean nullable =
                Objects.requireNonNullElse(loop.nullable(), context.settings().nullableOnForEach());
        String name = access.isRestricted() ? "" : "'" + loop.collection() + "' ";
        String description = "The collection " + name + "of a <foreach>" + (origin.line() > 0 ? " at " + origin : "");
        return new ForEachPart(loop, collection, description, nullable, item, index, body);
    }

    /** Compiles a body that sees the {@code inner} variables. Variables that it declares end with it. */
    private ScriptPart scoped(SqlNode node, LocalVariables inner) {
        LocalVariables outer = locals;
        int outerStart = scopeStart;
        int first = slots;
        locals = inner;
        scopeStart = first;
        ScriptPart body = compile(node);
        boolean declares = locals != inner;
        locals = locals.endingAt(outer, first);
        scopeStart = outerStart;
        return declares ? new ScriptPart.Scoped(first, slots, body) : body;
    }

    private int declare(String name) {
        int[] known = locals.slots(name);
        if (known.length > 0 && known[0] >= scopeStart) {
            return known[0];
        }
        locals = locals.with(name, slots);
        return slots++;
    }

    private ScriptPart.Formula formula(String text, Origin at) {
        Expression expression = expression(text, at);
        if (!expression.assignedNames().isEmpty()) {
            // Compile it again, so that the expression can read the variables that it assigns.
            expression.assignedNames().forEach(this::declare);
            expression = expression(text, at);
        }
        return new ScriptPart.Formula(expression, locals);
    }

    private Expression expression(String text, Origin at) {
        AccessPolicy reach = trusted.contains(text) ? AccessPolicy.FULL : access;
        try {
            return Expression.compile(text, reach, name -> new RootName(name, locals, context, reach.isRestricted()));
        } catch (BuilderException e) {
            throw new Mistake(Finding.Kind.SYNTAX, at, String.valueOf(e.getMessage()), e.getCause());
        }
    }
}
