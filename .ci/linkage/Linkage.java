import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.Remapper;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Prints what our classes need of the libraries that they were built with, and older ones lack: a class, a member, or a
 * method that we override and that would therefore never be called. It also prints an abstract method that only the
 * older ones have. Arguments: the old class path, the new one, and our folders of classes.
 */
public final class Linkage {
    private final Classes old;
    private final Classes current;
    private final Set<String> findings = new TreeSet<>();

    private Linkage(Classes old, Classes current) {
        this.old = old;
        this.current = current;
    }

    public static void main(String[] args) throws IOException {
        List<String> folders = List.of(args).subList(2, args.length);
        Linkage linkage = new Linkage(new Classes(args[0], folders), new Classes(args[1], folders));
        for (String folder : folders) {
            try (Stream<Path> files = Files.walk(Path.of(folder))) {
                for (Path file : files.filter(each -> each.toString().endsWith(".class")).toList()) {
                    linkage.check(new ClassReader(Files.readAllBytes(file)));
                }
            }
        }
        linkage.findings.forEach(System.out::println);
    }

    private void check(ClassReader reader) {
        String user = reader.getClassName();
        reader.accept(new ClassRemapper(new ClassNode(), new References(user)), ClassReader.SKIP_DEBUG);
        ClassNode ours = current.find(user).orElseThrow();
        for (MethodNode method : ours.methods) {
            String signature = method.name + method.desc;
            if (!method.name.startsWith("<") && current.inherits(user, signature) && !old.inherits(user, signature)) {
                report(user, "overrides " + method.name);
            }
        }
        if ((ours.access & Opcodes.ACC_ABSTRACT) == 0) {
            Set<String> missing = old.unimplemented(user);
            missing.forEach(signature -> report(user, "does not implement " + signature));
        }
    }

    private void report(String user, String finding) {
        findings.add((user + " " + finding).replace('/', '.'));
    }

    /** A remapper is shown each name that a class file holds. This one changes none. */
    private final class References extends Remapper {
        private final String user;

        References(String user) {
            super(Opcodes.ASM9);
            this.user = user;
        }

        @Override
        public String map(String type) {
            if (old.find(type).isEmpty()) {
                report(user, "uses " + type);
            }
            return type;
        }

        @Override
        public String mapMethodName(String owner, String name, String descriptor) {
            return member(owner, name, descriptor);
        }

        @Override
        public String mapFieldName(String owner, String name, String descriptor) {
            return member(owner, name, ":" + descriptor);
        }

        @Override
        public String mapAnnotationAttributeName(String descriptor, String name) {
            if (descriptor != null && name != null) {
                old.find(descriptor.substring(1, descriptor.length() - 1))
                        .filter(type -> type.methods.stream().noneMatch(method -> method.name.equals(name)))
                        .ifPresent(type -> report(user, "uses " + type.name + "#" + name));
            }
            return name;
        }

        private String member(String owner, String name, String descriptor) {
            String signature = name + descriptor;
            if (old.find(owner).isPresent() && current.has(owner, signature) && !old.has(owner, signature)) {
                report(user, "uses " + owner + "#" + signature);
            }
            return name;
        }
    }

    /** The classes of one class path, which are read and never loaded. */
    private static final class Classes {
        private final ClassLoader loader;
        private final Map<String, Optional<ClassNode>> known = new HashMap<>();

        Classes(String libraries, List<String> folders) throws IOException {
            List<URL> urls = new ArrayList<>();
            for (String entry : Stream.concat(folders.stream(), Stream.of(libraries.split(File.pathSeparator)))
                    .toList()) {
                urls.add(Path.of(entry).toUri().toURL());
            }
            loader = new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
        }

        Optional<ClassNode> find(String name) {
            return known.computeIfAbsent(name, this::read);
        }

        private Optional<ClassNode> read(String name) {
            try (InputStream in = loader.getResourceAsStream(name + ".class")) {
                if (in == null) {
                    return Optional.empty();
                }
                ClassNode type = new ClassNode();
                new ClassReader(in).accept(type, ClassReader.SKIP_CODE);
                return Optional.of(type);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        boolean has(String owner, String signature) {
            // A constructor is not inherited.
            return hierarchy(owner).stream()
                    .limit(signature.startsWith("<") ? 1 : Long.MAX_VALUE)
                    .anyMatch(type -> declares(type, signature, type.name.startsWith("io/sqlprovider/")));
        }

        boolean inherits(String name, String signature) {
            return hierarchy(name).stream().skip(1).anyMatch(type -> declares(type, signature, false));
        }

        Set<String> unimplemented(String name) {
            Set<String> required = new TreeSet<>();
            Set<String> implemented = new TreeSet<>();
            for (ClassNode type : hierarchy(name)) {
                for (MethodNode method : type.methods) {
                    ((method.access & Opcodes.ACC_ABSTRACT) == 0 ? implemented : required)
                            .add(method.name + method.desc);
                }
            }
            required.removeAll(implemented);
            return required;
        }

        private static boolean declares(ClassNode type, String signature, boolean anyAccess) {
            int visible = Opcodes.ACC_PUBLIC | Opcodes.ACC_PROTECTED;
            return type.methods.stream()
                            .anyMatch(method -> (anyAccess || (method.access & visible) != 0)
                                    && signature.equals(method.name + method.desc))
                    || type.fields.stream()
                            .anyMatch(field -> (anyAccess || (field.access & visible) != 0)
                                    && signature.equals(field.name + ":" + field.desc));
        }

        /** The class itself, and then all its supertypes that are present. */
        private Set<ClassNode> hierarchy(String name) {
            Set<ClassNode> types = new LinkedHashSet<>();
            find(name).ifPresent(type -> {
                types.add(type);
                if (type.superName != null) {
                    types.addAll(hierarchy(type.superName));
                }
                type.interfaces.forEach(each -> types.addAll(hierarchy(each)));
            });
            return types;
        }
    }
}
