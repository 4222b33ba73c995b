package io.sqlprovider.internal.script;

import io.sqlprovider.exception.BuilderException;
import io.sqlprovider.internal.diagnostic.Limits;
import io.sqlprovider.internal.diagnostic.Mistake;
import io.sqlprovider.internal.diagnostic.Origin;
import io.sqlprovider.internal.expression.Access;
import io.sqlprovider.internal.expression.Expression;
import io.sqlprovider.internal.xml.ScriptReader;
import io.sqlprovider.internal.xml.ScriptTree;
import io.sqlprovider.sql.SqlNode;
import io.sqlprovider.sql.XMLLanguageDriver;
import io.sqlprovider.verify.Finding;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Compiles one tree, in the order in which it runs, and so knows at each node which variables exist. */
final class TreeCompiler {
    /** An element of a file is several nodes deep: its place, itself and the sequence of its children. */
    private static final int MOST_NESTED = Limits.NESTING * 4;

    private final StatementContext context;
    private final Access access;
    private final TextCache texts;
    private Set<String> trusted = Set.of();
    private Source source;
    private Origin origin;
    private Locals locals;
    private int slots;
    private int scopeStart;
    private int depth;
    // The text before the current one, kept unread until it is known that something follows it.
    private Comments before;

    /** Compiles among these variables, whose slots lie below {@code firstSlot}. */
    TreeCompiler(
            StatementContext context, Access access, TextCache texts, Origin origin, Locals locals, int firstSlot) {
        this.context = context;
        this.access = access;
        this.texts = texts;
        this.source = new Source(!access.isRestricted(), false);
        this.origin = origin;
        this.locals = locals;
        this.slots = firstSlot;
        this.scopeStart = firstSlot;
        this.before = leftOpen(Comments.NOTHING_OPEN);
    }

    /** Lifts the restrictions from these expressions. */
    TreeCompiler trusting(Set<String> expressions) {
        trusted = expressions;
        return this;
    }

    int slots() {
        return slots;
    }

    Part compileRoot(SqlNode root) {
        source = new Source(source.trusted(), isFixed(root, 0));
        return compile(root);
    }

    private static boolean isFixed(SqlNode node, int level) {
        if (level > MOST_NESTED) {
            return false;
        } else if (node instanceof SqlNode.Located at) {
            return isFixed(at.node(), level + 1);
        } else if (node instanceof SqlNode.Sequence sequence) {
            return sequence.nodes().stream().allMatch(child -> isFixed(child, level + 1));
        }
        return node instanceof SqlNode.Text text && !text.sql().contains("${");
    }

    private Part compile(SqlNode node) {

        if (depth++ > MOST_NESTED) {
            throw ScriptTree.tooDeep(origin);
        }
        Part part = dispatch(node);
        depth--;
        return part;
    }

    private Part dispatch(SqlNode node) {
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
            Part.Formula value = formula(bind.value(), origin);
            return new Part.Bind(declare(bind.name()), value);
        } else if (node instanceof SqlNode.Located at) {
            Origin outer = origin;
            origin = new Origin(at.source(), at.line());
            Part part = compile(at.node());
            origin = outer;
            return part;
        } else if (node instanceof SqlNode.Computed computed) {
            return new ComputedText(
                    context, texts, computed.writer(), new XMLLanguageDriver(), origin, locals, slots, null);
        }
        return compile(ScriptReader.readAll(node, origin, context.settings().variables()));
    }

    /** Text that starts with a word is merged with the text after it: a pending separator goes before both alike. */
    private Part sequence(List<SqlNode> nodes) {
        List<Part> parts = new ArrayList<>();
        List<Part.Text> run = new ArrayList<>();
        for (SqlNode node : nodes) {
            Part part = compile(node);
            if (!(part instanceof Part.Text next)
                    || (!run.isEmpty() && run.get(0).isBlank() && !next.isBlank())) {
                flush(run, parts);
            }
            if (part instanceof Part.Text text) {
                run.add(text);
            } else {
                parts.add(part);
            }
        }
        flush(run, parts);
        return parts.size() == 1 ? parts.get(0) : new Part.Sequence(parts);
    }

    private static void flush(List<Part.Text> run, List<Part> parts) {
        if (!run.isEmpty()) {
            parts.add(Part.Text.join(run));
            run.clear();
        }
    }

    private Part text(String text) {
        Marks.Split split = Marks.substitutions(text);
        String open = before.openAfter();
        if (split.marks().isEmpty()) {
            String literal = split.literals().get(0);
            before = new Comments(literal, open, context.flavor());
            return new TextCompiler(context, locals, origin).compile(literal, before, source);
        }
        Lines lines = new Lines(text, origin);
        List<Part.Formula> formulas = new ArrayList<>();
        for (Marks.Mark mark : split.marks()) {
            formulas.add(substitution(mark.content(), lines.at(mark.offset())));
        }
        TextCompiler compiler = new TextCompiler(context, locals, origin);
        SubstitutionPart part = new SubstitutionPart(split, formulas, open, compiler, source);
        before = leftOpen(part.openAfter());
        return part;
    }

    private Part.Formula substitution(String text, Origin at) {
        Part.Formula formula = formula(text, at);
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

    private Part.If condition(SqlNode.If when) {
        Part.Formula test = formula(when.test(), when.line() > 0 ? new Origin(origin.source(), when.line()) : origin);
        String open = before.openAfter();
        Part body = compile(when.body());
        rejoin(open);
        return new Part.If(test, body);
    }

    private Part choose(SqlNode.Choose choose) {
        List<Part.If> cases = choose.cases().stream().map(this::condition).toList();
        String open = before.openAfter();
        Part otherwise = choose.otherwise() == null ? null : compile(choose.otherwise());
        rejoin(open);
        return new Part.Choose(cases, otherwise);
    }

    /** After a body that may not run, a comment counts as open only if it is open either way. */
    private void rejoin(String openIfSkipped) {
        if (!before.openAfter().equals(openIfSkipped)) {
            before = leftOpen(Comments.NOTHING_OPEN);
        }
    }

    private Comments leftOpen(String open) {
        return new Comments("", open, context.flavor());
    }

    private Part forEach(SqlNode.ForEach loop) {
        Part.Formula collection = formula(loop.collection(), origin);
        Locals inner = locals;
        int index = loop.index() == null ? ForEachPart.NO_SLOT : slots++;
        inner = loop.index() == null ? inner : inner.with(loop.index(), index);
        int item = loop.item() == null ? ForEachPart.NO_SLOT : slots++;
        inner = loop.item() == null ? inner : inner.with(loop.item(), item);
        String open = before.openAfter();
        Part body = scoped(loop.body(), inner);
        rejoin(open);
        boolean nullable =
                Objects.requireNonNullElse(loop.nullable(), context.settings().nullableOnForEach());
        String name = access.isRestricted() ? "" : "'" + loop.collection() + "' ";
        String description = "The collection " + name + "of a <foreach>" + (origin.line() > 0 ? " at " + origin : "");
        return new ForEachPart(loop, collection, description, nullable, item, index, body);
    }

    /** Compiles a body that starts with the {@code inner} variables, and whose own end with it. */
    private Part scoped(SqlNode node, Locals inner) {
        Locals outer = locals;
        int outerStart = scopeStart;
        int first = slots;
        locals = inner;
        scopeStart = first;
        Part body = compile(node);
        boolean declares = locals != inner;
        locals = locals.endingAt(outer, first);
        scopeStart = outerStart;
        return declares ? new Part.Scoped(first, slots, body) : body;
    }

    private int declare(String name) {
        int[] known = locals.slots(name);
        if (known.length > 0 && known[0] >= scopeStart) {
            return known[0];
        }
        locals = locals.with(name, slots);
        return slots++;
    }

    private Part.Formula formula(String text, Origin at) {
        Expression expression = expression(text, at);
        if (!expression.assignedNames().isEmpty()) {
            // Once more, so that the expression can read what it assigns.
            expression.assignedNames().forEach(this::declare);
            expression = expression(text, at);
        }
        return new Part.Formula(expression, locals);
    }

    private Expression expression(String text, Origin at) {
        Access reach = trusted.contains(text) ? Access.FULL : access;
        try {
            return Expression.compile(text, reach, name -> new RootName(name, locals, context, reach.isRestricted()));
        } catch (BuilderException e) {
            throw new Mistake(Finding.Kind.SYNTAX, at, String.valueOf(e.getMessage()), e.getCause());
        }
    }
}
