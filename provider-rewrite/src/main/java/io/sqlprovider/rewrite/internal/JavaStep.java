package io.sqlprovider.rewrite.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openrewrite.Cursor;
import org.openrewrite.SourceFile;
import org.openrewrite.internal.ListUtils;
import org.openrewrite.java.JavaVisitor;
import org.openrewrite.java.tree.J;
import org.openrewrite.java.tree.JavaType;
import org.openrewrite.java.tree.Statement;
import org.openrewrite.java.tree.TextComment;
import org.openrewrite.java.tree.TypeTree;
import org.openrewrite.marker.Markers;

/** Renames the peers' classes and keys in a Java file, and marks each statement that needs a hand. */
final class JavaStep extends JavaVisitor<Project> {
    private static final String MARKS = "marks";
    private static final String BINDING_EXCEPTION = "org.apache.ibatis.binding.BindingException";
    private static final Set<String> KEY_ANNOTATIONS =
            Set.of("ConfigurationProperties", "ConditionalOnProperty", "ConditionalOnBooleanProperty");
    private static final Set<String> TK_SCAN_ATTRIBUTES = Set.of("properties", "mapperHelperRef");

    /** The counterparts of these have other methods, so a subtype must be rewritten as the page says. */
    private static final Map<String, String> REDESIGNED = Map.of(
            "org.apache.ibatis.plugin.Interceptor", "interceptors.md",
            "com.github.pagehelper.PageInterceptor", "paging.md",
            "org.apache.ibatis.scripting.LanguageDriver", "dynamic-sql.md",
            "org.apache.ibatis.scripting.defaults.RawLanguageDriver", "dynamic-sql.md",
            "org.apache.ibatis.scripting.xmltags.XMLLanguageDriver", "dynamic-sql.md");

    private final JavaNames names;
    private final Keys keys;
    private final String text;
    private final Set<String> usedBySimpleName = new TreeSet<>();
    /** The declarations of a configuration after which the streaming setting was added. */
    private final Set<Statement> configured = new HashSet<>();

    private JavaStep(JavaNames names, Keys keys, String text) {
        this.names = names;
        this.keys = keys;
        this.text = text;
    }

    static J.CompilationUnit migrate(J.CompilationUnit original, Project project) {
        J.CompilationUnit file = CursorCatches.mend(original);
        String text = file.printAll();
        if (!concerns(file, text)) {
            return file;
        }
        JavaNames names = new JavaNames(file, project);
        JavaMembers members = new JavaMembers();
        J redirected = members.visitNonNull(new JavaRemovals().visitNonNull(file, names), names);
        JavaStep step = new JavaStep(names, new Keys(project, file.getSourcePath()), text);
        J renamed = step.visitNonNull(redirected, project);
        JavaImports imports = new JavaImports(project, step.usedBySimpleName, text);
        J.CompilationUnit result = imports.migrate((J.CompilationUnit) renamed);
        for (String name : members.imports()) {
            result = imports.add(result, name);
        }
        return result;
    }

    /** A file may call a peer's method, on what another file returns, without ever naming the peer. */
    private static boolean concerns(J.CompilationUnit file, String text) {
        return Stream.of("batis", "pagehelper", "\"mapper.", "{mapper.", "javax.persistence")
                        .anyMatch(text::contains)
                || Stream.concat(
                                file.getTypesInUse().getUsedMethods().stream(),
                                file.getTypesInUse().getDeclaredMethods().stream())
                        .anyMatch(method ->
                                NameTable.EXTENDED.ofMethod(method) != null || NameTable.BASE.ofMethod(method) != null);
    }

    /** Adds a comment before a tree, unless the file had it already. */
    static <T extends J> T marked(T tree, String mark, String fileText) {
        if (fileText.contains(mark)) {
            return tree;
        }
        String line = Lines.ending(fileText) + Lines.indent(tree.getPrefix().getLastWhitespace());
        return tree.withComments(
                ListUtils.concat(tree.getComments(), new TextComment(false, mark, line, Markers.EMPTY)));
    }

    @Override
    public J visitImport(J.Import anImport, Project project) {
        return anImport;
    }

    @Override
    public J visitBlock(J.Block block, Project project) {
        if (getCursor().getParentTreeCursor().getValue() instanceof J.ClassDeclaration
                || getCursor().getParentTreeCursor().getValue() instanceof J.NewClass) {
            return super.visitBlock(block, project);
        }
        List<Statement> statements = new ArrayList<>();
        for (Statement statement : block.getStatements()) {
            statements.add(statement);
            J.Identifier configuration = StreamingSetting.declaredConfiguration(statement, names);
            if (configuration != null) {
                configured.add(statement);
                String indent = Lines.indent(statement.getPrefix().getLastWhitespace());
                statements.add(StreamingSetting.callOn(configuration, Lines.ending(text) + indent));
            }
        }
        return super.visitBlock(block.withStatements(statements), project);
    }

    @Override
    public J visitIdentifier(J.Identifier name, Project project) {
        String peer = names.peer(name, getCursor());
        if (peer == null) {
            markMember(JavaNames.ownerOfField(name), name.getSimpleName());
            return super.visitIdentifier(name, project);
        }
        markIfWrapped(peer, project);
        Outcome outcome = names.outcome(peer);
        if (outcome.is(Outcome.Kind.RENAME) && names.isTaken(peer, outcome.value())) {
            return fullName(outcome.value(), name);
        }
        usedBySimpleName.add(peer);
        return outcome.is(Outcome.Kind.RENAME)
                ? name.withSimpleName(Tables.simpleName(outcome.value()))
                        .withType(JavaType.ShallowClass.build(outcome.value()))
                : name;
    }

    @Override
    public J visitFieldAccess(J.FieldAccess access, Project project) {
        String peer = names.peer(access);
        if (peer != null) {
            markIfWrapped(peer, project);
            Outcome outcome = names.outcome(peer);
            if (outcome.is(Outcome.Kind.RENAME)) {
                return fullName(outcome.value(), access);
            }
            mark(outcome.markOn(Tables.simpleName(peer)));
            return access;
        }
        if (project.usesTk() && JavaNames.dotted(access).equals("javax.persistence")) {
            return fullName("jakarta.persistence", access);
        }
        markMember(names.peer(access.getTarget()), access.getSimpleName());
        return super.visitFieldAccess(access, project);
    }

    @Override
    public J visitMethodInvocation(J.MethodInvocation call, Project project) {
        JavaType.Method method = call.getMethodType();
        if (method != null) {
            markMember(
                    method.getDeclaringType().getFullyQualifiedName(),
                    method.getName(),
                    names.table().ofCall(call));
        }
        return super.visitMethodInvocation(call, project);
    }

    @Override
    public J visitMemberReference(J.MemberReference reference, Project project) {
        JavaType.Method method = reference.getMethodType();
        if (method != null) {
            markMember(
                    method.getDeclaringType().getFullyQualifiedName(), method.getName(), names.ofReference(reference));
        }
        return super.visitMemberReference(reference, project);
    }

    /** Marks a method that overrides one that we lack, and makes sure that it does not compile, since nothing would call it. */
    @Override
    public J visitMethodDeclaration(J.MethodDeclaration declaration, Project project) {
        J.MethodDeclaration method = (J.MethodDeclaration) super.visitMethodDeclaration(declaration, project);
        JavaType.Method overridden = names.table().overriddenAndLacking(declaration.getMethodType());
        if (overridden == null) {
            return method;
        }
        markMember(
                overridden.getDeclaringType().getFullyQualifiedName(),
                overridden.getName(),
                names.table().ofMethod(overridden));
        return JavaMembers.withOverride(method, Lines.ending(text));
    }

    @Override
    public J visitClassDeclaration(J.ClassDeclaration type, Project project) {
        markSubtypeOf(type.getExtends());
        Objects.<List<TypeTree>>requireNonNullElse(type.getImplements(), List.of())
                .forEach(this::markSubtypeOf);
        return super.visitClassDeclaration(type, project);
    }

    @Override
    public J visitNewClass(J.NewClass creation, Project project) {
        if (creation.getBody() != null) {
            markSubtypeOf(creation.getClazz());
        }
        String created = names.createdClass(creation);
        if (created != null) {
            markMember(created, "new", names.ofConstructor(creation));
        }
        if (lacksStreamingSetting(created)) {
            mark(StreamingSetting.MARK);
        }
        return super.visitNewClass(creation, project);
    }

    @Override
    public J visitAnnotation(J.Annotation annotation, Project project) {
        J.Annotation result = annotation;
        if ("tk.mybatis.spring.annotation.MapperScan".equals(names.peer(annotation.getAnnotationType()))) {
            result = JavaRemovals.withArguments(annotation, ListUtils.map(annotation.getArguments(), argument -> {
                if (argument instanceof J.Assignment attribute
                        && TK_SCAN_ATTRIBUTES.contains(JavaNames.dotted(attribute.getVariable()))) {
                    String lost = attribute.printTrimmed(getCursor()).replaceAll("\\s+", " ");
                    mark(Outcome.mark("set as provider.crud properties what was " + lost, "crud.md"));
                    return null;
                }
                return argument;
            }));
        }
        return super.visitAnnotation(result, project);
    }

    @Override
    public J visitLiteral(J.Literal literal, Project project) {
        if (!(literal.getValue() instanceof String value) || literal.getValueSource() == null) {
            return literal;
        }
        J.Annotation annotation = getCursor().firstEnclosing(J.Annotation.class);
        if (annotation != null
                && KEY_ANNOTATIONS.contains(annotation.getSimpleName())
                && !keys.prefix(value).equals(value)) {
            return literal.withValue(keys.prefix(value)).withValueSource('"' + keys.prefix(value) + '"');
        }
        String source = keys.references(ClassNames.rewrite(literal.getValueSource(), project, this::mark));
        if (source.equals(literal.getValueSource())
                || (literal.getUnicodeEscapes() != null
                        && !literal.getUnicodeEscapes().isEmpty())) {
            return literal;
        }
        String quoted = keys.references(ClassNames.rewrite('"' + value + '"', project, mark -> {}));
        return literal.withValue(quoted.substring(1, quoted.length() - 1)).withValueSource(source);
    }

    @Override
    public @Nullable J postVisit(J tree, Project project) {
        Set<String> marks = getCursor().pollMessage(MARKS);
        J result = tree;
        for (String mark : Objects.<Set<String>>requireNonNullElse(marks, Set.of())) {
            result = marked(result, mark, text);
        }
        return result;
    }

    /** Whether the object that is being created gives a factory which nothing tells to read cursors as MyBatis does. */
    private boolean lacksStreamingSetting(@Nullable String created) {
        if (StreamingSetting.isConfiguration(created)) {
            return !configured.contains(getCursor().firstEnclosing(J.VariableDeclarations.class));
        }
        J.MethodDeclaration method = getCursor().firstEnclosing(J.MethodDeclaration.class);
        return StreamingSetting.FACTORY_BEAN.equals(created)
                && (method == null
                        || Stream.of("setConfigLocation(", "setConfiguration(")
                                .noneMatch(method.print(getCursor())::contains));
    }

    /** Marks code that waits for a {@code BindingException}, such as a catch clause or an exception handler. */
    private void markIfWrapped(String peer, Project project) {
        if (peer.equals(BINDING_EXCEPTION)
                && project.usesSpring()
                && !(getCursor().getParentTreeCursor().getValue() instanceof J.NewClass)) {
            mark(Outcome.mark(
                    "under Spring, a BindingException arrives as the cause of a ProviderSystemException",
                    Outcome.MIGRATION_PAGE));
        }
    }

    private void markSubtypeOf(@Nullable TypeTree supertype) {
        String peer = names.peer(supertype);
        String page = peer == null ? null : REDESIGNED.get(peer);
        if (peer != null && page != null && !names.table().overrides(peer)) {
            mark(Outcome.mark(Tables.simpleName(peer) + " has other methods now, so port this class", page));
        } else {
            markMember(peer, "extends");
        }
    }

    private void markMember(@Nullable String owner, String member) {
        if (owner != null) {
            markMember(owner, member, names.table().ofField(owner, member));
        }
    }

    private void markMember(String owner, String member, @Nullable Outcome outcome) {
        if (outcome != null && !outcome.is(Outcome.Kind.RENAME)) {
            String type = owner.substring(owner.lastIndexOf('.') + 1).replace('$', '.');
            mark(outcome.markOn(
                    switch (member) {
                        case "new", "<constructor>" -> "the constructor of " + type;
                        case "extends" -> "a subclass of " + type;
                        default -> type + "." + member;
                    }));
        }
    }

    /** Marks the statement or declaration around the tree that is being visited. */
    private void mark(String mark) {
        for (Cursor cursor = getCursor();
                !(cursor.getValue() instanceof SourceFile);
                cursor = cursor.getParentTreeCursor()) {
            Object parent = cursor.getParentTreeCursor().getValue();
            if (parent instanceof J.Block || parent instanceof J.CompilationUnit) {
                cursor.computeMessageIfAbsent(MARKS, key -> new LinkedHashSet<String>())
                        .add(mark);
                return;
            }
        }
    }

    static J.FieldAccess fullName(String name, J replaced) {
        J.FieldAccess access = TypeTree.build(name);
        return access.withPrefix(replaced.getPrefix());
    }
}
