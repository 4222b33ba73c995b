package io.sqlprovider.internal.verify;

import io.sqlprovider.internal.base.sqltext.Tokens;
import io.sqlprovider.internal.base.support.Origin;
import io.sqlprovider.internal.compile.script.ProviderCode;
import io.sqlprovider.internal.verify.MadeUpCall.Role;
import io.sqlprovider.internal.verify.ProviderTexts.Text;
import io.sqlprovider.sql.SqlNode;
import io.sqlprovider.verify.Finding.Kind;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Checks the texts that one provider returned for made-up arguments: first by themselves, and then by what the database
 * says of them. Whatever only the made-up values could have caused is left out.
 */
final class ProviderTextCheck {
    /** A null that is not part of {@code is null}, of a test or of {@code nulls first}. */
    private static final Pattern NULL_AS_VALUE = Pattern.compile("(?<!(?i:is|not)\\s)(?<![!=]=\\s?)null(?![a-z])");

    private final ProviderTexts texts;
    private final ProviderStatement provider;
    private final ParseCache parsed;
    private final Findings findings;
    private final Map<String, DistinctText> distinct = new LinkedHashMap<>();

    ProviderTextCheck(ProviderTexts texts, ParseCache parsed, Findings findings) {
        this.texts = texts;
        this.provider = texts.provider();
        this.parsed = parsed;
        this.findings = findings;
    }

    String statementId() {
        return provider.id();
    }

    /** The text of a provider that takes no arguments, or null. */
    @Nullable
    String onlyText() {
        return provider.provider().takesArguments() || texts.texts().isEmpty()
                ? null
                : texts.texts().get(0).sql();
    }

    /** Runs the checks that need no database. */
    ProviderTextCheck run() {
        texts.injections().forEach(problem -> findings.advise(provider.id(), problem));
        long usualNulls = texts.texts().stream()
                .filter(text -> text.call().role().isComplete())
                .mapToLong(ProviderTextCheck::nullsIn)
                .max()
                .orElse(0);
        // A provider that only hands an argument on returns null for a null.
        boolean handsOn = texts.texts().stream()
                .anyMatch(text -> text.sql() != null && text.sql().startsWith(MadeUpArguments.MARKER));
        for (Text text : texts.texts()) {
            // A further "null" is a missing argument that was glued in, as in "limit null". No real call has that text.
            if (nullsIn(text) <= usualNulls && !(handsOn && text.sql() == null)) {
                String sql = text.sql() == null ? "" : text.sql();
                distinct.computeIfAbsent(sql, key -> check(text)).calls.add(text.call());
            }
        }
        findVanishingWhere();
        report(text -> text.problems);
        return this;
    }

    private static long nullsIn(Text text) {
        return text.sql() == null
                ? 0
                : NULL_AS_VALUE.matcher(text.sql()).results().count();
    }

    private DistinctText check(Text text) {
        String sql = text.sql();
        if (sql == null || sql.isBlank()) {
            DistinctText empty = new DistinctText("", null, false);
            String message = "The provider returns " + (sql == null ? "null" : "no SQL")
                    + ". Return a statement, or throw an exception that says what is wrong.";
            empty.problems.add(
                    new Problem(Kind.EMPTY_SQL, provider.origin(), "The statement has no SQL.", message, true));
            return empty;
        }
        WholeTextCheck whole = WholeTextCheck.of(provider, sql, text.addedNames(), parsed);
        DistinctText checked = new DistinctText(sql, whole.root(), isMadeUp(sql) || gluesNull(sql));
        whole.problems().stream()
                .filter(problem -> !isMadeUp(problem.subject()))
                .forEach(checked.problems::add);
        for (ScriptCheck.TextUse use : whole.textUses()) {
            if (!isMadeUp(use.expression())) {
                findings.addSubstitution(provider.id(), use.at(originOf("${" + use.expression())));
            }
        }
        return checked;
    }

    /** A value that exists only during a request, such as the tenant in {@code tenant + "_orders"}, is null at start-up. */
    private boolean gluesNull(String sql) {
        return NULL_AS_VALUE.matcher(sql).find()
                && provider.constants().stream()
                        .noneMatch(constant ->
                                NULL_AS_VALUE.matcher(constant.text()).find());
    }

    private static boolean isMadeUp(String text) {
        return text.toLowerCase(Locale.ROOT).contains(MadeUpArguments.MARKER);
    }

    /** Finds a write that has a condition in some text, and loses it when arguments are missing. */
    private void findVanishingWhere() {
        boolean conditional = false;
        DistinctText unconditional = null;
        for (DistinctText text : distinct.values()) {
            if (text.root != null) {
                Tokens sql = Tokens.of(SampleSql.most(text.root, 0).sql(), parsed.syntax());
                conditional |= VanishingWhere.hasCondition(sql);
                if (unconditional == null && VanishingWhere.reachesEveryRow(sql) && !text.came(Role::isComplete)) {
                    unconditional = text;
                }
            }
        }
        if (conditional && unconditional != null) {
            unconditional.problems.add(Problem.warning(
                    Kind.VANISHING_WHERE,
                    provider.origin(),
                    "The statement has no condition and reaches every row. Throw an exception if there is none, or"
                            + " add one that is always there."));
        }
    }

    /** Has the database prepare each text, and returns whether it judged any. */
    boolean askDatabase(Judge database) throws SQLException {
        boolean judged = false;
        for (DistinctText text : distinct.values()) {
            if (text.root != null
                    && !text.holdsMadeUpText
                    && text.problems.stream().noneMatch(this::garblesSql)) {
                text.verdict = database.judge(text.root);
                judged |= text.verdict.judged();
            }
        }
        report(this::believedProblems);
        return judged;
    }

    private boolean garblesSql(Problem problem) {
        return problem.kind() == Kind.TAG_OUTSIDE_SCRIPT || problem.kind() == Kind.UNCLOSED_PLACEHOLDER;
    }

    private List<Problem> believedProblems(DistinctText text) {
        List<Problem> problems = new ArrayList<>(text.verdict.problems());
        boolean noColumn = problems.stream().anyMatch(problem -> problem.kind() == Kind.NO_MAPPED_COLUMN);
        problems.removeIf(problem -> switch (problem.kind()) {
            case INVALID_SQL -> !mustBeValid(text);
            case UNKNOWN_TABLE, UNKNOWN_COLUMN -> mayNameMadeUpValue(problem, text);
            case UNMAPPED_COLUMN -> noColumn;
            default -> false;
        });
        return problems;
    }

    /**
     * Whether a syntax error is the provider's fault. It is not for an update with nothing to set, nor for arguments
     * that exclude each other and are all set, nor for a made-up value that is none of those that choose a branch.
     */
    private boolean mustBeValid(DistinctText text) {
        boolean allSetRefused = anyText(role -> role == Role.ALL_SET, DistinctText::isInvalid);
        if (allSetRefused && anyText(role -> role == Role.GUESS, DistinctText::isAccepted)) {
            return false;
        }
        if (text.came(Role::isComplete)) {
            return !allSetRefused
                    || anyText(role -> role == Role.ONE_SET, DistinctText::isInvalid)
                    || !anyText(role -> role == Role.ONE_SET, DistinctText::isAccepted);
        }
        // A provider that copes with no argument at all takes each as optional.
        return text.came(role -> role == Role.ONE_SET)
                && !allSetRefused
                && anyText(Role::isEmpty, DistinctText::isAccepted);
    }

    private boolean anyText(Predicate<Role> role, Predicate<DistinctText> test) {
        return distinct.values().stream().anyMatch(text -> text.came(role) && test.test(text));
    }

    /** A name such as {@code orders_2024} or {@code tenant_1.orders} may be built from a made-up number, date or map entry. */
    private boolean mayNameMadeUpValue(Problem problem, DistinctText text) {
        String qualified = DatabaseMessages.qualifiedNameIn(problem.subject());
        if (qualified == null || !provider.provider().takesArguments()) {
            return false;
        }
        boolean untyped = texts.inputs().stream().anyMatch(input -> input.type() == MadeUpArguments.UnknownValue.class);
        // A database may leave out the schema that the provider wrote, or name the current one, which it did not write.
        Matcher withSchema = Pattern.compile("(?i)\\w+\\." + Pattern.quote(qualified) + "\\b")
                .matcher(text.sql);
        String written = problem.kind() == Kind.UNKNOWN_TABLE && withSchema.find() ? withSchema.group() : qualified;
        return Arrays.stream(written.split("\\.", -1))
                .filter(name -> text.sql.toLowerCase(Locale.ROOT).contains(name.toLowerCase(Locale.ROOT)))
                .anyMatch(name ->
                        constantWith(name) == null && (untyped || name.chars().anyMatch(Character::isDigit)));
    }

    /** Reports each problem once, with the first call that led to it. It is an error only if every text has it. */
    private void report(Function<DistinctText, List<Problem>> problemsOf) {
        Map<List<Object>, List<DistinctText>> affected = new LinkedHashMap<>();
        Map<List<Object>, Problem> first = new LinkedHashMap<>();
        for (DistinctText text : distinct.values()) {
            for (Problem problem : problemsOf.apply(text)) {
                // A syntax error is worded differently for each text that has it.
                List<Object> key = List.of(problem.kind(), problem.kind() == Kind.INVALID_SQL ? "" : problem.subject());
                first.putIfAbsent(key, problem);
                affected.computeIfAbsent(key, unused -> new ArrayList<>()).add(text);
            }
        }
        first.forEach((key, problem) -> {
            List<DistinctText> having = affected.getOrDefault(key, List.of());
            Problem placed = problem.at(originOf(problem));
            if (provider.provider().takesArguments()) {
                placed = placed.precededBy("With " + having.get(0).calls.get(0).description() + ": ");
            }
            findings.advise(
                    provider.id(),
                    having.containsAll(distinct.values()) ? placed : placed.excused("Other arguments may work."));
        });
    }

    private Origin originOf(Problem problem) {
        String name =
                switch (problem.kind()) {
                    case UNKNOWN_TABLE, UNKNOWN_COLUMN -> DatabaseMessages.nameIn(problem.subject());
                    default -> problem.isAboutNames() ? problem.subject() : null;
                };
        return name == null ? provider.origin() : originOf(name);
    }

    private Origin originOf(String word) {
        ProviderCode.Constant constant = constantWith(word);
        return constant != null ? constant.origin() : provider.origin();
    }

    private ProviderCode.@Nullable Constant constantWith(String word) {
        Pattern whole = Pattern.compile("(?i)(?<!\\w)" + Pattern.quote(word) + "(?!\\w)");
        return provider.constants().stream()
                .filter(constant -> whole.matcher(constant.text()).find())
                .findFirst()
                .orElse(null);
    }

    /** Has the database prepare the SQL of one tree. */
    interface Judge {
        Verdict judge(SqlNode root) throws SQLException;
    }

    /**
     * What the database said of one text.
     *
     * @param judged whether it accepted the text, or named what is wrong with it
     */
    record Verdict(boolean judged, List<Problem> problems) {}

    /** One text, with all the calls that returned it. */
    private static final class DistinctText {
        final String sql;
        final @Nullable SqlNode root;
        final boolean holdsMadeUpText;
        final List<MadeUpCall> calls = new ArrayList<>();
        final List<Problem> problems = new ArrayList<>(0);
        Verdict verdict = new Verdict(false, List.of());

        DistinctText(String sql, @Nullable SqlNode root, boolean holdsMadeUpText) {
            this.sql = sql;
            this.root = root;
            this.holdsMadeUpText = holdsMadeUpText;
        }

        boolean came(Predicate<Role> role) {
            return calls.stream().map(MadeUpCall::role).anyMatch(role);
        }

        boolean isInvalid() {
            return verdict.problems().stream().anyMatch(problem -> problem.kind() == Kind.INVALID_SQL);
        }

        boolean isAccepted() {
            return verdict.judged() && !isInvalid();
        }
    }
}
