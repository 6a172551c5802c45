package org.masthead.content.types;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.Locale;

/** What a field holds. */
public enum FieldKind {
    TEXT,
    @JsonProperty("rich-text")
    RICH_TEXT,
    NUMBER,
    DATE,
    TIME,
    BOOLEAN,
    CHOICE,
    /** The address of a page of this installation. */
    PAGE,
    /** A page, a file, or an address elsewhere. */
    LINK,
    IMAGE,
    FILE,
    /** An ordered list of records that belong to the item. */
    PARTS,
    /** An ordered list of other items. */
    GROUP;

    /** Associations reach neither the data tree nor search unless the declaration says so. */
    public boolean isAssociation() {
        return compareTo(IMAGE) >= 0;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
