package io.sqlprovider.rewrite.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openrewrite.Tree;
import org.openrewrite.internal.ListUtils;
import org.openrewrite.java.tree.J;
import org.openrewrite.java.tree.JLeftPadded;
import org.openrewrite.java.tree.Space;
import org.openrewrite.java.tree.TypeTree;
import org.openrewrite.marker.Markers;

/** Rewrites the imports of a Java file whose body is done. Our packages are cut differently, so wildcards unfold. */
final class JavaImports {
    static final String STOP_MARK = Outcome.mark(
            "this library needs MyBatis itself, so the project was left as it was", Outcome.MIGRATION_PAGE);

    private static final List<String> STOP_PACKAGES = List.of("com.mybatisflex.", "io.mybatis.");

    private final Project project;
    private final Set<String> used;
    private final String text;

    /** Takes the peers' classes that the body names by their simple names, and the file's text before any change. */
    JavaImports(Project project, Set<String> used, String text) {
        this.project = project;
        this.used = used;
        this.text = text;
    }

    static boolean stops(J.Import anImport) {
        return STOP_PACKAGES.stream().anyMatch(JavaNames.dotted(anImport.getQualid())::startsWith);
    }

    /** Marks the first import that keeps the project on MyBatis. */
    static J.CompilationUnit markStops(J.CompilationUnit file) {
        return file.getImports().stream()
                .filter(JavaImports::stops)
                .findFirst()
                .map(first -> file.withImports(ListUtils.map(
                        file.getImports(),
                        other -> other.equals(first) ? JavaStep.marked(other, STOP_MARK, file.printAll()) : other)))
                .orElse(file);
    }

    J.CompilationUnit migrate(J.CompilationUnit file) {
        List<J.Import> imports = new ArrayList<>();
        Set<String> present = new HashSet<>();
        Space line = Space.format(Lines.ending(text));
        Space pending = null;
        for (J.Import original : file.getImports()) {
            Space prefix = pending == null ? original.getPrefix() : JavaGaps.across(pending, original.getPrefix());
            pending = prefix;
            for (String name : unfold(JavaNames.dotted(original.getQualid()))) {
                J.Import replacement = replace(original.withPrefix(pending == null ? line : prefix), name);
                if (replacement != null
                        && present.add(replacement.isStatic() + JavaNames.dotted(replacement.getQualid()))) {
                    imports.add(replacement.withId(Tree.randomId()));
                    pending = null;
                }
            }
        }
        List<J.ClassDeclaration> types = new ArrayList<>(file.getClasses());
        if (pending != null && !types.isEmpty()) {
            types.set(
                    0,
                    types.get(0)
                            .withPrefix(JavaGaps.across(pending, types.get(0).getPrefix())));
        }
        return file.withImports(imports).withClasses(types);
    }

    private List<String> unfold(String name) {
        String owner = Tables.parent(name);
        if (!name.endsWith(".*") || ClassNames.leading(name) != null) {
            return List.of(name);
        }
        Stream<String> classes =
                used.stream().filter(peer -> Tables.parent(peer).equals(owner));
        boolean holdsOthers = project.ownsPackage(owner) || project.names().ofPackage(owner) == null;
        return (holdsOthers ? Stream.concat(classes, Stream.of(name)) : classes).toList();
    }

    private J.@Nullable Import replace(J.Import original, String name) {
        if (project.usesTk() && name.startsWith("javax.persistence.")) {
            return named(original, name.replace("javax.", "jakarta."));
        }
        String peer = ClassNames.leading(name);
        Outcome outcome = peer == null ? null : project.ofClass(peer);
        if (peer == null || outcome == null) {
            return original;
        }
        if (name.equals(peer) && !used.contains(peer)) {
            return null;
        }
        String nested = project.names().ofNested(peer, Tables.simpleName(name));
        if (nested != null) {
            return named(original.getPadding().withStatic(JLeftPadded.build(false)), nested);
        }
        if (isRedirected(peer, name)) {
            return null;
        }
        if (!outcome.is(Outcome.Kind.RENAME)) {
            return JavaStep.marked(named(original, name), outcome.markOn(Tables.simpleName(peer)), text);
        }
        J.Import renamed = named(original, outcome.value() + name.substring(peer.length()));
        Outcome member = project.names().ofMember(peer, Tables.simpleName(name));
        if (member != null && member.is(Outcome.Kind.RENAME)) {
            return named(original, outcome.value() + "." + member.value());
        }
        return member == null
                ? renamed
                : JavaStep.marked(renamed, member.markOn(name.substring(peer.lastIndexOf('.') + 1)), text);
    }

    /** Whether an import names a static method whose calls now go to a class of ours. */
    private boolean isRedirected(String peer, String name) {
        Outcome member = project.names().ofMember(peer, Tables.simpleName(name));
        return member != null && member.is(Outcome.Kind.CALL);
    }

    /** Imports a class of ours after the last of our other classes, or else after all imports. */
    J.CompilationUnit add(J.CompilationUnit file, String name) {
        List<J.Import> imports = new ArrayList<>(file.getImports());
        List<String> names = imports.stream()
                .map(other -> other.isStatic() ? "" : JavaNames.dotted(other.getQualid()))
                .toList();
        if (names.contains(name)) {
            return file;
        }
        int position = lastStartingWith(names, "io.sqlprovider.") + 1;
        position = position > 0 ? position : imports.size();
        String line = Lines.ending(text);
        boolean opensFile = imports.isEmpty() && file.getPackageDeclaration() == null;
        Space prefix = opensFile ? Space.EMPTY : Space.format(imports.isEmpty() ? line + line : line);
        J.FieldAccess qualified = TypeTree.<J.FieldAccess>build(name).withPrefix(Space.SINGLE_SPACE);
        imports.add(
                position,
                new J.Import(Tree.randomId(), prefix, Markers.EMPTY, JLeftPadded.build(false), qualified, null));
        List<J.ClassDeclaration> types = new ArrayList<>(file.getClasses());
        if (opensFile) {
            types.set(0, types.get(0).withPrefix(types.get(0).getPrefix().withWhitespace(line + line)));
        }
        return file.withImports(imports).withClasses(types);
    }

    private static int lastStartingWith(List<String> names, String start) {
        int index = names.size() - 1;
        while (index >= 0 && !names.get(index).startsWith(start)) {
            index--;
        }
        return index;
    }

    private static J.Import named(J.Import original, String name) {
        return original.withQualid(JavaStep.fullName(name, original.getQualid()));
    }
}
