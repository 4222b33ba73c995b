package io.sqlprovider.internal.result;

import static net.bytebuddy.jar.asm.Opcodes.ACC_FINAL;
import static net.bytebuddy.jar.asm.Opcodes.ACC_PRIVATE;
import static net.bytebuddy.jar.asm.Opcodes.ACC_PUBLIC;
import static net.bytebuddy.jar.asm.Opcodes.ACC_STATIC;
import static net.bytebuddy.jar.asm.Opcodes.ACC_SUPER;
import static net.bytebuddy.jar.asm.Opcodes.ALOAD;
import static net.bytebuddy.jar.asm.Opcodes.CHECKCAST;
import static net.bytebuddy.jar.asm.Opcodes.GETSTATIC;
import static net.bytebuddy.jar.asm.Opcodes.INVOKESPECIAL;
import static net.bytebuddy.jar.asm.Opcodes.INVOKESTATIC;
import static net.bytebuddy.jar.asm.Opcodes.PUTSTATIC;
import static net.bytebuddy.jar.asm.Opcodes.RETURN;
import static net.bytebuddy.jar.asm.Opcodes.V17;

import io.sqlprovider.type.TypeHandler;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.sql.ResultSet;
import java.util.ArrayList;
import java.util.List;
import net.bytebuddy.jar.asm.ClassWriter;
import net.bytebuddy.jar.asm.Label;
import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.Type;
import org.jspecify.annotations.Nullable;

/**
 * A hidden subclass of {@link RowCode} that is being written: all of it but the body of {@code read}.
 *
 * <p>Type handlers and method handles are its constants. So the JIT compiler inlines them, and the class needs no access to private members.
 */
final class RowCodeClass {
    /** HotSpot only interprets a method above this size, which is slower than reading without generated code. */
    private static final int MAX_METHOD_BYTES = 8000;

    private static final String BASE = Type.getInternalName(RowCode.class);
    private static final String NAME = BASE + "$Generated";

    private final ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
    private final List<Object> constants = new ArrayList<>();
    private final MethodVisitor read;

    RowCodeClass() {
        writer.visit(V17, ACC_FINAL | ACC_SUPER, NAME, null, BASE, null);
        read = writer.visitMethod(
                ACC_PUBLIC, "read", descriptor(Object.class, ResultSet.class, RowState.class, long.class), null, null);
    }

    /** Returns what takes the instructions of {@code read}. */
    MethodVisitor code() {
        return read;
    }

    /** Writes the instruction that loads a type handler or a method handle. */
    void load(Object constant) {
        read.visitFieldInsn(
                GETSTATIC, NAME, "constant" + constants.size(), typeOf(constant).getDescriptor());
        constants.add(constant);
    }

    private static Type typeOf(Object constant) {
        return Type.getType(constant instanceof MethodHandle ? MethodHandle.class : TypeHandler.class);
    }

    /** Defines the class and returns an instance, or null if {@code read} is too long to be compiled. */
    @Nullable
    RowCode define() throws ReflectiveOperationException {
        Label last = new Label();
        read.visitLabel(last);
        if (last.getOffset() > MAX_METHOD_BYTES) {
            return null;
        }
        end(read);
        MethodVisitor constructor = writer.visitMethod(ACC_PUBLIC, "<init>", "()V", null, null);
        constructor.visitVarInsn(ALOAD, 0);
        constructor.visitMethodInsn(INVOKESPECIAL, BASE, "<init>", "()V", false);
        constructor.visitInsn(RETURN);
        end(constructor);
        writeConstants();
        writer.visitEnd();
        Class<?> hidden = MethodHandles.lookup()
                .defineHiddenClassWithClassData(writer.toByteArray(), List.copyOf(constants), true)
                .lookupClass();
        return (RowCode) hidden.getConstructor().newInstance();
    }

    /**
     * Writes the constants as static fields. A dynamic constant on a branch that has not run yet would keep the JIT
     * compiler from compiling the method.
     */
    private void writeConstants() {
        String handles = Type.getInternalName(MethodHandles.class);
        MethodVisitor init = writer.visitMethod(ACC_STATIC, "<clinit>", "()V", null, null);
        for (int i = 0; i < constants.size(); i++) {
            Type type = typeOf(constants.get(i));
            writer.visitField(ACC_PRIVATE | ACC_STATIC | ACC_FINAL, "constant" + i, type.getDescriptor(), null, null)
                    .visitEnd();
            init.visitMethodInsn(INVOKESTATIC, handles, "lookup", descriptor(MethodHandles.Lookup.class), false);
            init.visitLdcInsn("_");
            init.visitLdcInsn(type);
            init.visitLdcInsn(i);
            init.visitMethodInsn(
                    INVOKESTATIC,
                    handles,
                    "classDataAt",
                    descriptor(Object.class, MethodHandles.Lookup.class, String.class, Class.class, int.class),
                    false);
            init.visitTypeInsn(CHECKCAST, type.getInternalName());
            init.visitFieldInsn(PUTSTATIC, NAME, "constant" + i, type.getDescriptor());
        }
        init.visitInsn(RETURN);
        end(init);
    }

    private static void end(MethodVisitor method) {
        method.visitMaxs(0, 0);
        method.visitEnd();
    }

    static String descriptor(Class<?> returned, Class<?>... parameters) {
        return MethodType.methodType(returned, parameters).toMethodDescriptorString();
    }
}
