package io.sqlprovider.internal.compile.expression;

import io.sqlprovider.internal.compile.expression.ExpressionLexer.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Turns text into nodes, by precedence climbing. Runs of operators and of navigation steps become flat lists, so only
 * real nesting, which is limited, costs stack.
 */
final class ExpressionParser {
    /**
     * The value of {@code current} outside any projection, where bare names are root names. Inside one, {@code current}
     * is the element's slot.
     */
    private static final int ROOT = -1;

    private final ExpressionLexer lexer;
    private final NameResolver names;
    private final NestingLimit nesting;
    private int current = ROOT;

    ExpressionParser(String text, NameResolver names) {
        this.lexer = new ExpressionLexer(text);
        this.names = names;
        this.nesting = new NestingLimit(lexer);
    }

    ExpressionNode parse() {
        ExpressionNode node = sequence();
        if (lexer.kind != Kind.END) {
            throw unexpected("an operator");
        }
        return node;
    }

    private ExpressionNode sequence() {
        ExpressionNode first = assignment();
        if (!at(",")) {
            return first;
        }
        List<ExpressionNode> parts = new ArrayList<>(List.of(first));
        while (take(",")) {
            parts.add(assignment());
        }
        return new ExpressionNode.Sequence(parts);
    }

    private ExpressionNode assignment() {
        ExpressionNode target = conditional();
        if (!at("=")) {
            return target;
        }
        if (!ExpressionNode.Assignment.accepts(target)) {
            throw lexer.error("what stands before = cannot be assigned to. To compare, write ==.");
        }
        names.refuse("it may not assign. To compare, write ==.", lexer.start);
        if (target instanceof ExpressionNode.RootName root) {
            names.assignRoot(root.name());
        }
        open("=");
        ExpressionNode value = assignment();
        nesting.close();
        return new ExpressionNode.Assignment(target, value);
    }

    private ExpressionNode conditional() {
        ExpressionNode condition = binary(0);
        if (!at("?")) {
            return condition;
        }
        open("?");
        ExpressionNode whenTrue = conditional();
        expect(":");
        ExpressionNode whenFalse = conditional();
        nesting.close();
        return new ExpressionNode.Conditional(condition, whenTrue, whenFalse);
    }

    /** Reads operands joined by operators that bind tighter than {@code floor}. */
    private ExpressionNode binary(int floor) {
        int siblings = nesting.beginOperand();
        ExpressionNode left = unary();
        Operator first;
        while ((first = Operator.of(lexer.word)) != null && first.precedence > floor) {
            List<ExpressionNode.Operation> run = new ArrayList<>(2);
            for (Operator operator = first;
                    operator != null && operator.precedence == first.precedence;
                    operator = Operator.of(lexer.word)) {
                int position = lexer.start;
                lexer.advance();
                if (operator == Operator.NOT_IN) {
                    expect("in");
                }
                run.add(new ExpressionNode.Operation(operator, binary(operator.precedence), position));
            }
            nesting.addOperator();
            left = NodeFactory.operations(left, run);
        }
        nesting.endOperand(siblings);
        return left;
    }

    private ExpressionNode unary() {
        String word = lexer.word;
        if (at("!") || at("not") || at("-") || at("+") || at("~")) {
            open(word);
            ExpressionNode operand = unary();
            nesting.close();
            return switch (word) {
                case "+" -> operand;
                case "-", "~" -> new ExpressionNode.Negation(operand, word.equals("~"));
                default -> new ExpressionNode.Not(operand);
            };
        }
        ExpressionNode operand = chain();
        return take("instanceof") ? new ExpressionNode.InstanceOf(operand, new ClassName(className())) : operand;
    }

    private ExpressionNode chain() {
        List<ChainStep> steps = new ArrayList<>(0);
        ExpressionNode head = head(steps);
        while (true) {
            int position = lexer.start;
            if (take(".")) {
                steps.add(afterDot());
            } else if (take("?.")) {
                steps.add(new ChainStep.NullSafe(afterDot()));
            } else if (at("[")) {
                addIndex(steps);
            } else if (lexer.word.startsWith("[")) {
                steps.add(new ChainStep.Subscript(lexer.word.charAt(1), position));
                lexer.advance();
            } else {
                return NodeFactory.chain(head, steps);
            }
        }
    }

    private void addIndex(List<ChainStep> steps) {
        int position = lexer.start;
        ChainStep.Index index = new ChainStep.Index(enclosed("[", ROOT, "]"), position);
        int last = steps.size() - 1;
        if (last >= 0 && steps.get(last) instanceof ChainStep.Property property) {
            steps.set(last, new ChainStep.IndexedProperty(property, index));
        } else {
            steps.add(index);
        }
    }

    /** Reads the start of a chain. A bare name or call is a step from the current element, and goes to {@code steps}. */
    private ExpressionNode head(List<ChainStep> steps) {
        int position = lexer.start;
        if (lexer.kind == Kind.LITERAL) {
            return constant(lexer.literal);
        }
        return switch (lexer.word) {
            case "null" -> constant(null);
            case "true" -> constant(true);
            case "false" -> constant(false);
            case "(" -> enclosed("(", current, ")");
            case "[" -> current == ROOT ? rootIndex() : self();
            case "{" -> new ExpressionNode.ListLiteral(list("{", current, "}"));
            case "#" -> afterHash(steps);
            case "@" -> staticMember();
            case "new" -> construction();
            default -> {
                if (lexer.kind != Kind.NAME || Operator.of(lexer.word) != null || at("instanceof")) {
                    throw unexpected("a value");
                }
                yield member(name(), position, current, steps);
            }
        };
    }

    private ExpressionNode member(String name, int position, int owner, List<ChainStep> steps) {
        if (!at("(")) {
            if (owner == ROOT) {
                return names.root(name);
            }
            steps.add(new ChainStep.Property(new PropertySite(name), position));
            return new ExpressionNode.Slot(owner);
        }
        SqlNameGuard guard = SqlNameGuard.of(name);
        List<ExpressionNode> arguments = list("(", guard == null ? ROOT : current, ")");
        if (guard != null) {
            if (arguments.size() != 1) {
                throw new ExpressionFailure(name + "() takes one argument.").at(position);
            }
            return new ExpressionNode.Guarded(guard, arguments.get(0));
        }
        steps.add(new ChainStep.Call(new CallSite(name, arguments), position));
        return owner == ROOT ? names.wholeRoot() : new ExpressionNode.Slot(owner);
    }

    private ChainStep afterDot() {
        int position = lexer.start;
        if (at("(")) {
            int slot = names.newSlot();
            return new ChainStep.Within(slot, enclosed("(", slot, ")"), position);
        }
        if (at("{")) {
            return projection();
        }
        String name = name();
        return at("(")
                ? new ChainStep.Call(new CallSite(name, list("(", ROOT, ")")), position)
                : new ChainStep.Property(new PropertySite(name), position);
    }

    private ChainStep projection() {
        int position = lexer.start;
        open("{");
        ChainStep.Keep keep = take("?")
                ? ChainStep.Keep.MATCHES
                : take("^")
                        ? ChainStep.Keep.FIRST_MATCH
                        : take("$") ? ChainStep.Keep.LAST_MATCH : ChainStep.Keep.VALUES;
        int outer = current;
        int slot = names.newSlot();
        current = slot;
        ExpressionNode body = sequence();
        current = outer;
        close("}");
        return new ChainStep.Projection(keep, slot, body, lexer.previousEnd - position, position);
    }

    private ExpressionNode afterHash(List<ChainStep> steps) {
        int position = lexer.start;
        lexer.advance();
        if (take("@")) {
            ClassName type = names.usedClass(className(), position);
            expect("@");
            return mapLiteral(new ExpressionNode.Construction(type, new CallSite(MethodLookup.CONSTRUCTOR, List.of())));
        }
        if (at("{")) {
            return mapLiteral(null);
        }
        String name = name();
        if (!name.equals("root") && !name.equals("this")) {
            return names.local(name);
        }
        if (name.equals("this") && current != ROOT) {
            return self();
        }
        if (at("[")) {
            return rootIndex();
        }
        return take(".") || take("?.") ? member(name(), position, ROOT, steps) : names.wholeRoot();
    }

    private ExpressionNode rootIndex() {
        return names.computedRoot(enclosed("[", ROOT, "]"));
    }

    private ExpressionNode self() {
        return new ExpressionNode.Slot(current);
    }

    private ExpressionNode mapLiteral(@Nullable ExpressionNode map) {
        List<ExpressionNode> keysAndValues = new ArrayList<>();
        open("{");
        if (!at("}")) {
            do {
                keysAndValues.add(assignment());
                keysAndValues.add(take(":") ? assignment() : new ExpressionNode.Constant(null));
            } while (take(","));
        }
        close("}");
        return new ExpressionNode.MapLiteral(map, keysAndValues);
    }

    private ExpressionNode staticMember() {
        int position = lexer.start;
        lexer.advance();
        ClassName owner = names.usedClass(at("@") ? "java.lang.Math" : className(), position);
        expect("@");
        String name = name();
        return at("(")
                ? new ExpressionNode.StaticCall(owner, new CallSite(name, list("(", ROOT, ")")))
                : new ExpressionNode.StaticField(owner, new StaticFieldSite(name));
    }

    private ExpressionNode construction() {
        int position = lexer.start;
        lexer.advance();
        ClassName type = names.usedClass(className(), position);
        if (!at("[")) {
            return new ExpressionNode.Construction(type, new CallSite(MethodLookup.CONSTRUCTOR, list("(", ROOT, ")")));
        }
        names.refuse("it may not create arrays.", position);
        open("[");
        ExpressionNode length = at("]") ? null : assignment();
        close("]");
        return new ExpressionNode.ArrayLiteral(type, length, length == null ? list("{", ROOT, "}") : List.of());
    }

    /** Reads an expression between brackets, in which bare names are properties of {@code element}. */
    private ExpressionNode enclosed(String opening, int element, String closing) {
        int outer = current;
        current = element;
        open(opening);
        ExpressionNode node = sequence();
        close(closing);
        current = outer;
        return node;
    }

    private List<ExpressionNode> list(String opening, int element, String closing) {
        int outer = current;
        current = element;
        open(opening);
        List<ExpressionNode> nodes = new ArrayList<>(0);
        if (!at(closing)) {
            do {
                nodes.add(assignment());
            } while (take(","));
        }
        close(closing);
        current = outer;
        return nodes;
    }

    private ExpressionNode constant(@Nullable Object value) {
        lexer.advance();
        return new ExpressionNode.Constant(value);
    }

    private String className() {
        StringBuilder name = new StringBuilder(name());
        while (take(".")) {
            name.append('.').append(name());
        }
        return name.toString();
    }

    private String name() {
        if (lexer.kind != Kind.NAME) {
            throw unexpected("a name");
        }
        String name = lexer.word;
        lexer.advance();
        return name;
    }

    private void open(String symbol) {
        nesting.open();
        expect(symbol);
    }

    private void close(String symbol) {
        expect(symbol);
        nesting.close();
    }

    private void expect(String word) {
        if (!take(word)) {
            throw unexpected("'" + word + "'");
        }
    }

    private boolean take(String word) {
        boolean present = at(word);
        if (present) {
            lexer.advance();
        }
        return present;
    }

    private boolean at(String word) {
        return lexer.word.equals(word);
    }

    private ExpressionFailure unexpected(String expected) {
        if (lexer.kind == Kind.END) {
            return lexer.error("it ends where " + expected + " should follow.");
        }
        String lowerCase = lexer.word.toLowerCase(Locale.ROOT);
        boolean wrongCase = !at(lowerCase) && Operator.of(lowerCase) != null;
        return lexer.error("the token {} stands where " + expected + " should be."
                + (wrongCase ? " Write '" + lowerCase + "' in lower case." : ""));
    }
}
