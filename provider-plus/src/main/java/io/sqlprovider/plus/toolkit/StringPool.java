package io.sqlprovider.plus.toolkit;

/** Names for short strings. */
public interface StringPool {
    /** <code>"&amp;"</code> */
    String AMPERSAND = "&";

    /** <code>"and"</code> */
    String AND = "and";

    /** <code>"&#64;"</code> */
    String AT = "@";

    /** <code>"&#42;"</code> */
    String ASTERISK = "*";

    /** <code>"&#42;"</code> */
    String STAR = "*";

    /** <code>"\\"</code> */
    String BACK_SLASH = "\\";

    /** <code>":"</code> */
    String COLON = ":";

    /** <code>","</code> */
    String COMMA = ",";

    /** <code>"-"</code> */
    String DASH = "-";

    /** <code>"$"</code> */
    String DOLLAR = "$";

    /** <code>"."</code> */
    String DOT = ".";

    /** <code>".."</code> */
    String DOTDOT = "..";

    /** <code>".class"</code> */
    String DOT_CLASS = ".class";

    /** <code>".java"</code> */
    String DOT_JAVA = ".java";

    /** <code>".xml"</code> */
    String DOT_XML = ".xml";

    /** <code>""</code> */
    String EMPTY = "";

    /** <code>"="</code> */
    String EQUALS = "=";

    /** <code>"false"</code> */
    String FALSE = "false";

    /** <code>"/"</code> */
    String SLASH = "/";

    /** <code>"#"</code> */
    String HASH = "#";

    /** <code>"^"</code> */
    String HAT = "^";

    /** <code>"&#123;"</code> */
    String LEFT_BRACE = "{";

    /** <code>"("</code> */
    String LEFT_BRACKET = "(";

    /** <code>"&lt;"</code> */
    String LEFT_CHEV = "<";

    /** <code>",\n"</code> */
    String DOT_NEWLINE = ",\n";

    /** <code>"\n"</code> */
    String NEWLINE = "\n";

    /** <code>"n"</code> */
    String N = "n";

    /** <code>"no"</code> */
    String NO = "no";

    /** <code>"null"</code> */
    String NULL = "null";

    /** <code>"NUM"</code> */
    String NUM = "NUM";

    /** <code>"off"</code> */
    String OFF = "off";

    /** <code>"on"</code> */
    String ON = "on";

    /** <code>"%"</code> */
    String PERCENT = "%";

    /** <code>"|"</code> */
    String PIPE = "|";

    /** <code>"+"</code> */
    String PLUS = "+";

    /** <code>"?"</code> */
    String QUESTION_MARK = "?";

    /** <code>"!"</code> */
    String EXCLAMATION_MARK = "!";

    /** <code>"\""</code> */
    String QUOTE = "\"";

    /** <code>"\r"</code> */
    String RETURN = "\r";

    /** <code>"\t"</code> */
    String TAB = "\t";

    /** <code>"&#125;"</code> */
    String RIGHT_BRACE = "}";

    /** <code>")"</code> */
    String RIGHT_BRACKET = ")";

    /** <code>"&gt;"</code> */
    String RIGHT_CHEV = ">";

    /** <code>";"</code> */
    String SEMICOLON = ";";

    /** <code>"'"</code> */
    String SINGLE_QUOTE = "'";

    /** <code>"`"</code> */
    String BACKTICK = "`";

    /** <code>" "</code> */
    String SPACE = " ";

    /** <code>"sql"</code> */
    String SQL = "sql";

    /** <code>"~"</code> */
    String TILDA = "~";

    /** <code>"["</code> */
    String LEFT_SQ_BRACKET = "[";

    /** <code>"]"</code> */
    String RIGHT_SQ_BRACKET = "]";

    /** <code>"true"</code> */
    String TRUE = "true";

    /** <code>"_"</code> */
    String UNDERSCORE = "_";

    /** <code>"UTF-8"</code> */
    String UTF_8 = "UTF-8";

    /** <code>"US-ASCII"</code> */
    String US_ASCII = "US-ASCII";

    /** <code>"ISO-8859-1"</code> */
    String ISO_8859_1 = "ISO-8859-1";

    /** <code>"y"</code> */
    String Y = "y";

    /** <code>"yes"</code> */
    String YES = "yes";

    /** <code>"1"</code> */
    String ONE = "1";

    /** <code>"0"</code> */
    String ZERO = "0";

    /** <code>"$&#123;"</code> */
    String DOLLAR_LEFT_BRACE = "${";

    /** <code>"#&#123;"</code> */
    String HASH_LEFT_BRACE = "#{";

    /** <code>"\r\n"</code> */
    String CRLF = "\r\n";

    /** <code>"&amp;nbsp;"</code> */
    String HTML_NBSP = "&nbsp;";

    /** <code>"&amp;amp"</code> */
    String HTML_AMP = "&amp";

    /** <code>"&amp;quot;"</code> */
    String HTML_QUOTE = "&quot;";

    /** <code>"&amp;lt;"</code> */
    String HTML_LT = "&lt;";

    /** <code>"&amp;gt;"</code> */
    String HTML_GT = "&gt;";
}
