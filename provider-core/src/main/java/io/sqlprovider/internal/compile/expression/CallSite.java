package io.sqlprovider.internal.compile.expression;

import io.sqlprovider.internal.base.support.Spelling;
import java.lang.reflect.Executable;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** One call in an expression. It remembers the overload that it chose for the last few combinations of classes. */
final class CallSite {
    private static final int MAX_REMEMBERED = 4;
    private static final Object[] NO_ARGUMENTS = {};

    private final String name;
    private final List<ExpressionNode> arguments;
    private final @Nullable SizeCheck sizeCheck;

    // The overloads chosen so far, as an immutable linked list. A race at worst resolves a call again.
    private @Nullable Link links;

    CallSite(String name, List<ExpressionNode> arguments) {
        this.name = name;
        this.arguments = arguments;
        this.sizeCheck = arguments.isEmpty() ? SizeCheck.ofMethod(name) : null;
    }

    String name() {
        return name;
    }

    List<ExpressionNode> arguments() {
        return arguments;
    }

    /** Whether this is {@code size()}, {@code length()} or {@code isEmpty()}, which cost nothing of the work budget. */
    boolean isSizeCheck() {
        return sizeCheck != null;
    }

    @Nullable
    Object call(Object target, Scope scope, Frame frame) {
        Object size = sizeCheck == null ? null : sizeCheck.of(target);
        if (size != null) {
            return size;
        }
        Object receiver = target instanceof Character && receiverClass(Character.class) == String.class
                ? target.toString()
                : target;
        @Nullable Object[] values = evaluateArguments(scope, frame);
        Overloads.Choice choice = choice(receiver.getClass(), false, values, frame);
        @Nullable Object[] fitted = choice.fit(values);
        if (frame.sandbox != null && !frame.sandbox.allows(receiver.getClass().getName())) {
            if (receiver instanceof String text && WorkBudget.takesPattern(name)) {
                return frame.admitNew(WorkBudget.match(text, name, fitted, frame));
            }
            WorkBudget.payForCall(receiver, name, fitted, frame);
        }
        Object result = MethodLookup.invoke(choice.executable(), receiver, fitted);
        return isSizeCheck() ? result : frame.admitNew(result);
    }

    /** Calls a static method or a constructor. */
    @Nullable
    Object callStatic(Class<?> owner, Scope scope, Frame frame) {
        @Nullable Object[] values = evaluateArguments(scope, frame);
        Overloads.Choice choice = choice(owner, true, values, frame);
        return MethodLookup.invoke(choice.executable(), null, choice.fit(values));
    }

    /**
     * Returns the class to look the method up in. In {@code 'Y'.equalsIgnoreCase(flag)}, the character is taken as a
     * string.
     */
    Class<?> receiverClass(Class<?> type) {
        return type == Character.class && MethodLookup.named(type, name).isEmpty() ? String.class : type;
    }

    private @Nullable Object[] evaluateArguments(Scope scope, Frame frame) {
        if (arguments.isEmpty()) {
            return NO_ARGUMENTS;
        }
        @Nullable Object[] values = new Object[arguments.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = arguments.get(i).evaluate(scope, frame);
        }
        return values;
    }

    private Overloads.Choice choice(Class<?> owner, boolean staticOnly, @Nullable Object[] values, Frame frame) {
        Link first = links;
        int count = 0;
        for (Link link = first; link != null; link = link.next, count++) {
            if (link.matches(owner, values)) {
                return link.choice;
            }
        }
        @Nullable Class<?>[] classes = new Class<?>[values.length];
        for (int i = 0; i < values.length; i++) {
            classes[i] = classOf(values[i]);
        }
        Overloads.Choice choice = Overloads.choose(MethodLookup.named(owner, name), staticOnly, classes);
        if (choice == null) {
            throw missing(owner, staticOnly, values);
        }
        Sandbox.checkNotProcessControl(choice.executable());
        if (frame.sandbox != null) {
            frame.sandbox.checkCall(owner, choice.executable());
        }
        links = new Link(owner, classes, choice, count < MAX_REMEMBERED ? first : null);
        return choice;
    }

    private ExpressionFailure missing(Class<?> owner, boolean staticOnly, @Nullable Object[] values) {
        List<Executable> overloads = MethodLookup.named(owner, name);
        if (overloads.isEmpty() && !name.equals(MethodLookup.CONSTRUCTOR)) {
            return new ExpressionFailure(
                    owner.getTypeName() + " has no such method {}."
                            + Spelling.hint(name, MethodLookup.publicNames(owner)),
                    name);
        }
        StringJoiner given = new StringJoiner(", ", "(", ")");
        for (Object value : values) {
            given.add(value == null ? "null" : value.getClass().getTypeName());
        }
        String kind =
                name.equals(MethodLookup.CONSTRUCTOR) ? "constructor" : staticOnly ? "static method {}" : "method {}";
        return new ExpressionFailure(owner.getTypeName() + " has no " + kind + " that takes " + given + ".", name);
    }

    private static @Nullable Class<?> classOf(@Nullable Object value) {
        return value == null ? null : value.getClass();
    }

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Link(
            Class<?> owner,
            @Nullable Class<?>[] classes,
            Overloads.Choice choice,
            @Nullable Link next) {
        boolean matches(Class<?> type, @Nullable Object[] values) {
            boolean same = owner == type;
            for (int i = 0; same && i < values.length; i++) {
                same = classes[i] == classOf(values[i]);
            }
            return same;
        }
    }
}
