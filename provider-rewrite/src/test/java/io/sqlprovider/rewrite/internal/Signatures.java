package io.sqlprovider.rewrite.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.asm.ClassReader;
import org.springframework.asm.ClassVisitor;
import org.springframework.asm.FieldVisitor;
import org.springframework.asm.MethodVisitor;
import org.springframework.asm.Opcodes;
import org.springframework.asm.SpringAsmInfo;
import org.springframework.asm.Type;

/**
 * The signatures of the classes in some jars, and beyond them on the class path. No class is loaded, so two versions of
 * a library can be compared, and its optional dependencies are not needed.
 */
final class Signatures {
    /** A public or protected method, constructor ({@code new}), field or nested class. The last two have no parameters. */
    record Member(String owner, String name, int parameters, int access) {
        static final int NO_PARAMETERS = -1;

        boolean is(int flag) {
            return (access & flag) != 0;
        }

        /** Whether code that uses the other member would find this one. */
        boolean serves(Member other) {
            return name.equals(other.name)
                    && (parameters == other.parameters
                            || (parameters > 0 && is(Opcodes.ACC_VARARGS) && other.parameters >= parameters - 1));
        }
    }

    /** A class with what it declares itself. */
    static final class Declared extends ClassVisitor {
        private final String name;
        private final List<String> supertypes = new ArrayList<>();
        private final List<Member> members = new ArrayList<>();
        private int access;

        private Declared(String name) {
            super(SpringAsmInfo.ASM_VERSION);
            this.name = name;
        }

        boolean is(int flag) {
            return (access & flag) != 0;
        }

        List<String> supertypes() {
            return supertypes;
        }

        @Override
        public void visit(
                int version,
                int flags,
                String self,
                @Nullable String generic,
                @Nullable String parent,
                String[] interfaces) {
            access = flags;
            Stream.concat(Stream.ofNullable(parent), Stream.of(interfaces))
                    .forEach(type -> supertypes.add(type.replace('/', '.')));
        }

        @Override
        public void visitInnerClass(String inner, @Nullable String outer, @Nullable String simpleName, int flags) {
            if (simpleName != null && name.replace('.', '/').equals(outer)) {
                add(simpleName, Member.NO_PARAMETERS, flags);
            }
        }

        @Override
        public @Nullable FieldVisitor visitField(
                int flags, String field, String descriptor, @Nullable String generic, @Nullable Object value) {
            add(field, Member.NO_PARAMETERS, flags);
            return null;
        }

        @Override
        public @Nullable MethodVisitor visitMethod(
                int flags, String method, String descriptor, @Nullable String generic, String @Nullable [] thrown) {
            add(method.equals("<init>") ? "new" : method, Type.getArgumentTypes(descriptor).length, flags);
            return null;
        }

        private void add(String member, int parameters, int flags) {
            if ((flags & (Opcodes.ACC_PUBLIC | Opcodes.ACC_PROTECTED)) != 0 && (flags & Opcodes.ACC_SYNTHETIC) == 0) {
                members.add(new Member(name, member, parameters, flags));
            }
        }
    }

    private final Map<String, Optional<Declared>> classes = new HashMap<>();
    private final Set<String> inJars = new TreeSet<>();

    /** Of two jars that hold the same class, the first counts. */
    Signatures(List<Path> jars) {
        for (Path path : jars) {
            try (JarFile jar = new JarFile(path.toFile())) {
                for (JarEntry entry : jar.stream().toList()) {
                    if (entry.getName().matches("[\\w/$]+\\.class")) {
                        String name = entry.getName().replace(".class", "").replace('/', '.');
                        inJars.add(name);
                        classes.putIfAbsent(name, Optional.of(read(name, jar.getInputStream(entry))));
                    }
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    /** The binary names of the classes in the jars. */
    Set<String> inJars() {
        return inJars;
    }

    Optional<Declared> find(String name) {
        return classes.computeIfAbsent(name, unused -> Optional.ofNullable(
                        Signatures.class.getResourceAsStream("/" + name.replace('.', '/') + ".class"))
                .map(in -> read(name, in)));
    }

    /** Returns a class's own members, and then those that it inherits and does not override. */
    List<Member> members(String name) {
        List<Member> members = new ArrayList<>();
        find(name).ifPresent(type -> {
            members.addAll(type.members);
            type.supertypes.stream()
                    .flatMap(parent -> members(parent).stream())
                    .filter(member -> !member.name().equals("new"))
                    .filter(member -> type.members.stream()
                            .noneMatch(
                                    own -> own.name().equals(member.name()) && own.parameters() == member.parameters()))
                    .forEach(members::add);
        });
        return members;
    }

    private static Declared read(String name, InputStream classFile) {
        try (classFile) {
            Declared type = new Declared(name);
            new ClassReader(classFile).accept(type, ClassReader.SKIP_CODE);
            return type;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
