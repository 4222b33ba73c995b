package io.sqlprovider.internal.verify;

import io.sqlprovider.dialect.Syntax;
import io.sqlprovider.exception.BindingException;
import io.sqlprovider.exception.BuilderException;
import io.sqlprovider.internal.compile.script.ProviderCall;
import io.sqlprovider.internal.compile.script.ProviderCode;
import io.sqlprovider.internal.registry.Settings;
import io.sqlprovider.internal.verify.MadeUpArguments.Input;
import io.sqlprovider.sql.ParamMap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Calls one provider with made-up arguments, a bounded number of times, and keeps the texts that it returns. */
final class ProviderTexts {
    static final int MOST_CALLS = 200;

    /** Leaves some calls for the search for injections, which follows. */
    private static final int MOST_CALLS_FOR_TEXTS = 150;

    private static final int MOST_GUESSES = 40;

    /** A number may also say how long a loop runs. */
    private static final int LARGEST_GUESS = 10_000;

    private static final Pattern NUMBER = Pattern.compile("-?\\d+");

    private final ProviderStatement provider;
    private final ProviderCall target;
    private final MadeUpArguments arguments;
    private final List<Text> texts = new ArrayList<>();
    private List<Problem> injections = List.of();
    private int calls;

    private ProviderTexts(ProviderStatement provider, Settings settings) {
        this.provider = provider;
        this.target = new ProviderCall(provider.provider(), provider.method(), settings);
        this.arguments = new MadeUpArguments(provider.method());
    }

    static ProviderTexts of(ProviderStatement provider, Settings settings, Syntax syntax) {
        ProviderTexts result = new ProviderTexts(provider, settings);
        MadeUpCall allSet = MadeUpCall.allSet();
        boolean accepted = result.add(allSet);
        if (provider.provider().takesArguments()) {
            MadeUpCall usual = accepted ? allSet : result.withAllowedWord(allSet);
            result.addVariations(usual);
            result.addOtherBranches(usual);
        }
        result.injections = InjectionCheck.of(result, syntax);
        return result;
    }

    ProviderStatement provider() {
        return provider;
    }

    /** One text for each call that returned. Calls may return equal texts. */
    List<Text> texts() {
        return texts;
    }

    /** The arguments that the provider glues into its text. */
    List<Problem> injections() {
        return injections;
    }

    List<Input> inputs() {
        return arguments.inputs();
    }

    /**
     * A provider that checks a string against a list refuses every made-up one, which would hide the rest of its SQL. The
     * list is likely among its constants, so each string is tried with each of those words.
     */
    private MadeUpCall withAllowedWord(MadeUpCall refused) {
        for (String word : words()) {
            for (Input input : inputs()) {
                if (input.isText() && calls < MOST_GUESSES && add(refused.with(input.path(), word))) {
                    return refused.with(input.path(), word);
                }
            }
        }
        return refused;
    }

    private List<String> words() {
        return Stream.concat(provider.constants().stream().map(ProviderCode.Constant::text), Stream.of("1"))
                .filter(word -> !word.isEmpty() && TextMistakes.endOfPath(word) == word.length())
                .distinct()
                .toList();
    }

    /**
     * A string or a number may choose a branch, as in {@code switch (type)}, which the usual made-up value never enters.
     * So strings are tried with the words among the constants, and numbers with small ones and those in the code. Only new texts are kept.
     */
    private void addOtherBranches(MadeUpCall usual) {
        Set<String> seen = new HashSet<>();
        texts.forEach(text -> seen.add(withoutNumbers(text)));
        List<String> words = words();
        List<Long> numbers = Stream.concat(Stream.of(2L, 3L, 0L, 4L, 5L, -1L), provider.numbers().stream())
                .filter(number -> number <= LARGEST_GUESS)
                .distinct()
                .toList();
        for (Input input : inputs()) {
            // A string that is glued in would give a new text for any word.
            boolean glued = seen.stream().anyMatch(sql -> sql.contains(input.marker()));
            // The made-up map answers to every key already.
            boolean mayChoose = input.isText() && !glued && !input.path().endsWith(MadeUpArguments.KEY);
            for (Object value : mayChoose ? words : input.fitting(numbers)) {
                Text text = calls < MOST_CALLS_FOR_TEXTS ? call(usual.guess(input.path(), value)) : null;
                if (text != null && !withoutNumbers(text).isBlank() && seen.add(withoutNumbers(text))) {
                    texts.add(text);
                }
            }
        }
    }

    private static String withoutNumbers(Text text) {
        String sql = text.sql();
        return sql == null ? "" : NUMBER.matcher(sql.toLowerCase(Locale.ROOT)).replaceAll("0");
    }

    private void addVariations(MadeUpCall allSet) {
        List<Input> inputs = inputs();
        List<Input> optional =
                inputs.stream().filter(input -> !input.path().contains("[")).toList();
        List<MadeUpCall> wanted = new ArrayList<>(List.of(allSet.allNull(), allSet.nothingSet()));
        if (inputs.stream().anyMatch(Input::isList)) {
            wanted.addAll(List.of(allSet.withListsOfOne(), allSet.withEmptyLists()));
        }
        List<MadeUpCall> variants = new ArrayList<>();
        for (Input input : inputs) {
            Object[] values = input.type() == Boolean.class
                    ? new Object[] {true, false}
                    : input.type().getEnumConstants();
            for (int i = 1; values != null && i < values.length; i++) {
                variants.add(allSet.variant(input.path(), values[i]));
            }
        }
        // An enum of all countries must not use up the calls.
        wanted.addAll(variants.subList(0, Math.min(variants.size(), MOST_CALLS_FOR_TEXTS / 2)));
        optional.forEach(input -> wanted.add(allSet.only(input.path())));
        optional.forEach(input -> wanted.add(allSet.without(input.path())));
        for (MadeUpCall call : wanted) {
            if (calls < MOST_CALLS_FOR_TEXTS) {
                add(call);
            }
        }
    }

    private boolean add(MadeUpCall call) {
        Text text = call(call);
        return text != null && texts.add(text);
    }

    /** Returns null if the provider throws, which it may well do for arguments that no caller passes. */
    @Nullable
    Text call(MadeUpCall call) {
        if (calls++ >= MOST_CALLS) {
            return null;
        }
        Object parameter = provider.provider().takesArguments() ? arguments.parameterFor(call) : null;
        Map<String, @Nullable Object> given = parameter instanceof ParamMap<?> named ? new HashMap<>(named) : Map.of();
        CharSequence sql;
        try {
            sql = target.writeOrNull(parameter);
        } catch (BuilderException | BindingException refused) {
            return null;
        }
        List<String> added = new ArrayList<>(0);
        if (parameter instanceof ParamMap<?> named) {
            named.forEach((name, value) -> {
                if (!given.containsKey(name) || !Objects.equals(given.get(name), value)) {
                    added.add(name);
                }
            });
        }
        return new Text(call, sql == null ? null : sql.toString(), added);
    }

    /**
     * What one call returned.
     *
     * @param addedNames the entries that the provider put into the map of its arguments
     */
    record Text(MadeUpCall call, @Nullable String sql, List<String> addedNames) {}
}
