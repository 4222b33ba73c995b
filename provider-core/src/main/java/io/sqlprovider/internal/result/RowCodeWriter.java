package io.sqlprovider.internal.result;

import static io.sqlprovider.internal.result.RowCodeClass.descriptor;
import static net.bytebuddy.jar.asm.Opcodes.ACONST_NULL;
import static net.bytebuddy.jar.asm.Opcodes.ALOAD;
import static net.bytebuddy.jar.asm.Opcodes.ARETURN;
import static net.bytebuddy.jar.asm.Opcodes.ASTORE;
import static net.bytebuddy.jar.asm.Opcodes.ATHROW;
import static net.bytebuddy.jar.asm.Opcodes.DCMPL;
import static net.bytebuddy.jar.asm.Opcodes.DCONST_0;
import static net.bytebuddy.jar.asm.Opcodes.DUP;
import static net.bytebuddy.jar.asm.Opcodes.FCMPL;
import static net.bytebuddy.jar.asm.Opcodes.FCONST_0;
import static net.bytebuddy.jar.asm.Opcodes.GOTO;
import static net.bytebuddy.jar.asm.Opcodes.IFEQ;
import static net.bytebuddy.jar.asm.Opcodes.IFNE;
import static net.bytebuddy.jar.asm.Opcodes.IFNULL;
import static net.bytebuddy.jar.asm.Opcodes.ILOAD;
import static net.bytebuddy.jar.asm.Opcodes.INVOKEINTERFACE;
import static net.bytebuddy.jar.asm.Opcodes.INVOKESTATIC;
import static net.bytebuddy.jar.asm.Opcodes.INVOKEVIRTUAL;
import static net.bytebuddy.jar.asm.Opcodes.ISTORE;
import static net.bytebuddy.jar.asm.Opcodes.L2I;
import static net.bytebuddy.jar.asm.Opcodes.LCMP;
import static net.bytebuddy.jar.asm.Opcodes.LCONST_0;
import static net.bytebuddy.jar.asm.Opcodes.LLOAD;
import static net.bytebuddy.jar.asm.Opcodes.PUTFIELD;
import static net.bytebuddy.jar.asm.Opcodes.SIPUSH;

import io.sqlprovider.internal.base.reflect.Accessor;
import io.sqlprovider.internal.base.reflect.Generics;
import io.sqlprovider.internal.base.reflect.Members;
import io.sqlprovider.internal.result.mapping.ObjectCreation;
import io.sqlprovider.internal.result.mapping.RowShape;
import io.sqlprovider.internal.result.mapping.ValueSource.Column;
import io.sqlprovider.type.TypeHandler;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.sql.ResultSet;
import java.util.Objects;
import java.util.function.Function;
import net.bytebuddy.jar.asm.Label;
import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.Type;
import org.jspecify.annotations.Nullable;

/**
 * Generates the method that one would write by hand for a {@link RowShape}: for each column, a JDBC getter by index and
 * a setter.
 *
 * <p>The code is written out, rather than composed from handles, so that each JDBC call has its own type profile however
 * many other shapes the JVM has seen.
 */
public final class RowCodeWriter {
    private static final String RESULT_SET = Type.getInternalName(ResultSet.class);
    private static final String STATE = Type.getInternalName(RowState.class);

    // The slots of the generated method's local variables. STEP and FOUND end up in the RowState. MISSING is the step
    // of a primitive argument whose column was null, or 0. From VALUES on, each value has two slots.
    private static final int ROW = 1;
    private static final int ROW_STATE = 2;
    private static final int ID = 3;
    private static final int STEP = 5;
    private static final int FOUND = 6;
    private static final int MISSING = 7;
    private static final int TARGET = 8;
    private static final int VALUES = 9;

    private final RowCodeClass owner = new RowCodeClass();
    private final MethodVisitor code = owner.code();
    private final @Nullable Column key;

    private RowCodeWriter(RowShape shape) {
        key = shape.key().size() == 1 && shape.key().get(0).isInteger()
                ? shape.key().get(0)
                : null;
    }

    /**
     * Returns null if the shape has a source that is not a plain column, or has too many columns to be compiled.
     *
     * @param create makes the object from an array of arguments, where the shape names no constructor
     */
    public static @Nullable RowCode write(RowShape shape, Function<@Nullable Object[], Object> create)
            throws ReflectiveOperationException {
        if (!(shape.creation() instanceof ObjectCreation.Constructed creation)
                || !shape.sources().stream().allMatch(Column.class::isInstance)) {
            return null;
        }
        Constructor<?> constructor = creation.constructor();
        MethodHandle make = constructor != null
                ? Members.handle(constructor)
                : MethodHandles.lookup()
                        .bind(new Maker(create), "make", MethodType.methodType(Object.class, Object[].class))
                        .asCollector(Object[].class, creation.arguments().size());
        if (constructor != null && creation.defaults() != null) {
            make = creation.defaults().complete(make);
        }
        RowCodeWriter writer = new RowCodeWriter(shape);
        writer.writeRead(shape, creation, make.asType(make.type().erase()));
        return writer.owner.define();
    }

    private record Maker(Function<@Nullable Object[], Object> create) {
        @SuppressWarnings("unused") // called through a method handle
        Object make(@Nullable Object[] arguments) {
            return create.apply(arguments);
        }
    }

    private void writeRead(RowShape shape, ObjectCreation.Constructed creation, MethodHandle make)
            throws ReflectiveOperationException {
        Label start = new Label();
        Label failed = new Label();
        code.visitTryCatchBlock(start, failed, failed, null);
        store(STEP, 0);
        store(FOUND, 0);
        store(MISSING, 0);
        code.visitLabel(start);
        construct(creation, make);
        int step = creation.arguments().size();
        for (RowShape.Assignment assignment : shape.assignments()) {
            assign(assignment, step++);
        }
        publish(FOUND, "found", "Z");
        code.visitVarInsn(ALOAD, TARGET);
        code.visitInsn(ARETURN);

        code.visitLabel(failed);
        publish(STEP, "step", "I");
        code.visitInsn(ATHROW);
    }

    private void construct(ObjectCreation.Constructed creation, MethodHandle make) {
        int count = creation.arguments().size();
        Class<?>[] held = new Class<?>[count];
        for (int i = 0; i < count; i++) {
            Column column = (Column) creation.arguments().get(i);
            Label isNull = new Label();
            Label next = new Label();
            held[i] = heldAs(column, make.type().parameterType(i));
            read(column, held[i], i, VALUES + 2 * i, isNull);
            code.visitJumpInsn(GOTO, next);
            code.visitLabel(isNull);
            if (creation.argumentTypes().get(i).isPrimitive()) {
                store(MISSING, ~i);
            }
            code.visitLabel(next);
        }
        if (count > 0) {
            checkArguments(creation.evenIfEmpty());
        }
        store(STEP, RowState.CONSTRUCTING);
        MethodType type = MethodType.methodType(Object.class, held);
        owner.load(make.asType(type));
        for (int i = 0; i < count; i++) {
            code.visitVarInsn(Type.getType(held[i]).getOpcode(ILOAD), VALUES + 2 * i);
        }
        invoke(type);
        code.visitVarInsn(ASTORE, TARGET);
    }

    private void checkArguments(boolean evenIfEmpty) {
        Label some = new Label();
        Label complete = new Label();
        if (!evenIfEmpty) {
            code.visitVarInsn(ILOAD, FOUND);
            code.visitJumpInsn(IFNE, some);
            code.visitInsn(ACONST_NULL);
            code.visitInsn(ARETURN);
            code.visitLabel(some);
        }
        code.visitVarInsn(ILOAD, MISSING);
        code.visitJumpInsn(IFEQ, complete);
        code.visitVarInsn(ILOAD, MISSING);
        code.visitVarInsn(ISTORE, STEP);
        // Throws a NullPointerException. The step tells the caller which argument it was.
        code.visitInsn(ACONST_NULL);
        code.visitInsn(ATHROW);
        code.visitLabel(complete);
        store(FOUND, 1);
    }

    private void assign(RowShape.Assignment assignment, int step) throws ReflectiveOperationException {
        Column column = (Column) assignment.source();
        Accessor setter = assignment.property().setter();
        MethodHandle set = setter != null
                ? setter.handle()
                : MethodHandles.lookup()
                        .bind(
                                assignment.property(),
                                "set",
                                MethodType.methodType(void.class, Object.class, Object.class));
        Class<?> taken = set.type().parameterType(1);
        Class<?> primitive = column.primitive();
        // A setter that is never given null needs no box in the variable: its handle makes one.
        Class<?> held = primitive != null && !assignment.setsNull() && taken.isAssignableFrom(Generics.boxed(primitive))
                ? primitive
                : heldAs(column, taken);
        MethodType type = MethodType.methodType(void.class, Object.class, held);
        Label isNull = new Label();
        read(column, held, step, VALUES, isNull);
        if (assignment.setsNull()) {
            code.visitLabel(isNull);
        }
        store(STEP, ~step);
        owner.load(set.asType(type));
        code.visitVarInsn(ALOAD, TARGET);
        code.visitVarInsn(Type.getType(held).getOpcode(ILOAD), VALUES);
        invoke(type);
        if (!assignment.setsNull()) {
            code.visitLabel(isNull);
        }
    }

    /**
     * Returns the type of a column's local variable: primitive if both the JDBC getter and the receiver use that
     * primitive.
     */
    private static Class<?> heldAs(Column column, Class<?> taken) {
        return taken.isPrimitive() && taken == column.primitive() ? taken : Object.class;
    }

    /**
     * Writes code that reads a column into a local variable. The code jumps if the value is null, and otherwise sets
     * FOUND.
     */
    private void read(Column column, Class<?> held, int step, int variable, Label isNull) {
        Label present = new Label();
        store(STEP, step);
        if (key != null && column.position() == key.position() && column.primitive() == key.primitive()) {
            takeId(column, held, variable, present);
        }
        if (held.isPrimitive()) {
            readPrimitive(column, held, variable, isNull);
        } else {
            owner.load(column.handler());
            code.visitVarInsn(ALOAD, ROW);
            code.visitLdcInsn(column.byName() ? column.name() : column.position());
            String descriptor = descriptor(Object.class, ResultSet.class, column.byName() ? String.class : int.class);
            code.visitMethodInsn(
                    INVOKEINTERFACE, Type.getInternalName(TypeHandler.class), "getResult", descriptor, true);
            code.visitInsn(DUP);
            code.visitVarInsn(ASTORE, variable);
            code.visitJumpInsn(IFNULL, isNull);
        }
        code.visitLabel(present);
        store(FOUND, 1);
    }

    /**
     * Writes code that uses the id which the caller has already read, since some drivers parse a column anew each time.
     */
    private void takeId(Column column, Class<?> held, int variable, Label taken) {
        Class<?> primitive = Objects.requireNonNull(column.primitive());
        Label unread = new Label();
        code.visitVarInsn(LLOAD, ID);
        code.visitLdcInsn(RowCode.UNREAD);
        code.visitInsn(LCMP);
        code.visitJumpInsn(IFEQ, unread);
        code.visitVarInsn(LLOAD, ID);
        if (primitive == int.class) {
            code.visitInsn(L2I);
        }
        if (!held.isPrimitive()) {
            Class<?> box = Generics.boxed(primitive);
            code.visitMethodInsn(INVOKESTATIC, Type.getInternalName(box), "valueOf", descriptor(box, primitive), false);
        }
        code.visitVarInsn(Type.getType(held).getOpcode(ISTORE), variable);
        code.visitJumpInsn(GOTO, taken);
        code.visitLabel(unread);
    }

    private void readPrimitive(Column column, Class<?> primitive, int variable, Label isNull) {
        Type type = Type.getType(primitive);
        String getter = "get" + Character.toUpperCase(primitive.getName().charAt(0))
                + primitive.getName().substring(1);
        Label present = new Label();
        code.visitVarInsn(ALOAD, ROW);
        code.visitLdcInsn(column.position());
        code.visitMethodInsn(INVOKEINTERFACE, RESULT_SET, getter, descriptor(primitive, int.class), true);
        code.visitVarInsn(type.getOpcode(ISTORE), variable);
        code.visitVarInsn(type.getOpcode(ILOAD), variable);
        if (primitive == long.class) {
            code.visitInsn(LCONST_0);
            code.visitInsn(LCMP);
        } else if (primitive == double.class) {
            code.visitInsn(DCONST_0);
            code.visitInsn(DCMPL);
        } else if (primitive == float.class) {
            code.visitInsn(FCONST_0);
            code.visitInsn(FCMPL);
        }
        code.visitJumpInsn(IFNE, present);
        code.visitVarInsn(ALOAD, ROW);
        code.visitMethodInsn(INVOKEINTERFACE, RESULT_SET, "wasNull", descriptor(boolean.class), true);
        code.visitJumpInsn(IFNE, isNull);
        code.visitLabel(present);
    }

    private void store(int variable, int value) {
        code.visitIntInsn(SIPUSH, value);
        code.visitVarInsn(ISTORE, variable);
    }

    private void publish(int variable, String field, String descriptor) {
        code.visitVarInsn(ALOAD, ROW_STATE);
        code.visitVarInsn(ILOAD, variable);
        code.visitFieldInsn(PUTFIELD, STATE, field, descriptor);
    }

    private void invoke(MethodType type) {
        code.visitMethodInsn(
                INVOKEVIRTUAL,
                Type.getInternalName(MethodHandle.class),
                "invokeExact",
                type.toMethodDescriptorString(),
                false);
    }
}
