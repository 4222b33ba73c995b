package io.sqlprovider.rewrite.internal;

import java.nio.file.Path;
import java.util.regex.Pattern;
import org.openrewrite.SourceFile;
import org.openrewrite.binary.Binary;
import org.openrewrite.properties.tree.Properties;
import org.openrewrite.quark.Quark;
import org.openrewrite.remote.Remote;
import org.openrewrite.tree.ParseError;

/**
 * Finds the files that OpenRewrite read in the wrong encoding, such as a mapper file in GBK in a UTF-8 project. It puts
 * replacement characters in place of their text, so writing one back would destroy it.
 */
final class Encodings {
    private static final Pattern NAMES_A_PEER = Pattern.compile(
            "(?m)org\\.apache\\.ibatis\\.|(org|tk)\\.mybatis[.<]|com\\.github\\.pagehelper|com\\.baomidou\\.mybatisplus"
                    + "|^(mybatis|mybatis-plus|mapper|pagehelper)[.:]");
    private static final Pattern LONE_RETURN = Pattern.compile("\\r(?!\\n)");

    private Encodings() {}

    /** Whether OpenRewrite read the file at all. */
    static boolean hasText(SourceFile file) {
        return !(file instanceof Quark || file instanceof Binary || file instanceof Remote);
    }

    static boolean isMisread(SourceFile file) {
        if (file.printAll().indexOf('\uFFFD') < 0) {
            return false;
        }
        // A file that really holds replacement characters is as long on disk as it is in memory.
        return file.getFileAttributes() == null || file.getFileAttributes().getSize() != file.printAllAsBytes().length;
    }

    /** The mark that a build file gets for such a file of its module. */
    static String markOn(Path file) {
        return Outcome.mark(
                file + " is not in the project's encoding, so convert it and run the recipe again",
                Outcome.MIGRATION_PAGE);
    }

    /** Whether OpenRewrite failed to parse a file, or took all of it for one line because its lines end as on old Macs. */
    static boolean isUnparsed(SourceFile file) {
        return file instanceof ParseError
                || (file instanceof Properties.File
                        && LONE_RETURN.matcher(file.printAll()).find());
    }

    static boolean namesAPeer(SourceFile file) {
        return NAMES_A_PEER.matcher(file.printAll()).find();
    }
}
