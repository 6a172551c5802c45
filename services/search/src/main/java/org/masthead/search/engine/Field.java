package org.masthead.search.engine;

import java.util.Locale;

/** What an index holds of a document. Words arrive analysed, so every engine matches the same documents. */
public enum Field {
    SUBJECT(Kind.KEY),
    INSTANCE(Kind.KEY),
    ADDRESS(Kind.KEY),
    READERS(Kind.KEY),
    EDITORS(Kind.KEY),
    STEMMER(Kind.KEY),
    /** The words of the title, folded but not stemmed. */
    TITLE_WORDS(Kind.KEY),
    /** Likewise, all words that may be quoted. */
    WORDS(Kind.KEY),
    TYPE(Kind.FACET),
    CATEGORY(Kind.FACET),
    TITLE(Kind.PROSE),
    TEXT(Kind.PROSE),
    /** Stems, each with the name of an XML element around it. */
    ELEMENTS(Kind.PROSE),
    FROM(Kind.TIME),
    UNTIL(Kind.TIME),
    DATED(Kind.TIME);

    enum Kind {
        /** Exact values. */
        KEY,
        /** Exact values that can be counted. */
        FACET,
        /** Stems in order, without white space in them. */
        PROSE,
        /** Milliseconds since the epoch. */
        TIME
    }

    final Kind kind;

    Field(Kind kind) {
        this.kind = kind;
    }

    String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
