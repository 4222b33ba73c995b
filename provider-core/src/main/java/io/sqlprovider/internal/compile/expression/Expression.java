package io.sqlprovider.internal.compile.expression;

import io.sqlprovider.exception.BuilderException;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A compiled expression. Thread-safe. */
public final class Expression {
    private static final Frame UNRESTRICTED = new Frame(0, null);

    private final String text;
    private final AccessPolicy access;
    private final ExpressionNode root;
    private final int slots;
    private final Set<String> rootNames;
    private final Set<String> assignedNames;

    // Most expressions have no variables and no budget to track, so all their evaluations share one frame.
    private final @Nullable Frame sharedFrame;

    private Expression(String text, AccessPolicy access, ExpressionNode root, NameResolver names) {
        this.text = text;
        this.access = access;
        this.root = root;
        this.slots = names.slots();
        this.rootNames = names.read();
        this.assignedNames = names.assigned();
        boolean stateless = slots == 0 && (!access.isRestricted() || NodeFactory.onlyReads(root));
        this.sharedFrame = !stateless ? null : access.isRestricted() ? new Frame(0, access.sandbox()) : UNRESTRICTED;
    }

    /** Compiles an expression that reads its root names through {@link Scope#get}. */
    public static Expression compile(String text, AccessPolicy access) {
        return compile(text, access, name -> scope -> scope.get(name));
    }

    /**
     * Compiles an expression, asking {@code variables} once for each use of a root name.
     *
     * @throws ExpressionSyntaxException if the text is not an expression
     * @throws BuilderException if it does what {@code access} forbids
     */
    public static Expression compile(String text, AccessPolicy access, Function<String, Variable> variables) {
        NameResolver names = new NameResolver(variables, access.sandbox());
        ExpressionNode root;
        try {
            root = new ExpressionParser(text, names).parse();
        } catch (ExpressionFailure e) {
            throw new ExpressionSyntaxException(e.describe("parse", text, access));
        }
        ExpressionFailure refusal = names.refusal();
        if (refusal != null) {
            throw new BuilderException(refusal.describe("use", text, access));
        }
        return new Expression(text, access, root, names);
    }

    /**
     * Returns the expression's value.
     *
     * @throws BuilderException if the evaluation fails. An exception from {@code scope} passes through unchanged.
     */
    public @Nullable Object evaluate(Scope scope) {
        try {
            Frame frame = sharedFrame != null ? sharedFrame : new Frame(slots, access.sandbox());
            return root instanceof ExpressionNode.NullCheck check
                    ? check.evaluate(scope, frame)
                    : ExpressionNode.valueOf(root, scope, frame);
        } catch (ExpressionFailure.OfScope e) {
            throw e.original;
        } catch (ExpressionFailure e) {
            throw failed(e);
        } catch (RuntimeException | LinkageError e) {
            // From a value's own equals, compareTo, toString or iterator, or from a class's initializer.
            throw failed(new ExpressionFailure("it ended in " + ExpressionFailure.typeOf(e) + ".", null, e));
        }
    }

    /** Whether an {@code <if>} takes the value for true: anything but null, false and zero. */
    public boolean test(Scope scope) {
        Object value = evaluate(scope);
        if (value instanceof Boolean flag) {
            return flag;
        }
        if (value instanceof BigDecimal decimal) {
            return decimal.signum() != 0;
        }
        return value instanceof Number number ? number.doubleValue() != 0 : value != null;
    }

    /** Whether the whole expression is a call of {@code identifier} or {@code orderBy}. */
    public boolean isGuarded() {
        return root instanceof ExpressionNode.Guarded;
    }

    /** The root names that the expression reads. One that uses the root as a whole reads {@code _parameter}. */
    public Set<String> rootNames() {
        return rootNames;
    }

    /** The root names that the expression passes to {@link Scope#set}. */
    public Set<String> assignedNames() {
        return assignedNames;
    }

    /** Checks the expression against the declared types of its root names, each null where it is not known. */
    public Analysis analyze(Function<String, @Nullable Type> rootTypes) {
        return analyze(rootTypes, true);
    }

    /** Like {@link #analyze}, but visits only what every evaluation reaches: of {@code a and b}, just {@code a}. */
    public Analysis analyzeUnguarded(Function<String, @Nullable Type> rootTypes) {
        return analyze(rootTypes, false);
    }

    private Analysis analyze(Function<String, @Nullable Type> rootTypes, boolean guardedToo) {
        try {
            return new TypeChecker(rootTypes, slots, guardedToo).analyze(root);
        } catch (LinkageError | TypeNotPresentException e) {
            // Some member of a class needs a library that is absent. That is no mistake, since the call may never use
            // it.
            return new Analysis(Object.class, List.of());
        }
    }

    private BuilderException failed(ExpressionFailure failure) {
        return new BuilderException(failure.describe("evaluate", text, access), failure.getCause());
    }
}
