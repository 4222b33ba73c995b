package io.sqlprovider.internal.compile.script;

import io.sqlprovider.internal.base.support.Origin;
import io.sqlprovider.internal.compile.script.MethodCode.Literal;
import io.sqlprovider.internal.compile.script.MethodCode.Member;
import io.sqlprovider.internal.compile.script.ProviderCode.Constant;
import io.sqlprovider.internal.compile.script.ProviderCode.Trait;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import net.bytebuddy.jar.asm.Type;
import org.jspecify.annotations.Nullable;

/** Gathers the {@link ProviderCode} of one provider method, by following its calls through the application's classes. */
final class ProviderCodeReader {
    private static final int MAX_METHODS = 300;

    private final ClassFiles files;
    private final Class<?> type;
    private final String typeName;
    private final List<Constant> constants = new ArrayList<>();
    private final List<Long> numbers = new ArrayList<>(0);
    private final Set<Trait> traits = EnumSet.noneOf(Trait.class);
    private final Set<Object> visited = new HashSet<>();

    ProviderCodeReader(ClassFiles files, Class<?> type) {
        this.files = files;
        this.type = type;
        this.typeName = Type.getInternalName(type);
    }

    @Nullable
    ProviderCode read(Method method) {
        ClassCode owner = files.find(type, Type.getInternalName(method.getDeclaringClass()));
        MethodCode code = owner == null ? null : owner.methods.get(method.getName() + Type.getMethodDescriptor(method));
        if (owner == null || code == null) {
            return null;
        }
        if (code.onlyReturnsLiteral()) {
            traits.add(Trait.FIXED_TEXT);
        }
        visit(owner, code, false, false);
        return new ProviderCode(new Origin(owner.sourceFile, code.firstLine), constants, numbers, traits);
    }

    /**
     * Adds a method's constants and follows its calls. A {@code helper} is a method that other providers may call too,
     * unlike a lambda or an anonymous class.
     */
    private void visit(ClassCode owner, MethodCode code, boolean helper, boolean optionalCaller) {
        if (visited.size() >= MAX_METHODS) {
            traits.add(Trait.USES_UNREAD_CODE);
            return;
        }
        if (!visited.add(code)) {
            return;
        }
        boolean branches = code.branches || code.makesLambdas;
        boolean optional = optionalCaller || (helper && branches);
        if (branches) {
            traits.add(Trait.BRANCHES);
        }
        if (code.testsTypes) {
            traits.add(Trait.TESTS_TYPES);
        }
        add(owner, code.literals, optional);
        numbers.addAll(code.numbers);
        for (Member field : code.staticFields) {
            visitField(field, optional);
        }
        for (Member call : code.calls) {
            visitCall(call, helper, optional);
        }
    }

    private void add(ClassCode owner, List<Literal> literals, boolean optional) {
        for (Literal literal : literals) {
            constants.add(new Constant(literal.text(), new Origin(owner.sourceFile, literal.line()), optional));
        }
    }

    private void visitField(Member field, boolean optional) {
        boolean text = field.descriptor().equals("Ljava/lang/String;");
        boolean mayHoldText = field.descriptor().contains("Ljava/");
        ClassCode owner = mayHoldText && isOfApplication(field.owner()) ? files.find(type, field.owner()) : null;
        if (owner != null && visited.add(field)) {
            add(owner, owner.literalsOfFields.getOrDefault(field.name(), List.of()), optional || !text);
        }
    }

    private void visitCall(Member call, boolean helper, boolean optional) {
        String name = call.name();
        if (name.startsWith("replace") || name.equals("appendReplacement")) {
            traits.add(Trait.REPLACES_TEXT);
        }
        if (name.startsWith("put") || name.startsWith("compute") || name.equals("merge")) {
            traits.add(Trait.FILLS_MAP);
        }
        if (isKnownLibrary(call.owner()) || !mayWriteText(call)) {
            return;
        }
        if (isAnonymous(call.owner()) && name.equals("<init>")) {
            visitAnonymousClass(call, helper, optional);
            return;
        }
        boolean ownMethod = call.virtual() && isProviderOrParent(typeName, call.owner());
        String start = ownMethod ? typeName : call.owner();
        if (!visitImplementation(start, name + call.descriptor(), helper || !name.startsWith("lambda$"), optional)) {
            noteUnread(call.descriptor());
        }
    }

    private void visitAnonymousClass(Member constructor, boolean helper, boolean optional) {
        ClassCode anonymous = files.find(type, constructor.owner());
        if (anonymous == null) {
            traits.add(Trait.USES_UNREAD_CODE);
            return;
        }
        if (anonymous.methods.size() > 1) {
            traits.add(Trait.BRANCHES);
        }
        for (MethodCode method : anonymous.methods.values()) {
            visit(anonymous, method, helper, optional);
        }
    }

    /** Returns whether the class or one of its parents has the method, or inherits it from a known library. */
    private boolean visitImplementation(String className, String signature, boolean helper, boolean optional) {
        ClassCode owner = isOfApplication(className) ? files.find(type, className) : null;
        if (owner == null) {
            return className.equals("io/sqlprovider/sql/SQL");
        }
        MethodCode code = owner.methods.get(signature);
        if (code != null) {
            visit(owner, code, helper, optional);
            return true;
        }
        for (String parent : owner.parents) {
            if (visitImplementation(parent, signature, helper, optional)) {
                return true;
            }
        }
        return false;
    }

    private boolean isProviderOrParent(String className, String wanted) {
        if (className.equals(wanted)) {
            return true;
        }
        ClassCode code = isOfApplication(className) ? files.find(type, className) : null;
        for (String parent : code == null ? List.<String>of() : code.parents) {
            if (isProviderOrParent(parent, wanted)) {
                return true;
            }
        }
        return false;
    }

    private void noteUnread(String descriptor) {
        if (descriptor.contains("Ljava/lang/String") && !descriptor.endsWith(")Z")) {
            traits.add(Trait.USES_UNREAD_CODE);
        }
        if (descriptor.contains("Map;")) {
            traits.add(Trait.FILLS_MAP);
        }
    }

    /**
     * Whether a call is worth following. Getters of arguments are not: reading their class files would double the cost
     * of the check.
     */
    private boolean mayWriteText(Member call) {
        boolean getter = call.virtual()
                && call.descriptor().startsWith("()")
                && !call.owner().equals(typeName);
        return !getter
                || isProviderOrParent(typeName, call.owner())
                || (call.descriptor().endsWith("Ljava/lang/String;")
                        && !call.name().startsWith("get"));
    }

    private static boolean isAnonymous(String className) {
        int nested = className.lastIndexOf('$');
        return nested > 0 && nested + 1 < className.length() && Character.isDigit(className.charAt(nested + 1));
    }

    private static boolean isKnownLibrary(String className) {
        return (className.startsWith("java/") && !className.startsWith("java/sql/"))
                || className.startsWith("[")
                || className.equals("io/sqlprovider/sql/SQL")
                || className.equals("io/sqlprovider/sql/ProviderContext")
                || className.equals("io/sqlprovider/sql/ProviderMethodResolver");
    }

    /** A class is the application's if its package starts as the provider's does, as in {@code com.example}. */
    private boolean isOfApplication(String className) {
        int first = typeName.indexOf('/');
        if (first < 0) {
            return className.indexOf('/') < 0;
        }
        int shared = Math.max(first, typeName.indexOf('/', first + 1)) + 1;
        return className.regionMatches(0, typeName, 0, shared) && !isKnownLibrary(className);
    }
}
