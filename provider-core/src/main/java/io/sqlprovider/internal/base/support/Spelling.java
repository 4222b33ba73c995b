package io.sqlprovider.internal.base.support;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds the valid name that a misspelt one most likely means. */
public final class Spelling {
    private static final int MOST_LISTED = 12;
    private static final int LONGEST_COMPARED = 300;

    private Spelling() {}

    /** Returns a sentence to append to a message, with a leading space, or "" when there are no valid names. */
    public static String hint(String name, Collection<String> valid) {
        String nearest = nearest(name, valid);
        if (nearest != null) {
            return " Did you mean '" + nearest + "'?";
        }
        // A record's toString() and hashCode() can be read as properties, but nobody looks for them.
        List<String> useful = valid.stream()
                .filter(each -> !each.equals("toString") && !each.equals("hashCode"))
                .sorted()
                .toList();
        if (useful.isEmpty()) {
            return "";
        }
        String listed = useful.stream().limit(MOST_LISTED).collect(Collectors.joining(", "));
        return " Known: " + listed + (useful.size() > MOST_LISTED ? ", ..." : ".");
    }

    /** {@code INT} is two edits from {@code BIT}, and still means {@code INTEGER}. */
    private static @Nullable String completed(String name, Collection<String> valid) {
        return valid.stream()
                .filter(candidate -> name.length() > 2 && candidate.regionMatches(true, 0, name, 0, name.length()))
                .min(Comparator.comparing(String::length).thenComparing(Comparator.naturalOrder()))
                .orElse(null);
    }

    /**
     * Returns the valid name that is likely meant, or null. At most a third of the letters may differ, since two edits
     * turn a short word into any other: {@code value} does not mean {@code sale}.
     */
    public static @Nullable String nearest(String name, Collection<String> valid) {
        String closest = closest(name, valid);
        if (closest == null || isSlip(name, valid)) {
            return closest;
        }
        String completed = completed(name, valid);
        if (completed != null) {
            return completed;
        }
        int edits = distance(name.toLowerCase(Locale.ROOT), closest.toLowerCase(Locale.ROOT));
        return 3 * edits <= name.length() - name.lastIndexOf('.') - 1 ? closest : null;
    }

    /** Whether some valid name is at all like this one, even if it is too unlike to be suggested. */
    public static boolean resemblesAny(String name, Collection<String> valid) {
        return closest(name, valid) != null;
    }

    private static @Nullable String closest(String name, Collection<String> valid) {
        if (name.length() > LONGEST_COMPARED) {
            return null;
        }
        String wanted = name.toLowerCase(Locale.ROOT);
        // A shared namespace or package says nothing about closeness, so only the last part sets the allowance.
        int bestDistance = Math.max(2, (wanted.length() - wanted.lastIndexOf('.') - 1) / 3) + 1;
        String best = null;
        for (String candidate : new TreeSet<>(valid)) {
            if (Math.abs(candidate.length() - wanted.length()) < bestDistance) {
                int distance = distance(wanted, candidate.toLowerCase(Locale.ROOT));
                if (distance < bestDistance && distance < Math.max(wanted.length(), candidate.length())) {
                    bestDistance = distance;
                    best = candidate;
                }
            }
        }
        return best;
    }

    /** Whether a name is one edit from a valid one, and so hardly a name of its own. */
    public static boolean isSlip(String name, Collection<String> valid) {
        String nearest = closest(name, valid);
        return nearest != null && distance(name.toLowerCase(Locale.ROOT), nearest.toLowerCase(Locale.ROOT)) <= 1;
    }

    /** Skips the start that two names share, such as their namespace, since it adds nothing to their distance. */
    private static int distance(String a, String b) {
        int shared = 0;
        while (shared < Math.min(a.length(), b.length()) && a.charAt(shared) == b.charAt(shared)) {
            shared++;
        }
        return countEdits(a.substring(shared), b.substring(shared));
    }

    /** Returns the edit distance in which swapping two neighbours counts as one edit. */
    private static int countEdits(String a, String b) {
        int[][] edits = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int replace = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                edits[i][j] = Math.min(replace, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[a.length()][b.length()];
    }
}
