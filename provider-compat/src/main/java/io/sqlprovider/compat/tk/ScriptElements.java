package io.sqlprovider.compat.tk;

import io.sqlprovider.compat.internal.tk.ScriptFunctions;
import io.sqlprovider.compat.internal.tk.TemplateContext;

/** Writes the XML elements that {@link SqlHelper}'s pieces are made of. */
final class ScriptElements {
    private ScriptElements() {}

    static String when(String test, String contents) {
        return element("if", test, contents);
    }

    static String choose(String test, String contents, String otherwise) {
        return "<choose>" + element("when", test, contents) + "<otherwise>" + otherwise + "</otherwise></choose>";
    }

    static String element(String name, String test, String contents) {
        return "<" + name + " test=\"" + test + "\">" + contents + "</" + name + ">";
    }

    static String bind(String name, String expression) {
        return "<bind name=\"" + name + "\" value=\"" + expression + "\"/>";
    }

    static String check(String function, String arguments) {
        return bind(function, function(function, arguments));
    }

    static String function(String name, String arguments) {
        return "@" + OGNL.class.getName() + "@" + name + "(" + arguments + ")";
    }

    /** Returns a loop over the parts that the engine writes for an example, which binds each value as its column says. */
    static String exampleWhere(String example) {
        Class<?> entityClass =
                TemplateContext.statement("An example's WHERE").table().getEntityClass();
        StringBuilder values = new StringBuilder();
        int position = 0;
        for (EntityColumn column : EntityHelper.getColumns(entityClass)) {
            if (column.getTypeHandler() != null || column.getJdbcType() != null) {
                values.append(
                        element("when", "wherePart.column == " + position, column.placeholder("wherePart.value")));
            }
            position++;
        }
        values.append(element("when", "wherePart.bound", "#{wherePart.value}"));
        return "<foreach collection=\"" + ScriptFunctions.call("where", example)
                + "\" item=\"wherePart\">${wherePart.sql}<choose>" + values + "</choose></foreach>";
    }
}
