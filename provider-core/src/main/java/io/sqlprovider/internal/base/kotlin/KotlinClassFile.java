package io.sqlprovider.internal.base.kotlin;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import net.bytebuddy.jar.asm.AnnotationVisitor;
import net.bytebuddy.jar.asm.ClassReader;
import net.bytebuddy.jar.asm.ClassVisitor;
import net.bytebuddy.jar.asm.FieldVisitor;
import net.bytebuddy.jar.asm.Handle;
import net.bytebuddy.jar.asm.Label;
import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.Opcodes;
import net.bytebuddy.jar.asm.Type;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * What a Kotlin class's file tells and Java's reflection does not. Reading it needs no kotlin-reflect, which is also
 * slow to start. A class whose file cannot be read tells nothing. Immutable once read.
 */
final class KotlinClassFile extends ClassVisitor {
    private static final int MAJOR_VERSION_OFFSET = 6;

    // The contents depend only on the class, and a ClassValue is freed with its class.
    private static final ClassValue<KotlinClassFile> FILES = new ClassValue<>() {
        @Override
        protected KotlinClassFile computeValue(Class<?> type) {
            return read(type);
        }
    };

    /** By a field's name, or by a method's name and descriptor. */
    private final Map<String, Boolean> nullable = new HashMap<>();

    private final Set<String> computing = new HashSet<>();

    private KotlinClassFile() {
        super(Opcodes.ASM9);
    }

    /**
     * Whether a field, a method's result or a setter's parameter may be null. Returns null where the file does not say,
     * as for a type variable.
     */
    static @Nullable Boolean isNullable(Member member) {
        String descriptor = member instanceof Method method ? Type.getMethodDescriptor(method) : "";
        return FILES.get(member.getDeclaringClass()).nullable.get(member.getName() + descriptor);
    }

    /** Whether a method is seen to do more than check its arguments and pass them to a function. */
    static boolean computes(Class<?> type, String name, String descriptor) {
        return FILES.get(type).computing.contains(name + descriptor);
    }

    private static KotlinClassFile read(Class<?> type) {
        KotlinClassFile contents = new KotlinClassFile();
        try (InputStream file = type.getResourceAsStream("/" + Type.getInternalName(type) + ".class")) {
            if (file != null) {
                byte[] bytes = file.readAllBytes();
                // ASM refuses the files of a JDK newer than itself, although what is read here is the same in them.
                bytes[MAJOR_VERSION_OFFSET + 1] = Opcodes.V17;
                new ClassReader(bytes).accept(contents, ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
            }
        } catch (IOException | RuntimeException unreadable) {
            LoggerFactory.getLogger(KotlinClassFile.class).debug("The file of {} cannot be read.", type, unreadable);
        }
        return contents;
    }

    @Override
    public FieldVisitor visitField(int access, String name, String descriptor, String signature, Object value) {
        return new FieldVisitor(api) {
            @Override
            public @Nullable AnnotationVisitor visitAnnotation(String annotation, boolean visible) {
                return note(name, annotation);
            }
        };
    }

    @Override
    public MethodVisitor visitMethod(
            int access, String name, String descriptor, String signature, String[] exceptions) {
        String key = name + descriptor;
        return new MethodVisitor(api) {
            @Override
            public @Nullable AnnotationVisitor visitAnnotation(String annotation, boolean visible) {
                return note(key, annotation);
            }

            @Override
            public @Nullable AnnotationVisitor visitParameterAnnotation(int index, String annotation, boolean visible) {
                return descriptor.endsWith(")V") ? note(key, annotation) : null;
            }

            @Override
            public void visitMethodInsn(int opcode, String owner, String called, String type, boolean ofInterface) {
                if (!owner.equals(KotlinClasses.NULL_CHECKS) && !called.equals("invoke")) {
                    computing.add(key);
                }
            }

            @Override
            public void visitInvokeDynamicInsn(String called, String type, Handle bootstrap, Object... arguments) {
                computing.add(key);
            }

            @Override
            public void visitJumpInsn(int opcode, Label target) {
                computing.add(key);
            }
        };
    }

    private @Nullable AnnotationVisitor note(String member, String annotation) {
        if (annotation.equals("Lorg/jetbrains/annotations/Nullable;")) {
            nullable.put(member, true);
        } else if (annotation.equals("Lorg/jetbrains/annotations/NotNull;")) {
            nullable.put(member, false);
        }
        return null;
    }
}
