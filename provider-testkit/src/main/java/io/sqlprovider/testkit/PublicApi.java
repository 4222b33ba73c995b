package io.sqlprovider.testkit;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreeScanner;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** What source files show to users. They are only parsed, so those of any module can be read. */
public final class PublicApi {
    private static final Pattern ACCESSOR = Pattern.compile("(get|is)[A-Z]\\w*/0|set[A-Z]\\w*/1");

    private final List<String> undocumented = new ArrayList<>();
    private final List<String> exposedInternals = new ArrayList<>();

    private final Trees trees;
    private final Set<String> internalNames = new HashSet<>();

    /** Reads source files. */
    public PublicApi(List<Path> sources) throws IOException {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        try (StandardJavaFileManager files = compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8)) {
            JavacTask task = (JavacTask)
                    compiler.getTask(null, files, null, null, null, files.getJavaFileObjectsFromPaths(sources));
            trees = Trees.instance(task);
            task.parse().forEach(this::readFile);
        }
    }

    /** Reads the main sources of the module in a folder. */
    public static PublicApi ofModule(Path module) throws IOException {
        try (Stream<Path> files = Files.walk(module.resolve("src/main/java"))) {
            List<Path> sources =
                    files.filter(file -> file.toString().endsWith(".java")).toList();
            if (sources.isEmpty()) {
                throw new IllegalArgumentException(module + " has no sources.");
            }
            return new PublicApi(sources);
        }
    }

    /** Returns the public types and members that have no Javadoc. */
    public List<String> undocumented() {
        return undocumented;
    }

    /** Returns each place where a public signature shows an internal type. */
    public List<String> exposedInternals() {
        return exposedInternals;
    }

    private void readFile(CompilationUnitTree file) {
        if (isInternal(file.getPackageName() + ".")) {
            return;
        }
        internalNames.clear();
        for (ImportTree each : file.getImports()) {
            String name = each.getQualifiedIdentifier().toString();
            if (isInternal(name)) {
                internalNames.add(name.substring(name.lastIndexOf('.') + 1));
            }
        }
        for (Tree type : file.getTypeDecls()) {
            readMember(new TreePath(new TreePath(file), type), "", false);
        }
    }

    private void readMember(TreePath path, String owner, boolean inInterface) {
        List<Tree> signature = new ArrayList<>();
        String name;
        boolean needsJavadoc = true;
        if (path.getLeaf() instanceof ClassTree type && isVisible(type.getModifiers(), inInterface)) {
            name = owner + type.getSimpleName();
            signature.add(type.getExtendsClause());
            signature.addAll(type.getImplementsClause());
            signature.addAll(type.getTypeParameters());
            if (type.getKind() == Tree.Kind.CLASS && type.getMembers().stream().noneMatch(PublicApi::isConstructor)) {
                undocumented.add(name + "()");
            }
            boolean isInterface = type.getKind() == Tree.Kind.INTERFACE || type.getKind() == Tree.Kind.ANNOTATION_TYPE;
            for (Tree member : type.getMembers()) {
                if (type.getKind() == Tree.Kind.RECORD
                        && member instanceof VariableTree component
                        && !component.getModifiers().getFlags().contains(Modifier.STATIC)) {
                    signature.add(component.getType());
                }
                readMember(new TreePath(path, member), name + ".", isInterface);
            }
        } else if (path.getLeaf() instanceof MethodTree method && isVisible(method.getModifiers(), inInterface)) {
            name = owner + method.getName();
            signature.add(method.getReturnType());
            signature.addAll(method.getParameters());
            signature.addAll(method.getThrows());
            signature.addAll(method.getTypeParameters());
            needsJavadoc = !overrides(method) && (inInterface || !isAccessor(method));
        } else if (path.getLeaf() instanceof VariableTree field && isVisible(field.getModifiers(), inInterface)) {
            name = owner + field.getName();
            signature.add(field.getType());
        } else {
            return;
        }
        String javadoc = trees.getDocComment(path);
        if (needsJavadoc && (javadoc == null || javadoc.isBlank())) {
            undocumented.add(name);
        }
        new InternalTypes().scan(signature, name);
    }

    private static boolean isVisible(ModifiersTree modifiers, boolean inInterface) {
        Set<Modifier> flags = modifiers.getFlags();
        return inInterface
                ? !flags.contains(Modifier.PRIVATE)
                : flags.contains(Modifier.PUBLIC) || flags.contains(Modifier.PROTECTED);
    }

    private static boolean isConstructor(Tree member) {
        return member instanceof MethodTree method && method.getReturnType() == null;
    }

    private static boolean overrides(MethodTree method) {
        return method.getModifiers().getAnnotations().stream()
                .anyMatch(
                        annotation -> annotation.getAnnotationType().toString().equals("Override"));
    }

    private static boolean isAccessor(MethodTree method) {
        return ACCESSOR.matcher(method.getName() + "/" + method.getParameters().size())
                .matches();
    }

    private static boolean isInternal(String name) {
        return name.contains(".internal.");
    }

    private final class InternalTypes extends TreeScanner<Void, String> {
        @Override
        public Void visitIdentifier(IdentifierTree type, String member) {
            if (internalNames.contains(type.getName().toString())) {
                exposedInternals.add(member + ": " + type);
            }
            return null;
        }

        @Override
        public Void visitMemberSelect(MemberSelectTree type, String member) {
            if (isInternal(type.toString())) {
                exposedInternals.add(member + ": " + type);
                return null;
            }
            return super.visitMemberSelect(type, member);
        }
    }
}
