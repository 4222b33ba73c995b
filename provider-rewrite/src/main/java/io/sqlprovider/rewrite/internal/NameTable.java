package io.sqlprovider.rewrite.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openrewrite.java.tree.Flag;
import org.openrewrite.java.tree.J;
import org.openrewrite.java.tree.JavaType;
import org.openrewrite.java.tree.TypeUtils;

/** Says what becomes of the peers' classes and their members, either with or without our optional modules. */
final class NameTable {
    /** For a project that needs no optional module. */
    static final NameTable BASE = new NameTable(List.of(), List.of());

    /** For a project that needs provider-compat or provider-plus. Their rows override the base rows. */
    static final NameTable EXTENDED = new NameTable(Tables.OPTIONAL_CLASSES, Tables.OPTIONAL_MEMBERS);

    private final Map<String, Outcome> classes = new HashMap<>(index(Tables.CLASSES));
    private final Map<String, Outcome> members = new HashMap<>(index(Tables.MEMBERS));
    private final Map<String, Outcome> overridingClasses;
    /** Spares nearly every call in a project the search through its supertypes. */
    private final Set<String> memberNames;

    private NameTable(List<Tables.Entry> optionalClasses, List<Tables.Entry> optionalMembers) {
        overridingClasses = index(optionalClasses);
        classes.putAll(overridingClasses);
        // What the base counterpart of a class lacks says nothing about the class that takes its place.
        members.entrySet()
                .removeIf(row -> !row.getValue().is(Outcome.Kind.DROP) && overrides(Tables.parent(row.getKey())));
        Map<String, Outcome> overridingMembers = index(optionalMembers);
        members.keySet().removeIf(member -> overridingMembers.containsKey(withoutOverload(member)));
        members.putAll(overridingMembers);
        memberNames = members.keySet().stream()
                .map(member -> withoutOverload(Tables.simpleName(member)))
                .collect(Collectors.toSet());
    }

    /** Returns the outcome of a class by its binary name, or null if it is not a peer's. A new name is a full one. */
    @Nullable
    Outcome ofClass(String name) {
        Outcome outcome = classes.get(name);
        if (outcome == null) {
            return ofPackage(Tables.parent(name));
        }
        boolean moves = outcome.is(Outcome.Kind.RENAME) || outcome.is(Outcome.Kind.NAMED);
        return moves && Character.isLowerCase(Tables.simpleName(outcome.value()).charAt(0))
                ? new Outcome(outcome.kind(), outcome.value() + "." + Tables.simpleName(name))
                : outcome;
    }

    /** Returns the outcome of a package's unlisted classes, or null if it is not a peer's. */
    @Nullable
    Outcome ofPackage(String name) {
        Outcome outcome = classes.get(name + ".*");
        return outcome != null || name.isEmpty() ? outcome : ofPackage(Tables.parent(name));
    }

    boolean lists(String className) {
        return classes.containsKey(className);
    }

    /** Returns the new full name of a nested class that moves without its outer class, or null. */
    @Nullable
    String ofNested(String outer, String simpleName) {
        String name = outer + "$" + simpleName;
        Outcome outcome = lists(name) ? ofClass(name) : null;
        return outcome != null && outcome.is(Outcome.Kind.RENAME) ? outcome.value() : null;
    }

    /** Whether an optional module has its own row for this class, or for the class around it. */
    boolean overrides(String className) {
        return overridingClasses.containsKey(className) || overridingClasses.containsKey(topLevel(className));
    }

    /** Returns the outcome of a member that does not simply stay as it is, or null. */
    @Nullable
    Outcome ofMember(String className, String member) {
        return members.get(className + "." + member);
    }

    /** As {@link #ofMember(String, String)}, but a row for this number of parameters comes first. */
    @Nullable
    Outcome ofMember(String className, String member, int parameters) {
        Outcome outcome = ofMember(className, member + "/" + parameters);
        return outcome != null ? outcome : ofMember(className, member);
    }

    /** As {@link #ofMember(String, String)}, but a row for the field alone comes first. */
    @Nullable
    Outcome ofField(String className, String field) {
        Outcome outcome = ofMember(className, field + "/field");
        return outcome != null ? outcome : ofMember(className, field);
    }

    /** Returns the outcome of a call. The rows of classes that inherit the method come before its own class's. */
    @Nullable
    Outcome ofCall(J.MethodInvocation call) {
        JavaType.Method method = call.getMethodType();
        if (method == null || call.getSelect() == null || !memberNames.contains(method.getName())) {
            return ofMethod(method);
        }
        String declarer = method.getDeclaringType().getFullyQualifiedName();
        return Stream.ofNullable(TypeUtils.asFullyQualified(call.getSelect().getType()))
                .flatMap(receiver -> Stream.concat(Stream.of(receiver), supertypes(receiver)))
                .filter(type -> TypeUtils.isAssignableTo(declarer, type))
                .flatMap(type -> Stream.ofNullable(ofMember(
                        type.getFullyQualifiedName(),
                        method.getName(),
                        method.getParameterTypes().size())))
                .findFirst()
                .orElse(ofMethod(method));
    }

    /** Returns the outcome of a method. One that overrides a renamed or redirected method shares its outcome. */
    @Nullable
    Outcome ofMethod(JavaType.@Nullable Method method) {
        if (method == null || !memberNames.contains(method.getName())) {
            return null;
        }
        JavaType.FullyQualified owner = method.getDeclaringType();
        int parameters = method.getParameterTypes().size();
        Outcome outcome = ofMember(owner.getFullyQualifiedName(), method.getName(), parameters);
        if (outcome != null) {
            return outcome;
        }
        boolean isPeer = ofPackage(owner.getPackageName()) != null;
        return supertypes(owner)
                .filter(type -> type.getMethods().stream()
                        .anyMatch(other -> other.getName().equals(method.getName())
                                && other.getParameterTypes().size() == parameters))
                .flatMap(
                        type -> Stream.ofNullable(ofMember(type.getFullyQualifiedName(), method.getName(), parameters)))
                .filter(inherited -> inherited.is(Outcome.Kind.RENAME) || (isPeer && inherited.is(Outcome.Kind.CALL)))
                .findFirst()
                .orElse(null);
    }

    /** Returns the method of a peer that a project's method overrides and that we do not have, or null. */
    JavaType.@Nullable Method overriddenAndLacking(JavaType.@Nullable Method method) {
        if (method == null || method.isConstructor() || method.hasFlags(Flag.Static)) {
            return null;
        }
        return supertypes(method.getDeclaringType())
                .flatMap(type -> type.getMethods().stream())
                .filter(other -> overrides(method, other))
                .filter(other ->
                        Stream.ofNullable(ofMethod(other)).anyMatch(outcome -> !outcome.is(Outcome.Kind.RENAME)))
                .findFirst()
                .orElse(null);
    }

    /** OpenRewrite's own test misses protected methods. */
    private static boolean overrides(JavaType.Method method, JavaType.Method inherited) {
        List<JavaType> own = method.getParameterTypes();
        List<JavaType> others = inherited.getParameterTypes();
        return method.getName().equals(inherited.getName())
                && !inherited.hasFlags(Flag.Private)
                && own.size() == others.size()
                && IntStream.range(0, own.size())
                        .allMatch(i -> others.get(i) instanceof JavaType.GenericTypeVariable
                                || erasure(own.get(i)).equals(erasure(others.get(i))));
    }

    private static String erasure(JavaType type) {
        return type instanceof JavaType.FullyQualified named ? named.getFullyQualifiedName() : type.toString();
    }

    private static Stream<JavaType.FullyQualified> supertypes(JavaType.FullyQualified type) {
        return Stream.concat(Stream.ofNullable(type.getSupertype()), type.getInterfaces().stream())
                .flatMap(parent -> Stream.concat(Stream.of(parent), supertypes(parent)));
    }

    private static String withoutOverload(String member) {
        return member.replaceFirst("/\\w+$", "");
    }

    private static String topLevel(String className) {
        int nested = className.indexOf('$');
        return nested < 0 ? className : className.substring(0, nested);
    }

    private static Map<String, Outcome> index(List<Tables.Entry> entries) {
        return entries.stream().collect(Collectors.toUnmodifiableMap(Tables.Entry::fullName, Tables.Entry::outcome));
    }
}
