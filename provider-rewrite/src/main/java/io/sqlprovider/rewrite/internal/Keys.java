package io.sqlprovider.rewrite.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The Spring Boot properties as one file sees them. */
final class Keys {
    /** What to do with one key. A key that stays has itself as its new name. */
    record Change(String key, String value, boolean dropped, List<String> marks) {}

    private static final Pattern BOOT_FILE = Pattern.compile("(application|bootstrap)([-_.].*)?\\.(ya?ml|properties)");
    private static final Pattern BASE_FILE = Pattern.compile("application\\.(ya?ml|properties)");
    private static final Map<String, String> PREFIXES = Map.of(
            "mybatis",
            "provider",
            "mybatisplus",
            "provider",
            "mapper",
            "provider.crud",
            "pagehelper",
            "provider.paging");

    /** A placeholder, or a string that starts with a key, such as an argument of {@code getProperty}. */
    private static final Pattern REFERENCE = Pattern.compile(
            "(?<=\\$\\{|^\"|^\"--)(?:mybatis|mybatis-plus|mapper|pagehelper)\\.[\\w.-]*\\w(?=[:}=\"]| =)");

    private final Project project;
    private final Path file;

    Keys(Project project, Path file) {
        this.project = project;
        this.file = file;
    }

    static boolean isBootFile(Path file) {
        return BOOT_FILE.matcher(String.valueOf(file.getFileName())).matches();
    }

    static boolean isBaseFile(Path file) {
        return BASE_FILE.matcher(String.valueOf(file.getFileName())).matches();
    }

    /** The one spelling that all relaxed spellings of a key share. */
    static String uniform(String key) {
        return key.toLowerCase(Locale.ROOT).replace("-", "").replace("_", "");
    }

    static boolean isAtOrBelow(String key, String parent) {
        return key.equals(parent) || key.startsWith(parent + ".") || key.startsWith(parent + "[");
    }

    /** Returns a key or prefix with our prefix in place of the peer's, whether or not we have such a key. */
    static String withOurPrefix(String key) {
        String head = head(key);
        return PREFIXES.getOrDefault(uniform(head), head) + key.substring(head.length());
    }

    Change change(String key, String value) {
        List<String> marks = new ArrayList<>();
        String newValue = references(ClassNames.rewrite(value, project, marks::add));
        Outcome outcome = outcome(key, isBootFile(file));
        if (isUnreadByPlus(key) && listed(key) != null && isBootFile(file) && !project.reads(key)) {
            marks.add(PlusSettings.markOnUnread(key));
        }
        if (outcome == null && value.startsWith("{") && isBootFile(file)) {
            // OpenRewrite reads a YAML mapping in braces on one line as a single value.
            return key.equals("mapper") && project.usesTk()
                    ? new Change(
                            key, value, false, List.of(Outcome.mark("move these keys to provider.crud", "crud.md")))
                    : new Change(movesWhole(key) ? withOurPrefix(key) : key, newValue, false, marks);
        }
        if (outcome == null) {
            // A logger's name is harmless, and the generator goes on using the peers' classes.
            return isBootFile(file) || !file.toString().toLowerCase(Locale.ROOT).contains("generator")
                    ? new Change(key, newValue, false, key.startsWith("log") ? List.of() : marks)
                    : new Change(key, value, false, List.of());
        }
        if (outcome.is(Outcome.Kind.DROP)) {
            return new Change(key, value, !project.reads(key), List.of());
        }
        if (outcome.is(Outcome.Kind.MARK)) {
            return new Change(key, value, false, List.of(outcome.markOn(key)));
        }
        if (uniform(key).equals("mapper.order")) {
            return value.contains("${")
                    ? new Change(key, value, false, List.of(Outcome.mark("set provider.crud.before", "crud.md")))
                    : new Change("provider.crud.before", "" + value.strip().equalsIgnoreCase("before"), false, marks);
        }
        return new Change(withOurPrefix(key), newValue, false, marks);
    }

    /** Renames the keys that a text reads, if they move. */
    String references(String text) {
        return REFERENCE.matcher(text).replaceAll(key -> moves(key.group()) ? withOurPrefix(key.group()) : key.group());
    }

    /** Returns the new name of a prefix that a class binds or a bean depends on. */
    String prefix(String prefix) {
        return movesWhole(prefix) || moves(prefix) ? withOurPrefix(prefix) : prefix;
    }

    /** The settings that keep the peers' behaviour where our default differs, unless the project has made its choice. */
    Map<String, String> additions() {
        Map<String, String> additions = new LinkedHashMap<>();
        if (project.usesMyBatis()) {
            add(additions, "mybatis.configuration.stream-by-default", "false");
        }
        project.plusSettings().additions().forEach((key, value) -> add(additions, key, value));
        if (project.usesTk()) {
            add(additions, "mapper.use-primitive-type", "false");
            add(additions, "mapper.enum-as-simple-type", "false");
            add(additions, "mapper.inherit-table", "false");
        }
        if (project.pagesRowBounds()) {
            add(additions, "pagehelper.row-bounds", "true");
        }
        return additions;
    }

    private void add(Map<String, String> additions, String peerKey, String value) {
        String key = withOurPrefix(peerKey);
        if (isBaseFile(file) && !project.setsBeside(file, peerKey) && !project.setsBeside(file, key)) {
            additions.put(key, value);
        }
    }

    private boolean movesWhole(String prefix) {
        return (prefix.equals("mybatis") && !isUnreadByPlus(prefix))
                || prefix.equals(PlusSettings.PREFIX)
                || prefix.equals("pagehelper");
    }

    private boolean isUnreadByPlus(String key) {
        return project.plusSettings().configuresFactory() && head(uniform(key)).equals("mybatis");
    }

    private boolean moves(String key) {
        Outcome outcome = outcome(key, project.defines(key));
        return outcome != null
                && outcome.is(Outcome.Kind.RENAME)
                && !uniform(key).equals("mapper.order");
    }

    /** Applications keep keys of their own under {@code mybatis} and {@code mybatis-plus}; those move too if {@code unlistedMoves}. */
    private @Nullable Outcome outcome(String key, boolean unlistedMoves) {
        String uniform = uniform(key);
        String head = head(uniform);
        if (!PREFIXES.containsKey(head) || (head.equals("mapper") && !project.usesTk()) || isUnreadByPlus(key)) {
            return null;
        }
        boolean ownKey = unlistedMoves && (uniform.startsWith("mybatis.") || uniform.startsWith("mybatisplus."));
        Outcome listed = listed(key);
        return listed == null && ownKey ? new Outcome(Outcome.Kind.RENAME, "provider") : listed;
    }

    private static @Nullable Outcome listed(String key) {
        String uniform = uniform(key);
        return Tables.KEYS.stream()
                .filter(entry -> isAtOrBelow(uniform, uniform(entry.owner() + "." + entry.name())))
                .max(Comparator.comparingInt(entry -> entry.name().length()))
                .map(Tables.Entry::outcome)
                .orElse(null);
    }

    private static String head(String key) {
        int dot = key.indexOf('.');
        return dot < 0 ? key : key.substring(0, dot);
    }
}
