package io.sqlprovider.rewrite.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.openrewrite.Cursor;
import org.openrewrite.java.JavaIsoVisitor;
import org.openrewrite.java.tree.J;
import org.openrewrite.java.tree.JavaType;
import org.openrewrite.java.tree.TypeUtils;

/**
 * Says which names in one Java file are the peers' classes. It goes by the imports, and asks the compiler's types only
 * about wildcards, so it also works on a file that no longer compiles.
 */
final class JavaNames {
    private final Project project;
    private final Map<String, String> imported = new HashMap<>();
    private final List<String> wildcards = new ArrayList<>();
    private final Set<String> otherNames = new HashSet<>();
    private final Set<String> peerNames = new HashSet<>();

    JavaNames(J.CompilationUnit file, Project project) {
        this.project = project;
        for (J.Import anImport : file.getImports()) {
            String name = dotted(anImport.getQualid());
            if (name.endsWith(".*")) {
                wildcards.add(Tables.parent(name));
            } else {
                imported.put(Tables.simpleName(name), name);
            }
        }
        new JavaIsoVisitor<Set<String>>() {
            @Override
            public J.Identifier visitIdentifier(J.Identifier name, Set<String> found) {
                boolean qualified = getCursor().getParentTreeCursor().getValue() instanceof J.FieldAccess access
                        && access.getName().equals(name);
                if (!qualified) {
                    (peer(name, getCursor()) == null ? found : peerNames).add(name.getSimpleName());
                }
                return name;
            }
        }.visit(file, otherNames);
    }

    /** Returns a name such as {@code a.b.C} as text, or an empty string if the tree is not a name. */
    static String dotted(@Nullable J tree) {
        if (tree instanceof J.FieldAccess access) {
            String target = dotted(access.getTarget());
            return target.isEmpty() ? "" : target + "." + access.getSimpleName();
        }
        return tree instanceof J.Identifier name ? name.getSimpleName() : "";
    }

    /** Returns the full name of the peer's top-level class that an identifier stands for, or null. */
    @Nullable
    String peer(J.Identifier name, Cursor cursor) {
        Object parent = cursor.getParentTreeCursor().getValue();
        boolean declaresOrSelects = (parent instanceof J.FieldAccess access
                        && access.getName().equals(name))
                || (parent instanceof J.MethodInvocation call && call.getName().equals(name))
                || (parent instanceof J.MethodDeclaration method
                        && method.getName().equals(name))
                || (parent instanceof J.ClassDeclaration type && type.getName().equals(name));
        return declaresOrSelects ? null : peer(name);
    }

    /** Returns the full name of the peer's top-level class that a simple, full or generic name stands for, or null. */
    @Nullable
    String peer(@Nullable J tree) {
        if (tree instanceof J.ParameterizedType generic) {
            return peer(generic.getClazz());
        }
        String name = tree instanceof J.Identifier simple ? resolve(simple) : dotted(tree);
        return name.equals(ClassNames.leading(name)) && project.ofClass(name) != null ? name : null;
    }

    private String resolve(J.Identifier name) {
        if (name.getFieldType() != null) {
            return "";
        }
        String simple = name.getSimpleName();
        JavaType.FullyQualified type = TypeUtils.asFullyQualified(name.getType());
        String known =
                type == null || !type.getFullyQualifiedName().contains(".") ? null : type.getFullyQualifiedName();
        String explicit = imported.get(simple);
        if (explicit != null) {
            // A nested class hides an import.
            return known != null && known.endsWith("$" + simple) ? "" : explicit;
        }
        return wildcards.stream()
                .map(owner -> owner + "." + simple)
                .filter(candidate -> known == null ? table().lists(candidate) : candidate.equals(known))
                .findFirst()
                .orElse("");
    }

    /** Whether a counterpart must be written in full, because its simple name means something else in this file. */
    boolean isTaken(String peer, String counterpart) {
        String simple = Tables.simpleName(counterpart);
        return !simple.equals(Tables.simpleName(peer))
                && (otherNames.contains(simple)
                        || !imported.getOrDefault(simple, counterpart).equals(counterpart))
                && !isImported(counterpart);
    }

    /** Whether a class of ours can be written by its simple name in this file, once it is imported. */
    boolean canImport(String ours) {
        String simple = Tables.simpleName(ours);
        return isImported(ours)
                || !(otherNames.contains(simple) || peerNames.contains(simple) || imported.containsKey(simple));
    }

    private boolean isImported(String counterpart) {
        String other = imported.getOrDefault(Tables.simpleName(counterpart), "");
        if (counterpart.equals(table().ofNested(Tables.parent(other), Tables.simpleName(other)))) {
            return true;
        }
        Outcome outcome = project.ofClass(other);
        return counterpart.equals(outcome == null ? other : outcome.value());
    }

    /** Whether a name is one of the peers' classes and has an outcome of this kind. */
    boolean is(@Nullable J tree, Outcome.Kind kind) {
        String peer = peer(tree);
        return peer != null && outcome(peer).is(kind);
    }

    Outcome outcome(String peer) {
        return Objects.requireNonNull(project.ofClass(peer), peer);
    }

    /** Returns the binary name of the class that declares a field, or null if the name is not a field's. */
    static @Nullable String ownerOfField(J.Identifier name) {
        JavaType.Variable field = name.getFieldType();
        JavaType.FullyQualified owner = field == null ? null : TypeUtils.asFullyQualified(field.getOwner());
        return owner == null ? null : owner.getFullyQualifiedName();
    }

    NameTable table() {
        return project.names();
    }

    /** Returns the outcome of a constructor that does not simply stay as it is, or null. */
    @Nullable
    Outcome ofConstructor(J.NewClass creation) {
        String owner = createdClass(creation);
        long arguments = creation.getArguments().stream()
                .filter(argument -> !(argument instanceof J.Empty))
                .count();
        return owner == null ? null : table().ofMember(owner, "new", (int) arguments);
    }

    /** Returns the binary name of the class after {@code new}, which may be a nested one, or null if it is unknown. */
    @Nullable
    String createdClass(J.NewClass creation) {
        String peer = peer(creation.getClazz());
        JavaType.FullyQualified type = creation.getClazz() == null
                ? null
                : TypeUtils.asFullyQualified(creation.getClazz().getType());
        return peer != null || type == null ? peer : type.getFullyQualifiedName();
    }

    /** Returns the outcome of the method or constructor in {@code X::m} that does not simply stay as it is, or null. */
    @Nullable
    Outcome ofReference(J.MemberReference reference) {
        JavaType.Method method = reference.getMethodType();
        return method != null && method.isConstructor()
                ? table().ofMember(
                                method.getDeclaringType().getFullyQualifiedName(),
                                "new",
                                method.getParameterTypes().size())
                : table().ofMethod(method);
    }
}
