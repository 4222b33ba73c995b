package io.sqlprovider.internal.compile.expression;

import java.util.Collection;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Charges a restricted expression for the allowed methods with which it could still fill the heap or run for ever. */
final class WorkBudget {
    private static final int LONGEST_PATTERN = 200;

    /** How many comparisons of characters or references count as one step of the budget. */
    private static final int COMPARISONS_PER_STEP = 64;

    private static final Set<String> SEARCHES = Set.of("contains", "indexOf", "lastIndexOf", "replace", "containsAll");
    private static final Set<String> PATTERN_METHODS = Set.of("matches", "split", "replaceAll", "replaceFirst");
    private static final Pattern COUNT = Pattern.compile("\\{(\\d+)");

    private WorkBudget() {}

    /** Pays beforehand for a method whose work grows with the product of two sizes. */
    static void payForCall(Object target, String method, @Nullable Object[] arguments, Frame frame) {
        if (arguments.length > 0 && SEARCHES.contains(method)) {
            frame.spend(size(target) * size(arguments[0]) / COMPARISONS_PER_STEP);
            if (method.equals("replace") && arguments.length == 2) {
                frame.spend((size(target) / Math.max(1, size(arguments[0])) + 1) * size(arguments[1]));
            }
        } else if (method.equals("toCharArray")) {
            frame.spend(size(target));
        }
    }

    static boolean takesPattern(String stringMethod) {
        return PATTERN_METHODS.contains(stringMethod);
    }

    /** Does what the method of {@code String} does, paying for each character that the pattern looks at. */
    static Object match(String text, String method, @Nullable Object[] arguments, Frame frame) {
        if (!(arguments[0] instanceof String regex) || regex.length() > LONGEST_PATTERN || !isFlat(regex)) {
            throw new ExpressionFailure(
                    "it may use only patterns of up to " + LONGEST_PATTERN + " characters without groups.");
        }
        long weight = weight(regex);
        frame.spend(weight * (text.length() + 1L));
        Metered metered = new Metered(text, weight, frame);
        try {
            Pattern pattern = Pattern.compile(regex);
            Object second = arguments.length > 1 ? arguments[1] : null;
            return switch (method) {
                case "matches" -> pattern.matcher(metered).matches();
                case "split" -> pattern.split(metered, second instanceof Integer limit ? limit : 0);
                default -> replace(pattern.matcher(metered), method, (String) second, metered);
            };
        } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
            // The cause would quote the pattern, which may be a user's input.
            throw new ExpressionFailure("the pattern or the replacement of String." + method + "() is malformed.");
        }
    }

    private static String replace(Matcher matcher, String method, @Nullable String replacement, Metered text) {
        text.frame().spend((text.length() + 1L) * size(replacement));
        return method.equals("replaceAll") ? matcher.replaceAll(replacement) : matcher.replaceFirst(replacement);
    }

    /**
     * Whether a pattern has no groups. A group can backtrack without reading a character, and that work could not be
     * counted.
     */
    private static boolean isFlat(String regex) {
        boolean escaped = false;
        for (int i = 0; i < regex.length(); i++) {
            char c = regex.charAt(i);
            // \c and \Q change what a following backslash means, and \R and \X are groups in disguise.
            if ((escaped ? "cQRX" : "(").indexOf(c) >= 0) {
                return false;
            }
            escaped = !escaped && c == '\\';
        }
        return true;
    }

    /** The most steps that a flat pattern takes between two characters. {@code ^{9}} takes nine. */
    private static long weight(String regex) {
        double weight = regex.length();
        for (Matcher counts = COUNT.matcher(regex); counts.find(); ) {
            weight += Double.parseDouble(counts.group(1));
        }
        return (long) Math.min(weight, Integer.MAX_VALUE);
    }

    private static long size(@Nullable Object value) {
        if (value instanceof CharSequence text) {
            return text.length();
        }
        return value instanceof Collection<?> elements ? elements.size() : 1;
    }

    private record Metered(String text, long weight, Frame frame) implements CharSequence {
        @Override
        public char charAt(int index) {
            frame.spend(weight);
            return text.charAt(index);
        }

        @Override
        public int length() {
            return text.length();
        }

        @Override
        public CharSequence subSequence(int start, int end) {
            return text.substring(start, end);
        }

        @Override
        public String toString() {
            return text;
        }
    }
}
