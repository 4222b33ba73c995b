package io.sqlprovider.internal.compile.script;

import io.sqlprovider.internal.base.kotlin.KotlinClasses;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import net.bytebuddy.jar.asm.Handle;
import net.bytebuddy.jar.asm.Label;
import net.bytebuddy.jar.asm.MethodVisitor;
import net.bytebuddy.jar.asm.Opcodes;

/**
 * The text constants of one compiled method, and the members that it uses. It is filled by visiting the method's
 * instructions once, in order. Values are not followed through variables.
 */
final class MethodCode extends MethodVisitor {
    /** In the recipe of a string concatenation, this stands for the next constant among the bootstrap arguments. */
    private static final char RECIPE_CONSTANT = '\2';

    final List<Literal> literals = new ArrayList<>();
    final List<Member> calls = new ArrayList<>();
    final List<Member> staticFields = new ArrayList<>(0);

    /** The whole numbers that the method names, any of which may choose a branch. The smallest are left out. */
    final List<Long> numbers = new ArrayList<>(0);

    int firstLine;
    boolean branches;
    boolean makesLambdas;
    boolean testsTypes;

    private final Map<String, List<Literal>> literalsOfFields;
    private int line;
    private int instructions;
    private int lastLiteralAt = -1;
    private int literalsBeforeException = -1;

    /**
     * When the method sets a static field, the constants seen up to then go to {@code literalsOfFields} under the
     * field's name.
     */
    MethodCode(Map<String, List<Literal>> literalsOfFields) {
        super(Opcodes.ASM9);
        this.literalsOfFields = literalsOfFields;
    }

    /** Whether the whole method is {@code return "...";}. */
    boolean onlyReturnsLiteral() {
        return instructions == 2 && lastLiteralAt == 1 && literals.size() == 1;
    }

    @Override
    public void visitLineNumber(int number, Label start) {
        line = number;
        firstLine = firstLine == 0 ? number : firstLine;
    }

    @Override
    public void visitLdcInsn(Object value) {
        instructions++;
        if (value instanceof String text) {
            literals.add(new Literal(text, line));
            lastLiteralAt = instructions;
        } else if (value instanceof Integer || value instanceof Long) {
            numbers.add(((Number) value).longValue());
        }
    }

    @Override
    public void visitInsn(int opcode) {
        instructions++;
    }

    @Override
    public void visitVarInsn(int opcode, int variable) {
        instructions++;
    }

    @Override
    public void visitIntInsn(int opcode, int operand) {
        instructions++;
        if (opcode != Opcodes.NEWARRAY) {
            numbers.add((long) operand);
        }
        // A placeholder may be closed by append('}').
        if (opcode == Opcodes.BIPUSH && operand == '}') {
            literals.add(new Literal("}", line));
        }
    }

    @Override
    public void visitInvokeDynamicInsn(String name, String descriptor, Handle bootstrap, Object... arguments) {
        instructions++;
        if (bootstrap.getName().equals("makeConcatWithConstants")) {
            literals.add(new Literal(concatenation(arguments), line));
            return;
        }
        for (Object argument : arguments) {
            if (argument instanceof Handle target && target.getTag() >= Opcodes.H_INVOKEVIRTUAL) {
                makesLambdas = true;
                calls.add(new Member(
                        target.getOwner(),
                        target.getName(),
                        target.getDesc(),
                        target.getTag() == Opcodes.H_INVOKEVIRTUAL || target.getTag() == Opcodes.H_INVOKEINTERFACE));
            }
        }
    }

    /** The recipe already has {@link ProviderCode#GAP} for each computed operand. */
    private static String concatenation(Object[] arguments) {
        String recipe = (String) arguments[0];
        if (arguments.length == 1) {
            return recipe;
        }
        StringBuilder text = new StringBuilder();
        int next = 1;
        for (int i = 0; i < recipe.length(); i++) {
            text.append(recipe.charAt(i) == RECIPE_CONSTANT ? arguments[next++] : recipe.charAt(i));
        }
        return text.toString();
    }

    @Override
    public void visitTypeInsn(int opcode, String type) {
        instructions++;
        testsTypes |= opcode == Opcodes.INSTANCEOF;
        if (opcode == Opcodes.NEW && isException(type)) {
            literalsBeforeException = literals.size();
        }
    }

    /**
     * Notes a call. It also drops the constants that cannot be SQL: exception messages, log messages and search
     * strings.
     */
    @Override
    public void visitMethodInsn(int opcode, String owner, String name, String descriptor, boolean ofInterface) {
        boolean followsLiteral = lastLiteralAt == instructions++;
        if (isException(owner)) {
            if (literalsBeforeException >= 0 && name.equals("<init>")) {
                keepLiterals(literalsBeforeException);
                literalsBeforeException = -1;
            }
        } else if (owner.endsWith("Logger") || owner.endsWith("/Log") || owner.equals("java/io/PrintStream")) {
            while (!literals.isEmpty() && literals.get(literals.size() - 1).line() == line) {
                keepLiterals(literals.size() - 1);
            }
        } else if (followsLiteral && (checksArgument(owner, name) || searches(owner, name))) {
            keepLiterals(literals.size() - 1);
        } else {
            boolean virtual = opcode == Opcodes.INVOKEVIRTUAL || opcode == Opcodes.INVOKEINTERFACE;
            calls.add(new Member(owner, name, descriptor, virtual));
        }
    }

    private static boolean isException(String type) {
        return type.endsWith("Exception") || type.endsWith("Error");
    }

    /** Whether the method's last argument is the message of an exception, as in {@code Assert.notNull(id, "...")}. */
    private static boolean checksArgument(String owner, String method) {
        return (owner.equals("java/util/Objects") && method.equals("requireNonNull"))
                || (owner.equals(KotlinClasses.NULL_CHECKS) && method.startsWith("check"))
                || owner.equals("org/springframework/util/Assert")
                || owner.equals("com/google/common/base/Preconditions")
                || owner.equals("org/apache/commons/lang3/Validate");
    }

    private static boolean searches(String owner, String method) {
        if (!owner.equals("java/lang/String")) {
            return false;
        }
        return switch (method) {
            case "contains", "startsWith", "endsWith", "indexOf", "lastIndexOf", "matches", "split" -> true;
            default -> false;
        };
    }

    private void keepLiterals(int count) {
        literals.subList(Math.min(count, literals.size()), literals.size()).clear();
    }

    @Override
    public void visitFieldInsn(int opcode, String owner, String name, String descriptor) {
        instructions++;
        if (opcode == Opcodes.GETSTATIC) {
            staticFields.add(new Member(owner, name, descriptor, false));
        } else if (opcode == Opcodes.PUTSTATIC) {
            literalsOfFields.put(name, List.copyOf(literals));
            literals.clear();
        }
    }

    @Override
    public void visitJumpInsn(int opcode, Label target) {
        instructions++;
        branches = true;
    }

    @Override
    public void visitTableSwitchInsn(int min, int max, Label otherwise, Label... cases) {
        instructions++;
        for (long key = min; key <= max; key++) {
            numbers.add(key);
        }
        branches = true;
    }

    @Override
    public void visitLookupSwitchInsn(Label otherwise, int[] keys, Label[] cases) {
        instructions++;
        for (int key : keys) {
            numbers.add((long) key);
        }
        branches = true;
    }

    @Override
    public void visitTryCatchBlock(Label start, Label end, Label handler, String type) {
        branches = true;
    }

    /** A string constant, or the constant parts of a concatenation. The line is 0 without debug information. */
    record Literal(String text, int line) {}

    /** A method or a field, named as class files name it. A call is {@code virtual} if a subclass may override it. */
    record Member(String owner, String name, String descriptor, boolean virtual) {}
}
