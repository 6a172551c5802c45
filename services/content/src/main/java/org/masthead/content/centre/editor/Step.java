package org.masthead.content.centre.editor;

import org.masthead.content.types.Field;
import org.masthead.platform.kit.Words;

/** A tab of the editor. A field's kind decides which one it is on. */
enum Step {
    PROPERTIES("Properties", "Eigenschaften"),
    TEXT("Text", "Text"),
    IMAGES("Images", "Bilder"),
    FILES("Files", "Dateien"),
    LINKS("Links", "Links"),
    GROUPS("Groups", "Gruppen"),
    CATEGORIES("Categories", "Kategorien");

    private final String english;
    private final String german;

    Step(String english, String german) {
        this.english = english;
        this.german = german;
    }

    Words label() {
        return Words.of(english, german);
    }

    /** Parts go where the first of their fields that is not a plain property would. */
    static Step of(Field field) {
        return switch (field.kind()) {
            case TEXT, NUMBER, DATE, TIME, BOOLEAN, CHOICE -> PROPERTIES;
            case RICH_TEXT -> TEXT;
            case IMAGE -> IMAGES;
            case FILE -> FILES;
            case PAGE, LINK -> LINKS;
            case GROUP -> GROUPS;
            case PARTS ->
                field.partFields().stream()
                        .map(Step::of)
                        .filter(step -> step != PROPERTIES)
                        .findFirst()
                        .orElse(PROPERTIES);
        };
    }
}
