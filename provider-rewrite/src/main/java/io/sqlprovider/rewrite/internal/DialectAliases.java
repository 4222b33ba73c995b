package io.sqlprovider.rewrite.internal;

import java.util.Locale;
import java.util.Set;
import org.openrewrite.java.tree.J;

/** Recognises the calls that teach PageHelper a database which SQL Provider detects by itself. */
final class DialectAliases {
    private static final String REGISTRY = "com.github.pagehelper.page.PageAutoDialect";
    private static final String BUILT_IN_DIALECTS = "com.github.pagehelper.dialect.helper";

    /** As they stand after {@code jdbc:} in a URL. OceanBase is not among them: its newer drivers need the setting. */
    private static final Set<String> DETECTED = Set.of(
            "derby",
            "dm",
            "h2",
            "hsqldb",
            "kingbase",
            "kingbase8",
            "kingbasees",
            "mariadb",
            "mysql",
            "opengauss",
            "oracle",
            "postgresql",
            "sqlite",
            "sqlserver",
            "tidb");

    private DialectAliases() {}

    /** Whether a call gives one of these databases a dialect of PageHelper's own. A project's dialect must be ported. */
    static boolean isNeedless(J.MethodInvocation call, JavaNames names) {
        boolean registers = call.getSimpleName().equals("registerDialectAlias")
                && (call.getMethodType() == null
                        ? REGISTRY.equals(names.peer(call.getSelect()))
                        : REGISTRY.equals(
                                call.getMethodType().getDeclaringType().getFullyQualifiedName()));
        if (!registers
                || !(call.getArguments().get(0) instanceof J.Literal alias)
                || !(call.getArguments().get(call.getArguments().size() - 1) instanceof J.FieldAccess classLiteral)) {
            return false;
        }
        String dialect = names.peer(classLiteral.getTarget());
        return dialect != null
                && Tables.parent(dialect).equals(BUILT_IN_DIALECTS)
                && DETECTED.contains(String.valueOf(alias.getValue()).toLowerCase(Locale.ROOT));
    }
}
