package io.sqlprovider.internal.verify;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;

/**
 * Says which arguments to make up for one call of a provider. A path names an argument or a part of one as a
 * placeholder would: {@code id}, {@code filter.name}, {@code ids[0]}.
 *
 * @param description how a finding shows the arguments
 * @param isSet whether a path gets a value, or stays null
 * @param chosen the values of the paths that do not get the usual one
 */
record MadeUpCall(Role role, String description, Predicate<String> isSet, Map<String, Object> chosen, int listSize) {
    private static final int USUAL_LIST_SIZE = 2;

    static MadeUpCall allSet() {
        return new MadeUpCall(Role.ALL_SET, "all arguments set", path -> true, Map.of(), USUAL_LIST_SIZE);
    }

    MadeUpCall allNull() {
        return new MadeUpCall(Role.ALL_NULL, "all arguments null", path -> false, Map.of(), 0);
    }

    /** Beans and maps are there, but hold nothing. */
    MadeUpCall nothingSet() {
        return new MadeUpCall(Role.NOTHING_SET, "no property set", path -> false, Map.of(), 0);
    }

    MadeUpCall only(String input) {
        Predicate<String> related = path -> path.equals(input) || isInside(input, path) || isInside(path, input);
        return new MadeUpCall(Role.ONE_SET, "only " + input + " set", related, chosen, listSize);
    }

    MadeUpCall without(String input) {
        return new MadeUpCall(
                Role.SOME_MISSING, "all but " + input + " set", path -> !path.equals(input), chosen, listSize);
    }

    MadeUpCall withEmptyLists() {
        return new MadeUpCall(Role.SOME_MISSING, "empty lists", isSet, chosen, 0);
    }

    MadeUpCall withListsOfOne() {
        return new MadeUpCall(Role.VARIANT, "lists of one element", isSet, chosen, 1);
    }

    MadeUpCall variant(String input, Object value) {
        return new MadeUpCall(
                Role.VARIANT, input + " = " + value + " and the rest set", isSet, with(input, value).chosen, listSize);
    }

    MadeUpCall guess(String input, Object value) {
        MadeUpCall variant = variant(input, value);
        return new MadeUpCall(Role.GUESS, variant.description, isSet, variant.chosen, listSize);
    }

    MadeUpCall with(String input, Object value) {
        Map<String, Object> more = new HashMap<>(chosen);
        more.put(input, value);
        return new MadeUpCall(role, description, isSet, more, listSize);
    }

    private static boolean isInside(String path, String outer) {
        return path.startsWith(outer + ".") || path.startsWith(outer + "[");
    }

    /** How like a real call the arguments are. A provider need not write valid SQL for those that no caller passes. */
    enum Role {
        ALL_SET,
        /** All are set, one with another value. */
        VARIANT,
        /** All are set, one with a string or a number that may choose a branch, or that no caller may ever pass. */
        GUESS,
        ONE_SET,
        SOME_MISSING,
        NOTHING_SET,
        ALL_NULL;

        boolean isComplete() {
            return this == ALL_SET || this == VARIANT;
        }

        boolean isEmpty() {
            return this == NOTHING_SET || this == ALL_NULL;
        }
    }
}
