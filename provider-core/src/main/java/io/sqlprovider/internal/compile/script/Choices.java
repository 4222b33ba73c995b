package io.sqlprovider.internal.compile.script;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one call of a script decided: the outcome of each test, whether each loop had another element, and the pieces that
 * were computed, such as the values of <code>${}</code>. Calls with equal choices have the same SQL text.
 */
final class Choices {

    private static final long[] NO_WORDS = {};
    private static final Object[] NO_PIECES = {};

    // One bit for each outcome. Few calls have more than the 64 that fit into the last word.
    private long[] fullWords = NO_WORDS;
    private long lastWord;
    private int outcomeCount;

    private Object[] pieces = NO_PIECES;
    private int pieceCount;
    private int hashOfPieces;

    /** Notes an outcome, and returns it. */
    boolean note(boolean outcome) {
        if (outcome) {
            lastWord |= 1L << (outcomeCount & (Long.SIZE - 1));
        }
        if ((++outcomeCount & (Long.SIZE - 1)) == 0) {
            beginWord();
        }
        return outcome;
    }

    private void beginWord() {
        int full = outcomeCount / Long.SIZE;
        if (full > fullWords.length) {
            fullWords = Arrays.copyOf(fullWords, full * 2);
        }
        fullWords[full - 1] = lastWord;
        lastWord = 0;
    }

    /** Notes a string or a {@link ScriptPart} that was computed. */
    void notePiece(Object piece) {
        if (pieceCount == pieces.length) {
            pieces = pieceCount == 0 ? new Object[8] : Arrays.copyOf(pieces, pieceCount * 2);
        }
        pieces[pieceCount++] = piece;
        hashOfPieces = 31 * hashOfPieces + piece.hashCode();
    }

    /** Returns the pieces that were noted last, in their order. */
    List<Object> lastPieces(int count) {
        return Arrays.asList(pieces).subList(pieceCount - count, pieceCount);
    }

    int outcomeCount() {
        return outcomeCount;
    }

    int pieceCount() {
        return pieceCount;
    }

    /** Returns the choices from the first one on. They must be asked for in the order in which they were noted. */
    Replay replay() {
        return new Replay();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Choices that
                && lastWord == that.lastWord
                && outcomeCount == that.outcomeCount
                && Arrays.equals(fullWords, that.fullWords)
                && Arrays.equals(pieces, 0, pieceCount, that.pieces, 0, that.pieceCount);
    }

    @Override
    public int hashCode() {
        return 31 * (31 * hashOfPieces + Arrays.hashCode(fullWords)) + Long.hashCode(lastWord) + outcomeCount;
    }

    /** A position among the choices. */
    final class Replay {

        private int outcome;
        private int piece;

        boolean nextOutcome() {
            int word = outcome / Long.SIZE;
            long bits = word < outcomeCount / Long.SIZE ? fullWords[word] : lastWord;
            return (bits >>> (outcome++ % Long.SIZE) & 1) != 0;
        }

        Object nextPiece() {
            return pieces[piece++];
        }
    }
}
