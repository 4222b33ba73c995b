package io.sqlprovider.internal.compile.script;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import net.bytebuddy.jar.asm.ClassReader;
import net.bytebuddy.jar.asm.ClassVisitor;
import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.Opcodes;
import org.jspecify.annotations.Nullable;

/** The methods of one class file. Class names are those of class files, such as {@code com/example/BookSql}. */
final class ClassCode extends ClassVisitor {
    private static final int MAJOR_VERSION_OFFSET = 6;

    /** The methods that have a body, by name and descriptor. */
    final Map<String, MethodCode> methods = new LinkedHashMap<>();

    final Map<String, List<MethodCode.Literal>> literalsOfFields = new HashMap<>();

    /** The superclass, and then the interfaces. */
    final List<String> parents = new ArrayList<>(2);

    String name = "";

    /** The source file below its source folder, such as {@code com/example/BookSql.java}. */
    String sourceFile = "";

    private ClassCode() {
        super(Opcodes.ASM9);
    }

    /** Reads a class file. It overwrites the version number in the given array. */
    static ClassCode read(byte[] bytes) {
        // ASM refuses the files of a JDK newer than itself, although the instructions read here are the same in them.
        bytes[MAJOR_VERSION_OFFSET] = 0;
        bytes[MAJOR_VERSION_OFFSET + 1] = Opcodes.V17;
        ClassCode code = new ClassCode();
        new ClassReader(bytes).accept(code, ClassReader.SKIP_FRAMES);
        return code;
    }

    @Override
    public void visit(
            int version, int access, String name, String signature, @Nullable String parent, String[] interfaces) {
        this.name = name;
        int nested = name.indexOf('$');
        this.sourceFile = (nested < 0 ? name : name.substring(0, nested)) + ".java";
        if (parent != null) {
            parents.add(parent);
        }
        parents.addAll(List.of(interfaces));
    }

    @Override
    public void visitSource(@Nullable String file, String debug) {
        if (file != null) {
            sourceFile = name.substring(0, name.lastIndexOf('/') + 1) + file;
        }
    }

    @Override
    public @Nullable MethodVisitor visitMethod(
            int access, String name, String descriptor, String signature, String[] exceptions) {
        if ((access & (Opcodes.ACC_ABSTRACT | Opcodes.ACC_NATIVE)) != 0) {
            return null;
        }
        MethodCode method = new MethodCode(literalsOfFields);
        methods.put(name + descriptor, method);
        return method;
    }
}
