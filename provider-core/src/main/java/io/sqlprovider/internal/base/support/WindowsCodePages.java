package io.sqlprovider.internal.base.support;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.util.Map;

/**
 * Reads the characters that Windows adds to a standard encoding. Asked for Shift_JIS, for example, a Windows editor
 * writes code page 932, which also has circled numbers and further kanji.
 */
final class WindowsCodePages {
    private static final Map<String, String> CODE_PAGE_OF_STANDARD = Map.of(
            "Shift_JIS", "windows-31j",
            "EUC-JP", "x-eucJP-Open",
            "GB2312", "x-mswin-936",
            "GBK", "x-mswin-936",
            "EUC-KR", "x-windows-949",
            "Big5", "x-windows-950",
            "TIS-620", "x-windows-874");

    private WindowsCodePages() {}

    /**
     * Decodes until the bytes end or fit neither the standard nor its code page, and leaves the buffer there. The code
     * page is asked only where the standard fails. The two read a few characters differently, such as the wave dash,
     * and an extra character in a comment must not change the rest of the file.
     */
    static String decodeWhileValid(Charset standard, ByteBuffer in) {
        String name = CODE_PAGE_OF_STANDARD.get(standard.name());
        CharsetDecoder codePage =
                (name != null && Charset.isSupported(name) ? Charset.forName(name) : standard).newDecoder();
        CharsetDecoder decoder = standard.newDecoder();
        CharBuffer text = CharBuffer.allocate((int) Math.ceil(in.remaining() * (double) decoder.maxCharsPerByte()));
        CharBuffer oneCharacter = CharBuffer.allocate(1);
        while (decoder.decode(in, text, true).isError()) {
            codePage.decode(in, oneCharacter.clear(), true);
            if (oneCharacter.position() == 0) {
                break;
            }
            text.put(oneCharacter.flip());
        }
        return text.flip().toString();
    }
}
